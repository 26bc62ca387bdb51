package dev.wronski.notation.model;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.statement.Label;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Lexer;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The variable and the functions of a typed model, and how they become those of the question.
 *
 * @param functions the question's unknowns, and every other name that has a derivative or a value
 */
record ModelLetters(GeneralProblem asked, String variable, List<String> functions) {

  static ModelLetters of(GeneralProblem asked, Source source, List<Statement> statements) {
    Scope scope = Scope.ofAnswer(asked, asked.symbols(), asked.variable());
    Set<String> functions = new LinkedHashSet<>();
    asked.symbols().forEach(unknown -> functions.add(unknown.name()));
    Set<String> variables = new LinkedHashSet<>();
    Set<String> names = new HashSet<>();
    for (Statement statement : statements) {
      for (Statement.Side side : statement.sides()) {
        Lexer lexer = new Lexer(source.upTo(side.to()), side.from(), scope, new Choices(Set.of()));
        variables.addAll(lexer.namedVariables());
        List<Token> tokens = lexer.tokens();
        for (int i = 0; tokens.get(i).kind() != Kind.END; i++) {
          String name = tokens.get(i).text();
          names.add(name);
          boolean hasValue =
              i == 0
                  && side.equals(statement.sides().get(0))
                  && side.label().filter(ModelLetters::isValue).isPresent();
          if (tokens.get(i).kind() == Kind.NAME
              && !scope.declares(name)
              && (hasValue || tokens.get(i + 1).is("'"))) {
            functions.add(name);
          }
        }
      }
    }
    // An a is the acceleration only in an answer that has no derivative.
    shorthands(asked).keySet().stream()
        .filter(name -> names.contains(name) && !(name.equals("a") && names.contains("'")))
        .forEach(functions::add);
    if (variables.size() > 1) {
      throw source.error(
          0,
          "The derivatives are taken with respect to two letters. The variable is "
              + asked.variable()
              + ".");
    }
    String usual = asked.variable().name();
    String variable =
        Stream.concat(
                variables.stream(),
                Stream.of("t", "x").filter(name -> names.contains(name) && !names.contains(usual)))
            .filter(
                name -> name.equals(usual) || !(scope.declares(name) || functions.contains(name)))
            .findFirst()
            .orElse(usual);
    if (!variables.isEmpty() && !variables.contains(variable)) {
      throw source.error(0, "Take the derivatives with respect to " + usual + ".");
    }
    return new ModelLetters(asked, variable, List.copyOf(functions));
  }

  private static boolean isValue(Label label) {
    return label.arguments().size() == 1 && label.arguments().get(0).matches("-?[\\d.]+");
  }

  /** The letters that stand for derivatives with no definition: v and a, or I for a charge. */
  private static Map<String, Symbol> shorthands(GeneralProblem asked) {
    Map<String, Symbol> names = new TreeMap<>();
    Symbol y = asked.symbols().get(0);
    if (asked.unknowns().size() == 1 && asked.order() > 1) {
      names.putAll(
          y.name().equalsIgnoreCase("q")
              ? Map.of("I", y.withPrimes(1), "i", y.withPrimes(1))
              : Map.of("v", y.withPrimes(1), "a", y.withPrimes(2)));
    }
    names
        .keySet()
        .removeIf(
            name -> asked.varies(Symbol.of(name)) || asked.parameters().contains(Symbol.of(name)));
    return names;
  }

  /** The scope of a formula, in which the answer defines these names. */
  Scope scope(Set<String> defined) {
    Scope usual = Scope.ofAnswer(asked, asked.symbols(), asked.variable());
    return new Scope(
        Scope.Part.PROBLEM,
        Set.copyOf(functions),
        variable,
        usual.known(),
        defined,
        usual.functions(),
        Set.of());
  }

  boolean isFunction(Expr node) {
    return node instanceof Symbol symbol && functions.contains(symbol.name());
  }

  /**
   * The function whose initial value a name such as Q0 or v0 is, if it is none of the question's
   * own.
   */
  Optional<Symbol> initialValueOf(String name) {
    return Stream.concat(
            functions.stream(),
            shorthands(asked).keySet().stream().filter(letter -> !letter.equals("a")))
        .filter(
            function ->
                name.equals(function + "0") && !asked.parameters().contains(Symbol.of(name)))
        .map(Symbol::of)
        .findFirst();
  }

  /** Whether the equation only names a derivative, as w = x' does. */
  boolean namesADerivative(Equation equation) {
    return alias(equation).isPresent();
  }

  private Optional<Map.Entry<String, Symbol>> alias(Equation equation) {
    return alias(equation.left(), equation.right())
        .or(() -> alias(equation.right(), equation.left()));
  }

  private Optional<Map.Entry<String, Symbol>> alias(Expr one, Expr other) {
    return one instanceof Symbol name
            && name.primes() == 0
            && isFunction(name)
            && !asked.isUnknown(name)
            && other instanceof Symbol derivative
            && derivative.primes() > 0
            && asked.isUnknown(derivative)
        ? Optional.of(Map.entry(name.name(), derivative))
        : Optional.empty();
  }

  /**
   * Writes formulas in the question's letters. A name for a derivative is replaced by it, and so is
   * the only function of an answer that has y where the question has Q.
   */
  UnaryOperator<Expr> translation(List<Equation> equations) {
    Set<Symbol> used = new Tuple(equations.stream().map(Equation::difference).toList()).symbols();
    used.removeIf(symbol -> !isFunction(symbol));
    Map<String, Symbol> meanings = new HashMap<>();
    if (used.stream().anyMatch(asked::isUnknown)) {
      meanings.putAll(shorthands(asked));
      if (!functions.contains("a")) {
        meanings.remove("a");
      }
    } else if (asked.unknowns().size() == 1
        && used.stream().map(Symbol::name).distinct().count() == 1
        && used.stream().mapToInt(Symbol::primes).max().orElseThrow() == asked.order()) {
      meanings.put(used.iterator().next().name(), asked.symbols().get(0));
    }
    equations.forEach(
        equation ->
            alias(equation).ifPresent(alias -> meanings.put(alias.getKey(), alias.getValue())));
    meanings.put(variable, asked.variable());
    return formula -> translated(formula, meanings);
  }

  private static Expr translated(Expr node, Map<String, Symbol> meanings) {
    if (node instanceof Symbol symbol) {
      Symbol meant = meanings.get(symbol.name());
      return meant == null ? node : meant.withPrimes(meant.primes() + symbol.primes());
    }
    return node.mapAsGiven(part -> translated(part, meanings));
  }
}
