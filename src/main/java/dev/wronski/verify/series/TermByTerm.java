package dev.wronski.verify.series;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.Expander;
import dev.wronski.algebra.series.LogSeries;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.PowerSeries;
import dev.wronski.algebra.series.Scalars;
import dev.wronski.algebra.series.Shape;
import dev.wronski.problem.Problem;
import dev.wronski.verify.SeriesVerifier;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The result of substituting a claim and reading its residual from the lowest power up.
 *
 * @param wrong the first claimed term that the terms before it rule out
 * @param telling whether any claimed term is one that the equation determines
 */
record TermByTerm(Optional<WrongTerm> wrong, boolean telling) {
  /** A coefficient as typed, and as it should be if that is known. */
  record WrongTerm(Shape shape, int power, Expr typed, Optional<Expr> right) {}

  /**
   * For a linear equation. Where the claim is silent the missing term is supplied, so that the
   * later terms can still be judged.
   *
   * @throws NoSeriesException if the verdict would depend on what the claim leaves unsaid
   */
  static TermByTerm linear(SeriesOperator operator, SeriesClaim claim, boolean forced) {
    LogSeries<Expr> residual = operator.residual(claim.series(), forced);
    boolean telling = false;
    for (Shape family :
        residual.parts().keySet().stream().map(s -> s.withLog(0)).distinct().toList()) {
      TermByTerm result = family(operator, claim, residual, family);
      if (result.wrong.isPresent()) {
        return result;
      }
      telling |= result.telling;
    }
    return new TermByTerm(Optional.empty(), telling);
  }

  private static TermByTerm family(
      SeriesOperator operator, SeriesClaim claim, LogSeries<Expr> start, Shape family) {
    Scalars<Expr> scalars = start.scalars();
    LogSeries<Expr> residual = start;
    List<Shape> shapes = shapes(residual, family).toList();
    int from =
        shapes.stream().mapToInt(s -> start.part(s).start()).min().orElseThrow() - operator.shift();
    int to =
        shapes.stream()
            .mapToInt(shape -> Math.max(claim.bound(shape), claim.typedBelow(shape)))
            .max()
            .orElseThrow();
    boolean begun = false;
    boolean telling = false;
    boolean guessed = false;
    for (int power = from; power < to; power++) {
      int at = power;
      int freedom = operator.freedom(family, power);
      for (int log = (int) shapes(residual, family).count() - 1; log >= 0; log--) {
        Expr excess = residual.part(family.withLog(log)).coefficient(power + operator.shift());
        if (SeriesConstants.isZero(excess)) {
          continue;
        }
        Shape shape = family.withLog(log + freedom);
        Expr typed = claim.series().part(shape).coefficient(power);
        Expr change =
            scalars.multiply(
                excess.negate(), scalars.inverse(operator.response(shape, power, log)));
        boolean claimed = power < claim.bound(shape);
        if (claimed && !guessed) {
          Optional<Expr> right = Optional.of(scalars.add(typed, change));
          return new TermByTerm(Optional.of(new WrongTerm(shape, power, typed, right)), true);
        } else if (claimed || (!typed.isZero() && power < claim.typedBelow(shape))) {
          throw swallowed();
        }
        residual = residual.plus(operator.apply(operator.term(shape, power, change)));
      }
      begun |= shapes.stream().anyMatch(s -> !claim.series().part(s).coefficient(at).isZero());
      telling |= begun && freedom == 0 && power < claim.bound(family);
      guessed |=
          IntStream.range(0, freedom).anyMatch(log -> at >= claim.bound(family.withLog(log)));
    }
    return new TermByTerm(Optional.empty(), telling);
  }

  /** The shapes of a family with each power of the logarithm from 0 to the highest in a series. */
  private static Stream<Shape> shapes(LogSeries<Expr> series, Shape family) {
    int highest =
        series.parts().keySet().stream()
            .filter(shape -> shape.withLog(0).equals(family))
            .mapToInt(Shape::log)
            .max()
            .orElse(0);
    return IntStream.rangeClosed(0, highest).mapToObj(family::withLog);
  }

  /**
   * For a Taylor series in any equation: with the power p of the residual goes the coefficient of
   * the power p + n, where n is the order.
   *
   * @throws NoSeriesException if the point is not ordinary for the series
   */
  static TermByTerm taylor(Problem problem, Centre centre, SeriesClaim claim) {
    PowerSeries<Expr> y = claim.series().part(Shape.PLAIN);
    if (centre.point().isEmpty()
        || !claim.series().parts().keySet().stream().allMatch(Shape.PLAIN::equals)
        || !y.vanishesBelow(0)) {
      throw new NoSeriesException(
          "with this equation or these constants only a Taylor series can be checked");
    }
    int order = problem.order();
    int bound = claim.bound(Shape.PLAIN);
    if (bound <= order) {
      return new TermByTerm(Optional.empty(), false);
    }
    Expander<Expr> along = SeriesVerifier.along(problem, centre, claim.series());
    Expr pivot = SeriesVerifier.pivot(problem, along);
    if (SeriesConstants.isZero(pivot)) {
      throw new NoSeriesException("the equation is singular where this series starts");
    }
    PowerSeries<Expr> residual = along.of(problem.equation().difference());
    int to = Math.max(bound, claim.typedBelow(Shape.PLAIN));
    int power = residual.lowestPower(to - order) + order;
    if (power == to) {
      return new TermByTerm(Optional.empty(), true);
    }
    Expr excess = residual.coefficient(power - order);
    if (power >= bound || SeriesConstants.isZero(excess)) {
      throw swallowed();
    }
    Expr response = pivot;
    for (int k = 0; k < order; k++) {
      response = response.times(power - k);
    }
    Symbol top = problem.unknown().withPrimes(order);
    boolean entersLinearly =
        power > order || !problem.equation().difference().canonical().derivative(top).has(top);
    Expr right = claim.series().scalars().of(y.coefficient(power).minus(excess.over(response)));
    return new TermByTerm(
        Optional.of(
            new WrongTerm(
                Shape.PLAIN,
                power,
                y.coefficient(power),
                entersLinearly ? Optional.of(right) : Optional.empty())),
        true);
  }

  private static NoSeriesException swallowed() {
    return new NoSeriesException(
        "one of its terms does not fit, but a remainder that starts earlier could make up for it");
  }
}
