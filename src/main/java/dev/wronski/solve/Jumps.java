package dev.wronski.solve;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.api.Internal;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Poles;
import java.util.List;
import java.util.Optional;

/**
 * An arctangent jumps by π at each pole of its argument. The antiderivative of 1/(2 + cos x) holds
 * arctan(tan(x/2)/√3), so past x = π it needs another constant, although nothing is singular there.
 */
@Internal
public final class Jumps {
  private Jumps() {}

  /** Whether the formula may jump on the way from one of the conditions' points to another. */
  public static boolean betweenConditions(Expr formula, Problem problem) {
    long points =
        problem.conditionValues().stream()
            .map(value -> value.point().canonical())
            .distinct()
            .count();
    return points > 1
        && Poles.isSingularBetweenPoints(
            Poles.tangents(formula, problem.variable()), problem, true);
  }

  /** A remark for explicit solutions that jump once in each period. */
  static Optional<Sentence> remark(List<Equation> solutions, Ode ode) {
    List<Equation> places =
        solutions.stream()
            .filter(solution -> solution.isExplicitFor(ode.y()))
            .map(
                solution -> Trigonometry.toSineAndCosine(Poles.tangents(solution.right(), ode.x())))
            .flatMap(all -> all.find(node -> node.exponent().coefficient().signum() < 0).stream())
            .map(Expr::base)
            .filter(divisor -> (divisor.is(SIN) || divisor.is(COS)) && divisor.has(ode.x()))
            .distinct()
            .map(divisor -> new Equation(divisor, ZERO))
            .toList();
    return places.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Sentence.of(
                "An arctangent in this form jumps where {}, so it holds only between two such"
                    + " points.",
                places));
  }
}
