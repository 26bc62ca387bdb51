package dev.wronski.verify.series;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.ExactScalars;
import dev.wronski.algebra.series.Expander;
import dev.wronski.algebra.series.LogSeries;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.PowerSeries;
import dev.wronski.algebra.series.Scalars;
import dev.wronski.algebra.series.Shape;
import dev.wronski.problem.LinearEquation;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A linear equation, ready to have series substituted into it term by term.
 *
 * <p>At an ordinary or regular singular point the left side takes tˢ to O(t^(s + shift)). A finite
 * sum is then the start of a solution, right below tᴺ, exactly if its residual is O(t^(N + shift)).
 *
 * @param negatedForcing what is added to the left side to give the residual
 */
public record SeriesOperator(
    Centre centre,
    List<PowerSeries<Expr>> coefficients,
    LogSeries<Expr> negatedForcing,
    int shift) {

  /**
   * The equation about the centre.
   *
   * @throws NoSeriesException if the point is neither ordinary nor regular singular
   */
  public static SeriesOperator of(LinearEquation equation, Centre centre, ExactScalars scalars) {
    try {
      return asWritten(equation, centre, scalars);
    } catch (NoSeriesException perhapsInCommonFactor) {
      return asWritten(equation.monic(), centre, scalars);
    }
  }

  private static SeriesOperator asWritten(
      LinearEquation equation, Centre centre, ExactScalars scalars) {
    Expander<Expr> expander = new Expander<>(scalars, centre);
    List<PowerSeries<Expr>> coefficients =
        equation.coefficients().stream().map(expander::of).toList();
    PowerSeries<Expr> leading = coefficients.get(equation.order());
    int shift = leading.valuation() - centre.direction() * equation.order();
    if (SeriesConstants.isZero(leading.coefficient(leading.valuation()))
        || !IntStream.range(0, equation.order())
            .allMatch(k -> coefficients.get(k).vanishesBelow(shift + centre.direction() * k))) {
      throw new NoSeriesException("the point is an irregular singular point");
    }
    return new SeriesOperator(
        centre, coefficients, LogSeries.of(scalars, equation.forcing().negate(), centre), shift);
  }

  public int order() {
    return coefficients.size() - 1;
  }

  /** Whether the point is finite and no coefficient has a pole once the first is made 1. */
  boolean isOrdinary() {
    return centre.point().isPresent()
        && coefficients.stream().allMatch(series -> series.vanishesBelow(shift + order()));
  }

  /** The left side, with the series for the unknown. */
  <T> LogSeries<T> apply(LogSeries<T> y) {
    LogSeries<T> sum = new LogSeries<>(y.scalars(), Map.of());
    LogSeries<T> derivative = y;
    for (PowerSeries<Expr> coefficient : coefficients) {
      sum = sum.plus(derivative.times(coefficient.in(y.scalars())));
      derivative = derivative.derivative(centre);
    }
    return sum;
  }

  public <T> LogSeries<T> residual(LogSeries<T> y, boolean forced) {
    return forced ? apply(y).plus(negatedForcing.in(y.scalars())) : apply(y);
  }

  /** The single term with this shape, power and coefficient. */
  LogSeries<Expr> term(Shape shape, int power, Expr coefficient) {
    Scalars<Expr> scalars = negatedForcing.scalars();
    return new LogSeries<>(
        scalars, Map.of(shape, PowerSeries.of(scalars, power, List.of(coefficient))));
  }

  /** What one term of the unknown adds to the lowest power of the residual, at a power of ln t. */
  Expr response(Shape shape, int power, int log) {
    return apply(term(shape, power, ONE)).part(shape.withLog(log)).coefficient(power + shift);
  }

  /** For how many powers of ln t the equation leaves the coefficient of this power of t free. */
  int freedom(Shape shape, int power) {
    return IntStream.range(0, order())
        .filter(log -> !SeriesConstants.isZero(response(shape.withLog(log), power, 0)))
        .findFirst()
        .orElse(order());
  }
}
