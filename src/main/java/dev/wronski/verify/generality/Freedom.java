package dev.wronski.verify.generality;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.problem.Condition;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.LeadingMatrix;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.Problem;
import dev.wronski.problem.ReducedRows;
import java.util.List;
import java.util.Optional;

/**
 * How many arbitrary constants the conditions leave. Each one usually takes away one; at a singular
 * point it may take more, since it also rules out the solutions that are infinite there.
 *
 * @param isExact false if the count is only an estimate
 */
public record Freedom(int count, boolean isExact) {

  /** The count for equations that depend on each other. No number of constants is enough. */
  private static final Freedom ENDLESS = new Freedom(Integer.MAX_VALUE, false);

  public static Freedom of(GeneralProblem problem) {
    try {
      return problem.unknowns().size() == 1 || isPlain(problem)
          ? byOrder(problem)
          : OperatorMatrix.of(problem)
              .flatMap(Freedom::ofLinearSystem)
              .orElseGet(() -> byOrder(problem));
    } catch (LimitExceededException | UndefinedException beyondReach) {
      return new Freedom(usual(problem), usual(problem) == 0);
    }
  }

  private static int usual(GeneralProblem problem) {
    return Math.max(0, problem.order() - problem.conditions().size());
  }

  /**
   * Whether a system can be solved for its derivatives, and each condition gives a new value of its
   * state.
   */
  private static boolean isPlain(GeneralProblem problem) {
    List<Condition.Value> values = problem.conditionValues();
    return problem.conditions().stream().allMatch(condition -> condition.prescribed().isPresent())
        && values.stream().distinct().count() == values.size()
        && problem.state().containsAll(values.stream().map(Condition.Value::function).toList())
        && !LeadingMatrix.of(problem).isSingular();
  }

  /** The dimension of the solutions, less the conditions that are independent. */
  private static Optional<Freedom> ofLinearSystem(OperatorMatrix system) {
    if (system.problem().conditions().stream().anyMatch(Condition::bounded)) {
      return Optional.empty();
    }
    return ReducedRows.of(system)
        .map(rows -> ConditionRank.of(rows).map(rank -> new Freedom(rows.dimension() - rank, true)))
        .orElse(Optional.of(ENDLESS));
  }

  private static Freedom byOrder(GeneralProblem problem) {
    int usual = usual(problem);
    Freedom estimate = new Freedom(usual, false);
    Optional<Problem> scalar = problem.scalar();
    if (usual == 0) {
      return new Freedom(0, true);
    } else if (problem.conditions().stream().anyMatch(Condition::bounded)) {
      return scalar
          .flatMap(Freedom::boundedSolutions)
          .map(count -> new Freedom(count, true))
          .orElse(estimate);
    } else if (scalar.isEmpty() && isSingular(problem, problem.variable())) {
      // A system such as x' + y' = x², x' + y' = y has fewer constants than its order.
      return estimate;
    }
    return problem.conditionValues().stream()
        .map(value -> value.point().canonical())
        .filter(point -> isSingular(problem, point))
        .findFirst()
        .map(
            point ->
                scalar
                    .flatMap(equation -> otherExponent(equation, point))
                    .map(exponent -> new Freedom(exponent.signum() > 0 ? 1 : 0, true))
                    .orElse(estimate))
        .orElse(new Freedom(usual, true));
  }

  /** Whether the equations cannot be solved for the highest derivatives at the point. */
  private static boolean isSingular(GeneralProblem problem, Expr point) {
    try {
      return LeadingMatrix.of(
              problem.differences().canonical().substitute(problem.variable(), point).parts(),
              problem.unknowns())
          .isSingular();
    } catch (UndefinedException undefined) {
      return true;
    }
  }

  /** For the exponent 0 at the point and a value of y there, the other exponent. */
  private static Optional<Rational> otherExponent(Problem problem, Expr point) {
    return Exponents.at(problem, point)
        .filter(
            exponents -> exponents.product().isZero() && problem.prescribed(0, point).isPresent())
        .map(Exponents::sum);
  }

  /**
   * A solution is bounded if its exponent has a positive real part, or is 0 without a logarithm.
   */
  private static Optional<Integer> boundedSolutions(Problem problem) {
    Condition.Value value = problem.conditions().get(0).values().get(0);
    return Exponents.at(problem, value.point().canonical())
        .filter(exponents -> value.function().primes() == 0)
        .filter(exponents -> exponents.product().signum() <= 0 || !exponents.sum().isZero())
        .map(
            exponents ->
                exponents.product().signum() >= 0 && exponents.sum().signum() > 0
                    ? 2
                    : exponents.product().signum() > 0 ? 0 : 1);
  }

  /** The two roots of the indicial equation of a linear equation of the second order. */
  private record Exponents(Rational sum, Rational product) {
    static Optional<Exponents> at(Problem problem, Expr point) {
      Symbol x = problem.variable();
      Expr distance = x.minus(point);
      try {
        return LinearEquation.of(problem)
            .filter(equation -> equation.order() == 2)
            .map(LinearEquation::monic)
            .flatMap(
                monic ->
                    Limits.at(monic.coefficient(1).times(distance), x, point) instanceof Rational p
                            && Simplifier.normal(
                                    Limits.at(
                                        monic.coefficient(0).times(distance.pow(2)), x, point))
                                instanceof Rational q
                        ? Optional.of(new Exponents(ONE.subtract(p), q))
                        : Optional.empty());
      } catch (UndefinedException irregular) {
        return Optional.empty();
      }
    }
  }
}
