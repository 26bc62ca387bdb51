package dev.wronski.verify;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import java.util.List;
import java.util.Optional;

/**
 * How many arbitrary constants the conditions leave. Each one usually takes away one; at a singular
 * point it may take more, since it also rules out the solutions that are infinite there.
 *
 * @param isExact false if the count is only an upper estimate
 */
record Freedom(int count, boolean isExact) {
  static Freedom of(Problem problem) {
    int usual = Math.max(0, problem.order() - problem.conditions().size());
    List<Expr> singular =
        usual == 0
            ? List.of()
            : problem.conditions().stream()
                .filter(condition -> !condition.bounded())
                .flatMap(condition -> condition.values().stream())
                .map(value -> value.point().canonical())
                .filter(point -> isSingular(problem, point))
                .toList();
    if (singular.isEmpty()) {
      return new Freedom(usual, true);
    }
    return otherExponent(problem, singular.get(0))
        .map(exponent -> new Freedom(exponent.signum() > 0 ? 1 : 0, true))
        .orElse(new Freedom(usual, false));
  }

  private static boolean isSingular(Problem problem, Expr point) {
    Expr difference = problem.equation().difference().canonical();
    try {
      return NormalForm.provesZero(
          difference
              .substitute(problem.variable(), point)
              .derivative(problem.unknown().withPrimes(problem.order())));
    } catch (ArithmeticException undefined) {
      return true;
    }
  }

  /**
   * For a linear equation of the second order with the exponent 0 at the point and a value of y
   * there, the other exponent.
   */
  private static Optional<Rational> otherExponent(Problem problem, Expr point) {
    Symbol x = problem.variable();
    Expr distance = x.minus(point);
    try {
      return LinearEquation.of(problem)
          .filter(equation -> equation.order() == 2 && problem.prescribed(0, point).isPresent())
          .map(LinearEquation::monic)
          .filter(
              monic ->
                  NormalForm.provesZero(
                      Limits.at(monic.coefficient(0).times(distance.pow(2)), x, point)))
          .map(
              monic ->
                  Rational.ONE.minus(Limits.at(monic.coefficient(1).times(distance), x, point)))
          .filter(Rational.class::isInstance)
          .map(Rational.class::cast);
    } catch (ArithmeticException irregular) {
      return Optional.empty();
    }
  }
}
