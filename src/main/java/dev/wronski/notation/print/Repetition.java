package dev.wronski.notation.print;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A periodic function that was typed as one period. It is kept as a formula in t − T·floor((t −
 * a)/T), so that nothing else needs to know how it was typed. The floor is a product of its own, by
 * which the printer knows to show one period again.
 *
 * @param reduced the variable less its whole periods
 */
public record Repetition(Expr reduced, Symbol variable, Expr start, Expr period) {
  /** The repetition of the interval of this length from this start. */
  public static Repetition of(Symbol variable, Expr start, Expr period) {
    Expr count =
        Call.asGiven(Function.FLOOR, variable.minus(start.canonical()).over(period.canonical()));
    return new Repetition(
        new Sum(
            List.of(
                variable, new Product(List.of(MINUS_ONE, period, new Product(List.of(count)))))),
        variable,
        start,
        period);
  }

  /** The formula, continued from this period to the whole line. */
  public Expr of(Expr formula) {
    return formula.substituteAsGiven(Map.of(variable, reduced));
  }

  /** The repetition whose reduced variable this node is. */
  public static Optional<Repetition> at(Expr node) {
    if (node instanceof Sum
        && node.terms().size() == 2
        && node.terms().get(0) instanceof Symbol variable
        && node.terms().get(1).factors().size() == 3
        && node.terms().get(1).factors().get(2) instanceof Product count
        && count.factors().get(0).is(Function.FLOOR)) {
      Expr period = node.terms().get(1).factors().get(1);
      Expr start =
          Expansion.of(
              variable.minus(
                  count.factors().get(0).parts().get(0).canonical().times(period.canonical())));
      return count.factors().size() == 1
          ? Optional.of(new Repetition(node, variable, start, period))
          : Optional.empty();
    }
    return Optional.empty();
  }

  /**
   * The problem's equation with f(t) for its one periodic part, then f on one period, and then its
   * period, as a book states them. Empty if there is no such part, or several.
   */
  public static Optional<List<Sentence.Formula>> spelledOut(Problem problem) {
    Expr whole = problem.equation().difference();
    List<Repetition> all =
        whole.calls(Function.FLOOR)
            ? whole.find(node -> at(node).isPresent()).stream()
                .flatMap(node -> at(node).stream())
                .toList()
            : List.of();
    if (all.size() != 1 || whole.anyMatch(Symbol.of("f")::equals)) {
      return Optional.empty();
    }
    Repetition repetition = all.get(0);
    Set<Expr> parts = new LinkedHashSet<>();
    repetition.collect(problem.equation().left(), problem, parts);
    repetition.collect(problem.equation().right(), problem, parts);
    return parts.size() == 1
        ? Optional.of(repetition.spelledOut(problem.equation(), parts.iterator().next()))
        : Optional.empty();
  }

  /** Finds the largest parts that vary only through the reduced variable. */
  private void collect(Expr node, Problem problem, Set<Expr> parts) {
    if (node.has(reduced)
        && !problem.general().varies(node.substituteAsGiven(Map.of(reduced, ZERO)))) {
      parts.add(node);
    } else {
      node.parts().forEach(part -> collect(part, problem, parts));
    }
  }

  private List<Sentence.Formula> spelledOut(Equation equation, Expr part) {
    Expr name = Call.asGiven(Function.GIVEN, Symbol.of("f"), variable);
    Map<Expr, Expr> named = Map.of(part, name);
    Expr first = part.substituteAsGiven(Map.of(reduced, variable));
    Call cases =
        Windows.asCases(first)
            .filter(found -> found.argument().equals(variable))
            .orElse(
                Call.asGiven(
                    Function.CASES,
                    new Tuple(List.of(first)),
                    new Tuple(List.of(ZERO, ZERO)),
                    variable));
    List<Expr> ends = new ArrayList<>(cases.parts().get(1).parts());
    ends.set(0, start);
    ends.set(ends.size() - 1, Expansion.of(start.plus(period.canonical())));
    return List.of(
        Sentence.Formula.equal(
            equation.left().substituteAsGiven(named), equation.right().substituteAsGiven(named)),
        Sentence.Formula.equal(
            name, Call.asGiven(Function.CASES, cases.parts().get(0), new Tuple(ends), variable)),
        Sentence.Formula.equal(
            Call.asGiven(Function.GIVEN, Symbol.of("f"), new Sum(List.of(variable, period))),
            name));
  }
}
