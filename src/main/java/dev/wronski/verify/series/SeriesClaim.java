package dev.wronski.verify.series;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.ExactScalars;
import dev.wronski.algebra.series.LogSeries;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.PowerSeries;
import dev.wronski.algebra.series.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One part of a student's series, such as all that multiplies one constant, with how far it claims
 * to be right. Dots claim no more than the powers through the last that is written.
 *
 * @param cuts where its remainders begin; none if it is meant to be exact
 * @param literal whether its coefficients were typed, and did not come from multiplying series
 */
record SeriesClaim(Expr written, LogSeries<Expr> series, List<Cut> cuts, boolean literal) {
  private static final int HIGHEST_POWER = 500;

  /** The terms of this shape are claimed below the power, or through it. */
  record Cut(Shape shape, int power, boolean inclusive) {
    Expr exponent() {
      return shape.exponent().plus(Rational.of(power));
    }

    /** The first power of a shape that this leaves unclaimed. */
    int bound(Shape other) {
      Expr gap = Shape.tidy(exponent().minus(other.exponent()));
      return inclusive ? 1 - SeriesConstants.ceiling(gap.negate()) : SeriesConstants.ceiling(gap);
    }
  }

  /** The claim of the part that the function picks out of an expression. */
  static SeriesClaim of(
      SeriesAnswer answer, Centre centre, UnaryOperator<Expr> part, ExactScalars scalars) {
    List<Cut> cuts = new ArrayList<>();
    boolean literal = true;
    for (SeriesAnswer.Tail tail : answer.tails) {
      boolean outside = tail.multiplier().anyMatch(answer.constants::contains);
      Expr multiplier = outside ? part.apply(tail.multiplier()) : tail.multiplier();
      List<Expr> before = outside ? tail.before() : tail.before().stream().map(part).toList();
      if (multiplier.isZero() || Expr.sum(before).isZero()) {
        continue;
      }
      literal &=
          LogSeries.of(scalars, multiplier, centre).parts().values().stream()
              .allMatch(series -> series.start() == series.end());
      for (Expr size :
          tail.size().map(List::of).orElseGet(() -> lastTerms(before, centre, scalars))) {
        LogSeries.of(scalars, multiplier.times(size), centre)
            .parts()
            .forEach((shape, rest) -> cuts.add(new Cut(shape, rest.valuation(), tail.inclusive())));
      }
    }
    Expr written = part.apply(answer.written);
    return new SeriesClaim(written, LogSeries.of(scalars, written, centre), cuts, literal);
  }

  /** For each shape, its highest power in the last term that has it, closed forms aside. */
  private static List<Expr> lastTerms(List<Expr> terms, Centre centre, ExactScalars scalars) {
    Map<Shape, Integer> powers = new LinkedHashMap<>();
    for (Expr typed : terms) {
      typed.terms().stream()
          .map(term -> LogSeries.of(scalars, term, centre))
          .filter(term -> term.parts().values().stream().allMatch(PowerSeries::isFinite))
          .reduce(new LogSeries<>(scalars, Map.of()), LogSeries::plus)
          .parts()
          .forEach((shape, series) -> highest(series).ifPresent(power -> powers.put(shape, power)));
    }
    List<Expr> last =
        powers.entrySet().stream()
            .filter(entry -> powers.containsKey(entry.getKey().withLog(0)))
            .map(entry -> term(centre, entry.getKey(), entry.getValue()))
            .toList();
    if (last.isEmpty()) {
      throw new NoSeriesException(
          "its dots do not follow a plain power, so they could mean anything");
    }
    return last;
  }

  private static OptionalInt highest(PowerSeries<Expr> series) {
    return IntStream.rangeClosed(series.start(), series.end())
        .filter(power -> !series.coefficient(power).isZero())
        .max();
  }

  /** The term of a shape and power, written in x. */
  static Expr term(Centre centre, Shape shape, int power) {
    return centre
        .power(shape.exponent().plus(Rational.of(power)))
        .canonical()
        .times(centre.logarithm(shape.log()).canonical());
  }

  SeriesClaim withCuts(List<Cut> others) {
    return new SeriesClaim(written, series, others, literal);
  }

  boolean isFinite() {
    return series.parts().values().stream().allMatch(PowerSeries::isFinite);
  }

  /** The first power of the shape that is not claimed, by the cuts that concern it most closely. */
  int bound(Shape shape) {
    List<Cut> same = cuts.stream().filter(cut -> cut.shape().equals(shape)).toList();
    List<Cut> alike =
        cuts.stream().filter(cut -> cut.shape().exponent().equals(shape.exponent())).toList();
    int bound =
        Stream.of(same, alike, cuts)
            .filter(candidates -> !candidates.isEmpty())
            .findFirst()
            .map(chosen -> chosen.stream().mapToInt(cut -> cut.bound(shape)).min().orElseThrow())
            .orElseGet(() -> typedBelow(shape));
    if (bound > HIGHEST_POWER) {
      throw new NoSeriesException("it goes beyond the power " + HIGHEST_POWER + ", the limit");
    }
    return bound;
  }

  /** One more than the highest power of the shape that was typed, if terms were typed. */
  int typedBelow(Shape shape) {
    PowerSeries<Expr> part = series.part(shape);
    return literal && part.isFinite() ? highest(part).orElse(-HIGHEST_POWER) + 1 : -HIGHEST_POWER;
  }
}
