package dev.wronski.solve;

import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Estimate;
import dev.wronski.numeric.Zeros;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Where a formula holds: between the conditions' points, and under its roots and logarithms. */
public final class Domains {
  private Domains() {}

  private static List<Double> zeros(Expr function, Symbol x) {
    return Zeros.of(Estimate.of(function, x, Map.of(), new Budget(Long.MAX_VALUE)), 0);
  }

  /**
   * Whether the formula may be infinite somewhere from the first of the conditions' points to the
   * last.
   */
  static boolean isSingularBetweenPoints(Expr formula, Problem problem, boolean endsIncluded) {
    Symbol x = problem.variable();
    double[] ends =
        problem.conditions().stream()
            .flatMap(condition -> condition.values().stream())
            .mapToDouble(value -> Signs.roughly(value.point()))
            .sorted()
            .toArray();
    double margin = endsIncluded ? 1e-9 : -1e-9;
    double low = ends[0] - margin;
    double high = ends[ends.length - 1] + margin;
    return ends[0] != ends[ends.length - 1]
        && Trigonometry.toSineAndCosine(formula.canonical())
            .find(
                node -> node.has(x) && (node.is(LOG) || node.exponent().coefficient().signum() < 0))
            .stream()
            .flatMap(
                node ->
                    Simplifier.factor(FirstIntegral.withoutBars(node.parts().get(0)))
                        .factors()
                        .stream())
            .map(factor -> FirstIntegral.withoutBars(factor.base()))
            .filter(base -> base.has(x) && Signs.of(base) == 0)
            .anyMatch(
                base ->
                    base.symbols().size() > 1
                        ? endsIncluded
                        : zeros(base, x).stream().anyMatch(zero -> !(zero < low || zero > high)));
  }

  /** A remark for solutions whose roots and logarithms confine them more than the equation is. */
  static Optional<Sentence> restriction(List<Equation> solutions, Ode ode) {
    Symbol x = ode.x();
    Predicate<Expr> confines =
        node ->
            (node.is(LOG)
                    || (node instanceof Power
                        && !(node.exponent() instanceof Rational power
                            && power.denominator().testBit(0))))
                && node.parts().get(0).symbols().equals(Set.of(x));
    if (ode.difference()
        .anyMatch(node -> confines.test(node) && Signs.of(node.parts().get(0)) == 0)) {
      return Optional.empty();
    }
    List<Formula> ranges =
        solutions.stream()
            .flatMap(solution -> solution.difference().find(confines).stream())
            .map(node -> node.parts().get(0).canonical())
            .distinct()
            .filter(base -> Signs.of(base) == 0 && !zeros(base, x).isEmpty())
            .map(base -> Formula.of(base, Sentence.Relation.GREATER, ZERO))
            .toList();
    return ranges.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Sentence.of(
                "This form is for {}. On another interval, the signs under its roots and logarithms"
                    + " change.",
                ranges));
  }

  /**
   * Whether a linear equation has a singular point strictly between the points of the problem's
   * conditions.
   */
  public static boolean isSingularInside(LinearEquation equation, Problem problem) {
    LinearEquation monic = equation.monic();
    return isSingularBetweenPoints(
        new Tuple(List.of(new Tuple(monic.coefficients()), monic.forcing())), problem, false);
  }
}
