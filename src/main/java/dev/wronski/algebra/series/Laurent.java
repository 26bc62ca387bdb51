package dev.wronski.algebra.series;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The first exact coefficients of an expression's Taylor or Laurent series.
 *
 * @param lowestPower the order of the pole with a minus sign, or 0 if there is no pole
 * @param coefficients canonical, from the lowest power up
 */
public record Laurent(int lowestPower, List<Expr> coefficients) {
  public Laurent {
    coefficients = List.copyOf(coefficients);
  }

  /**
   * The series of an expression through the given power of the centre's local variable.
   *
   * @throws NoSeriesException at a branch point or an essential singularity
   * @throws dev.wronski.algebra.LimitExceededException if it takes too much work
   */
  public static Laurent of(Expr expression, Centre centre, int throughPower) {
    PowerSeries<Expr> series = new Expander<>(new ExactScalars(), centre).of(expression);
    int lowest = series.lowestPower(0);
    return new Laurent(
        lowest, IntStream.rangeClosed(lowest, throughPower).mapToObj(series::coefficient).toList());
  }

  /** The coefficient of a power that is no higher than was asked for. */
  public Expr coefficient(int power) {
    return power < lowestPower ? ZERO : coefficients.get(power - lowestPower);
  }
}
