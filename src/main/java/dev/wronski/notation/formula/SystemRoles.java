package dev.wronski.notation.formula;

import dev.wronski.notation.text.InputLimits;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import dev.wronski.notation.text.VectorSpellings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Works out which statements of a problem are the equations of a system, and which names are its
 * unknowns and its variable. In x' = y, y = 2x, x(0) = 1 the first two are equations, and y is an
 * unknown although it has no prime.
 */
public final class SystemRoles {
  /** The letters that are taken for unknowns without a prime, the likelier first. */
  private static final List<String> USUAL_UNKNOWNS = List.of("x", "y", "z", "u", "v", "w");

  private final Source source;
  private final List<List<Token>> statements;
  private final Set<String> named;
  private final Set<String> constants;

  /**
   * @param named the variables that stand under a derivative's bar
   */
  SystemRoles(Source source, List<Token> tokens, Set<String> named, Set<String> constants) {
    this.source = source;
    this.statements = statements(tokens);
    this.named = named;
    this.constants = constants;
  }

  /** The tokens between the commas that stand outside all brackets. */
  public static List<List<Token>> statements(List<Token> tokens) {
    List<List<Token>> statements = new ArrayList<>();
    int from = 0;
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      depth += token.opens() ? 1 : token.closes() ? -1 : 0;
      if (token.kind() == Kind.END || (depth == 0 && token.is(","))) {
        if (i > from) {
          statements.add(tokens.subList(from, i));
        }
        from = i + 1;
      }
    }
    return statements;
  }

  /**
   * Whether some unknown stands in a statement as a function, and not only with a point, as in
   * y'(0).
   */
  public static boolean isEquation(
      List<Token> statement, Collection<String> unknowns, String variable) {
    return IntStream.range(0, statement.size())
        .anyMatch(
            i ->
                statement.get(i).kind() == Kind.NAME
                    && unknowns.contains(statement.get(i).text())
                    && (!at(statement, afterPrimes(statement, i)).opens()
                        || argument(statement, i).equals(Optional.of(variable))));
  }

  private static Token at(List<Token> statement, int index) {
    return index >= 0 && index < statement.size()
        ? statement.get(index)
        : new Token(Kind.END, "", 0, false);
  }

  private static int afterPrimes(List<Token> statement, int name) {
    int next = name + 1;
    if (at(statement, next).is("^")
        && at(statement, next + 1).is("(")
        && at(statement, next + 3).is(")")
        && at(statement, next + 4).opens()) {
      return next + 4; // the order of y^(4)(0)
    }
    while (at(statement, next).is("'")) {
      next++;
    }
    return next;
  }

  /** The letter in the brackets of y'(t). */
  private static Optional<String> argument(List<Token> statement, int name) {
    int open = afterPrimes(statement, name);
    return at(statement, open).opens()
            && at(statement, open + 1).kind() == Kind.NAME
            && at(statement, open + 2).closes()
        ? Optional.of(at(statement, open + 1).text())
        : Optional.empty();
  }

  /** The roles, if the problem has several equations and more than one unknown. */
  Optional<Roles> roles() {
    boolean vectors = source.text().contains(VectorSpellings.CALL);
    if (statements.size() < 2 && !vectors) {
      return Optional.empty();
    }
    List<String> unknowns = new ArrayList<>(differentiated());
    if (unknowns.isEmpty()) {
      return Optional.empty();
    }
    // In x' = y, y = 2t the second equation makes y an unknown.
    namesWhere(statements, (statement, i) -> i == 0 && at(statement, 1).is("=")).stream()
        .filter(
            name ->
                name.matches("[yz]")
                    && !unknowns.contains(name)
                    && !named.contains(name)
                    && statements.get(0).stream().anyMatch(token -> token.isName(name)))
        .forEachOrdered(unknowns::add);
    Optional<String> stated = statedVariable(unknowns);
    String variable = stated.orElse(usualVariable(unknowns));
    List<List<Token>> equations =
        statements.stream().filter(statement -> isEquation(statement, unknowns, variable)).toList();
    if (equations.size() < 2 && !vectors) {
      return Optional.empty();
    }
    if (equations.size() > unknowns.size() && !vectors) {
      List<String> plain = undifferentiated(equations, unknowns, variable);
      if (plain.size() == equations.size() - unknowns.size()) {
        unknowns.addAll(plain);
      }
    }
    if (unknowns.size() < 2) {
      return Optional.empty();
    }
    if (unknowns.contains(variable)) {
      throw source.error(0, variable + " cannot be both an unknown function and the variable.");
    }
    if (unknowns.size() > InputLimits.UNKNOWNS) {
      throw source.error(
          0, "The system has more than " + InputLimits.UNKNOWNS + " unknowns, which is the limit.");
    }
    return Optional.of(
        new Roles(vectors ? unknowns : inOrder(unknowns), variable, stated.isEmpty(), false));
  }

  /**
   * x, y, z and x1, x2 keep that order, unless each equation starts with the derivative of its own
   * unknown.
   */
  private List<String> inOrder(List<String> unknowns) {
    boolean oneEach =
        IntStream.range(0, unknowns.size())
            .allMatch(
                k -> k < statements.size() && statements.get(k).get(0).isName(unknowns.get(k)));
    boolean indexed = unknowns.stream().allMatch(name -> stem(name).equals(stem(unknowns.get(0))));
    return indexed || (!oneEach && USUAL_UNKNOWNS.containsAll(unknowns))
        ? unknowns.stream()
            .sorted(
                Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
            .toList()
        : unknowns;
  }

  private static String stem(String name) {
    return name.replaceFirst("[\\d_].*", "");
  }

  private List<String> namesWhere(List<List<Token>> among, BiPredicate<List<Token>, Integer> test) {
    return among.stream()
        .flatMap(
            statement ->
                IntStream.range(0, statement.size())
                    .filter(i -> statement.get(i).kind() == Kind.NAME && test.test(statement, i))
                    .mapToObj(i -> statement.get(i).text()))
        .distinct()
        .toList();
  }

  /**
   * The names with primes, other than those of given functions; or else those on which D or d/dt
   * may act.
   */
  private List<String> differentiated() {
    List<String> primed =
        namesWhere(
            statements,
            (statement, i) ->
                (at(statement, i + 1).is("'")
                        || (i == 0
                            && at(statement, 1).is("^")
                            && at(statement, 2).is("(")
                            && at(statement, 3).text().matches("[3-9]"))
                        || at(statement, i - 1).kind() == Kind.DERIVE
                        || isInADifferentiatedVector(statement, i)
                        || (argument(statement, i).isPresent() && at(statement, i + 4).is("'")))
                    && !(i > 0
                        && statement.get(i).text().matches("[fghpq]|delta")
                        && at(statement, afterPrimes(statement, i)).opens()));
    boolean operator =
        statements.get(0).stream()
            .anyMatch(token -> token.isName("D") || token.is("'") || token.kind() == Kind.DERIVE);
    return !primed.isEmpty() || !operator
        ? primed
        : namesWhere(
            statements,
            (statement, i) ->
                USUAL_UNKNOWNS.contains(stem(statement.get(i).text()))
                    && !named.contains(statement.get(i).text())
                    && !constants.contains(statement.get(i).text())
                    && !statement.get(i).text().matches(".0|w"));
  }

  /** Whether this is the x or the y of (x, y)'. */
  private static boolean isInADifferentiatedVector(List<Token> statement, int name) {
    int open = name;
    while (open > 0 && !at(statement, open - 1).text().equals("vector")) {
      open--;
    }
    int close = open;
    for (int depth = 0; close < statement.size() && (close == open || depth > 0); close++) {
      depth += statement.get(close).opens() ? 1 : statement.get(close).closes() ? -1 : 0;
    }
    return open > 0
        && name < close
        && (name == open + 1 || at(statement, name - 1).is(","))
        && (at(statement, close).is("'") || at(statement, open - 2).kind() == Kind.DERIVE);
  }

  private Optional<String> statedVariable(List<String> unknowns) {
    List<String> all = namesWhere(statements, (statement, i) -> true);
    List<Token> first = statements.get(0);
    Stream<String> arguments =
        IntStream.range(0, first.size())
            .filter(
                i ->
                    unknowns.contains(first.get(i).text())
                        && !at(first, afterPrimes(first, i)).spaced())
            .mapToObj(i -> argument(first, i))
            .flatMap(Optional::stream)
            .filter(
                name ->
                    name.matches("[txsrz]|theta|tau|xi")
                        && (name.equals("t")
                            || first.stream()
                                .noneMatch(
                                    token -> token.is("∫") || token.text().equals("integrate"))));
    // With y' = x and a second equation that has no x', the x may be the variable or an unknown; t
    // settles it.
    return Stream.concat(
            named.stream(),
            Stream.concat(arguments, Stream.of("t", "x").filter(all::contains))
                .filter(name -> !unknowns.contains(name)))
        .findFirst();
  }

  private static String usualVariable(List<String> unknowns) {
    return unknowns.contains("t") || unknowns.stream().allMatch(name -> stem(name).matches("[yz]"))
        ? "x"
        : "t";
  }

  /**
   * The likeliest unknowns among the other letters: those with an argument, else the kin of the
   * known ones, else the usual letters.
   */
  private List<String> undifferentiated(
      List<List<Token>> equations, List<String> unknowns, String variable) {
    List<String> others =
        namesWhere(
                equations,
                (statement, i) -> isEquation(statement, Set.of(statement.get(i).text()), variable))
            .stream()
            .filter(
                name ->
                    !unknowns.contains(name) && !name.equals(variable) && !constants.contains(name))
            .toList();
    List<String> kin =
        others.stream()
            .filter(
                name ->
                    !name.endsWith("0")
                        && unknowns.stream().anyMatch(known -> stem(known).equals(stem(name))))
            .toList();
    List<String> alone =
        namesWhere(equations, (statement, i) -> i == 0 && at(statement, 1).is("="));
    List<String> withArgument =
        namesWhere(
            equations, (statement, i) -> argument(statement, i).equals(Optional.of(variable)));
    return Stream.of(
            kin,
            others.stream().filter(USUAL_UNKNOWNS::contains).toList(),
            others.stream().filter(withArgument::contains).toList(),
            others.stream().filter(alone::contains).toList())
        .filter(names -> names.size() == equations.size() - unknowns.size())
        .findFirst()
        .orElse(List.of());
  }
}
