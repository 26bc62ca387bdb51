package dev.wronski.picture;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Signs;
import dev.wronski.plot.Plot;
import dev.wronski.plot.Plot.Curve;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.SeriesOutcome;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/**
 * Chooses the interval on which a result is shown. It never leaves the problem's range.
 *
 * @param asked the user's interval, which goes before any choice made here
 */
public record Viewport(Problem problem, Optional<Extent> asked) {
  /** How far a picture reaches to each side, if nothing says otherwise. */
  static final int REACH = 4;

  public Viewport {
    if (asked.isPresent()) {
      asked =
          Optional.of(
              asked
                  .get()
                  .within(problem.range())
                  .orElseThrow(
                      () ->
                          new IllegalArgumentException(
                              "the interval lies outside the problem's range")));
    }
  }

  /** The interval of the conditions, or else one about their point, or about 0. */
  public Extent usual() {
    return about(places(problem).min().orElse(0));
  }

  private Extent about(double place) {
    double last = places(problem).max().orElse(place);
    return asked.orElseGet(
        () -> last > place ? new Extent(place, last) : chosen(place - REACH, place + REACH));
  }

  /** A range with two ends is shown whole. Any other only narrows the choice. */
  private Extent chosen(double from, double to) {
    double[] ends =
        problem.range().ends().stream()
            .mapToDouble(Signs::roughly)
            .filter(Double::isFinite)
            .toArray();
    return ends.length == 2
        ? new Extent(ends[0], ends[1])
        : new Extent(from, to).keptTo(problem.range());
  }

  /** From the conditions as far as a point. */
  public Extent reaching(Expr point) {
    DoubleSummaryStatistics reach =
        DoubleStream.concat(places(problem), DoubleStream.of(Signs.roughly(point)))
            .summaryStatistics();
    return asked.isEmpty() && reach.getMin() < reach.getMax()
        ? new Extent(reach.getMin(), reach.getMax())
        : about(reach.getMin());
  }

  /** Curves of solutions. A linear initial value problem is followed forwards, as time runs. */
  public List<Curve> solutions(Function<Extent, List<Curve>> curves) {
    OptionalDouble start = initialPoint(problem);
    if (start.isEmpty() && !problem.conditions().isEmpty()) {
      return curves.apply(usual());
    }
    double anchor = start.orElse(Math.max(usual().from(), Math.min(0, usual().to())));
    boolean forwards = start.isPresent() && LinearEquation.of(problem).isPresent();
    List<Curve> found =
        framed(curves, forwards ? chosen(anchor, anchor + 2 * REACH) : usual(), anchor);
    return found.isEmpty() && forwards ? framed(curves, usual(), anchor) : found;
  }

  /** Curves on an interval that suits the centre of a series. */
  public List<Curve> series(SeriesOutcome.Found found, Function<Extent, List<Curve>> curves) {
    if (found.centre().point().isEmpty()) {
      return curves.apply(asked.orElseGet(() -> chosen(1, 10)));
    }
    double centre = Signs.roughly(found.centre().point().get());
    boolean ordinary = found.kind() == SeriesOutcome.Kind.ORDINARY;
    return framed(
        curves,
        new Extent(ordinary ? centre - REACH : centre, centre + REACH).keptTo(problem.range()),
        centre);
  }

  /** The curves on the interval that was asked for, or else on the best part of this one. */
  private List<Curve> framed(Function<Extent, List<Curve>> curves, Extent span, double anchor) {
    if (asked.isPresent()) {
      return curves.apply(asked.get());
    }
    List<Curve> wide = curves.apply(span);
    Extent best = Framing.of(wide, span, anchor);
    if (best.to() - best.from() < (span.to() - span.from()) / 2) {
      return curves.apply(best);
    }
    Predicate<Plot.Point> shown = at -> at.x() > best.from() - 1e-9 && at.x() < best.to() + 1e-9;
    return wide.stream()
        .map(c -> new Curve(c.label(), c.points().stream().filter(shown).toList(), c.setsScale()))
        .toList();
  }

  /** The points that the conditions speak of. */
  static DoubleStream places(Problem problem) {
    return problem.conditionValues().stream().mapToDouble(value -> Signs.roughly(value.point()));
  }

  /** The point of the conditions, if they are all at one. */
  static OptionalDouble initialPoint(Problem problem) {
    double[] places = places(problem).distinct().toArray();
    return places.length == 1 && Double.isFinite(places[0])
        ? OptionalDouble.of(places[0])
        : OptionalDouble.empty();
  }
}
