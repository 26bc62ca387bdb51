package dev.wronski.notation.text;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the names in a text stand for, as far as is known.
 *
 * @param unknowns names that take primes and an argument
 * @param variable the independent variable
 * @param known every name that the problem uses
 * @param defined names that the text itself defines, and which may take the argument, as in y1(x)
 * @param functions names that take any argument: the given functions of the problem, and
 *     "heaviside" if it has a step or an impulse
 * @param bound the variables of the integrals and the indices of the sums around the place
 */
public record Scope(
    Part part,
    Set<String> unknowns,
    String variable,
    Set<String> known,
    Set<String> defined,
    Set<String> functions,
    Set<String> bound) {
  /** What the text is. */
  public enum Part {
    PROBLEM,
    /** One formula of an author, such as the value of an option. */
    FORMULA,
    ANSWER,
    /** An answer that lists numbers, so that "0,5" and "2 -1" are more likely two than one. */
    NUMBERS
  }

  public Scope(Part part, Set<String> unknowns, String variable, Set<String> known) {
    this(part, unknowns, variable, known, Set.of(), Set.of(), Set.of());
  }

  /** For formulas in a variable and some other letters, with no unknown function. */
  public static Scope of(Part part, Symbol variable, Collection<Symbol> letters) {
    return new Scope(part, Set.of(), variable.name(), names(letters));
  }

  /** For an answer to a problem, in which these letters are the unknowns and the variable. */
  public static Scope ofAnswer(GeneralProblem problem, List<Symbol> unknowns, Symbol variable) {
    Set<String> functions = new HashSet<>();
    for (Expr call :
        new Tuple(problem.equations().stream().map(Equation::difference).toList())
            .findAnywhere(Call.class::isInstance)) {
      if (call.is(Function.GIVEN)) {
        functions.add(((Symbol) call.parts().get(0)).name());
      } else if (((Call) call).function().jumps()) {
        functions.add("heaviside");
      }
    }
    return new Scope(Part.ANSWER, names(unknowns), variable.name(), names(problem.parameters()))
        .withFunctions(functions);
  }

  private static Set<String> names(Collection<Symbol> letters) {
    return letters.stream().map(Symbol::name).collect(Collectors.toSet());
  }

  public Scope withUnknown(Symbol unknown) {
    return new Scope(part, Set.of(unknown.name()), variable, known, defined, functions, bound);
  }

  public Scope defining(Set<String> names) {
    return new Scope(part, unknowns, variable, known, names, functions, bound);
  }

  public Scope withFunctions(Collection<String> names) {
    return new Scope(part, unknowns, variable, known, defined, union(functions, names), bound);
  }

  /** The scope inside an integral over this letter, or inside a sum with this index. */
  public Scope binding(String letter) {
    return new Scope(
        part, unknowns, variable, known, defined, functions, union(bound, Set.of(letter)));
  }

  private static Set<String> union(Set<String> some, Collection<String> more) {
    return Stream.concat(some.stream(), more.stream()).collect(Collectors.toSet());
  }

  /** Whether the problem has a step, an impulse or another jump. */
  public boolean hasSteps() {
    return functions.contains("heaviside");
  }

  public boolean isProblem() {
    return part == Part.PROBLEM;
  }

  /** Whether a student typed the text, so that more of its doubts are tried both ways. */
  public boolean isAnswer() {
    return part == Part.ANSWER || part == Part.NUMBERS;
  }

  public boolean varies(String name) {
    return name.equals(variable) || unknowns.contains(name) || bound.contains(name);
  }

  public boolean varies(Expr expression) {
    return expression.anyMatch(node -> node instanceof Symbol symbol && varies(symbol.name()));
  }

  /** Whether a name is the index of a sum around the place, and not the variable of an integral. */
  public boolean isIndex(String name) {
    return bound.contains(name) && name.matches("[i-n]");
  }

  /** Whether a formula holds something that runs along the line, as an index does not. */
  public boolean runs(Expr expression) {
    return expression.anyMatch(
        node -> node instanceof Symbol symbol && varies(symbol.name()) && !isIndex(symbol.name()));
  }

  public boolean declares(String name) {
    return varies(name)
        || known.contains(name)
        || defined.contains(name)
        || functions.contains(name);
  }
}
