package dev.wronski.solve.series;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.ExactScalars;
import dev.wronski.algebra.series.Expander;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.PowerSeries;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.TruncatedSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Taylor series of y⁽ⁿ⁾ = F(x, y, …, y⁽ⁿ⁻¹⁾). Each derivative is the integral of the next, and
 * a coefficient of F needs only coefficients that are already known. For y' = 1 + y², y(0) = 0 that
 * gives x + x³/3 + 2x⁵/15 + ….
 */
final class TaylorMethod {
  final ExactScalars scalars = new ExactScalars();

  /** The right side F. */
  final Expr highest;

  private final Problem problem;
  private final Centre centre;

  TaylorMethod(Problem problem, Centre centre) {
    this.problem = problem;
    this.centre = centre;
    Symbol top = problem.unknown().withPrimes(problem.order());
    Expr difference = problem.equation().difference().canonical();
    Expr factor = difference.derivative(top);
    if (centre.point().isEmpty()) {
      throw new NoSeriesException("a nonlinear equation is expanded only about a finite point");
    } else if (factor.has(top) || factor.isZero()) {
      throw new NoSeriesException(
          "the equation is not linear in " + top + "; solve it for " + top + " first");
    }
    highest = difference.substitute(top, ZERO).negate().over(factor);
  }

  /** The values of y, …, y⁽ⁿ⁻¹⁾ at the centre; constants where the conditions do not give them. */
  List<Expr> initialValues() {
    List<Expr> general = List.copyOf(InitialValues.constants(problem));
    int terms = InitialValues.enough(problem, ZERO, problem.order());
    return InitialValues.fit(problem, centre, series(general, terms).in(scalars));
  }

  TruncatedSeries series(List<Expr> initialValues, int terms) {
    Expander<Expr> expander = new Expander<>(scalars, centre);
    List<PowerSeries<Expr>> derivatives = new ArrayList<>();
    for (int k = 0; k < problem.order(); k++) {
      int next = k + 1;
      derivatives.add(
          PowerSeries.integral(
              scalars,
              scalars.of(initialValues.get(k)),
              () -> next < problem.order() ? derivatives.get(next) : expander.of(highest)));
      expander.define(problem.unknown().withPrimes(k), derivatives.get(k));
    }
    try {
      return new TruncatedSeries(
          centre,
          ZERO,
          List.of(IntStream.range(0, terms).mapToObj(derivatives.get(0)::coefficient).toList()));
    } catch (NoSeriesException singular) {
      throw new NoSeriesException(
          "solved for its highest derivative, the equation is not analytic at the initial values");
    }
  }

  /** The equation y⁽ⁿ⁾ = F as a problem, with the same conditions. */
  Problem solvedForHighest() {
    return new Problem(
        new Equation(problem.unknown().withPrimes(problem.order()), highest),
        problem.unknown(),
        problem.variable(),
        problem.conditions());
  }
}
