package dev.wronski.picture;

import static dev.wronski.algebra.Function.VALUE_AT;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Signs;
import dev.wronski.plot.Plot;
import dev.wronski.plot.Plot.Curve;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.problem.piecewise.Switches;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/**
 * Chooses the interval on which a result is shown. It never leaves the problem's range.
 *
 * @param asked the user's interval, which goes before any choice made here
 */
public record Viewport(GeneralProblem problem, Optional<Extent> asked) {
  /** How far a picture reaches to each side, if nothing says otherwise. */
  static final int REACH = 4;

  private static final double FARTHEST_START = 1e6;
  private static final int MOST_DOUBLINGS = 14;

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

  /**
   * The interval of the conditions, or else one about their point, or about 0. A problem in time
   * with steps or a memory is solved only from its start onwards, and is shown so. So is one that
   * is very slow or very fast, for as long as it needs.
   */
  public Extent usual() {
    OptionalDouble start = initialPoint(problem);
    if (asked.isEmpty() && (start.isPresent() || problem.conditions().isEmpty())) {
      OptionalDouble length = Pace.unusualLength(problem);
      if (length.isPresent() || (start.isPresent() && isInTime() && hasStepsOrMemory())) {
        return chosen(around(start.orElse(0), 0, length.orElse(2 * REACH)));
      }
    }
    return about(places(problem).min().orElse(0));
  }

  private boolean isInTime() {
    return problem.variable().name().equals("t");
  }

  private boolean isLinear() {
    return problem.scalar().map(one -> LinearEquation.of(one).isPresent()).orElse(true);
  }

  private boolean hasStepsOrMemory() {
    return Junctions.equations(problem)
        .anyMatch(node -> Switches.isStep(node) || node.is(VALUE_AT));
  }

  private Extent about(double place) {
    double last = places(problem).max().orElse(place);
    return asked.orElseGet(
        () -> last > place ? new Extent(place, last) : chosen(around(place, REACH, REACH)));
  }

  /**
   * An interval that reaches so far to each side of a place, and further if junctions lie there.
   */
  private Extent around(double place, double back, double forth) {
    Extent wide =
        new Extent(place - back, place + forth).showing(junctions(place, back > 0), place);
    return Junctions.uncrowded(problem, wide, place);
  }

  private List<Double> junctions(double start, boolean alsoBefore) {
    return Junctions.worthShowing(problem, start).stream()
        .filter(place -> alsoBefore || place >= start)
        .toList();
  }

  /**
   * The interval after the start of an initial value problem, if it is one whose range has no end.
   */
  public Optional<Extent> onwards() {
    return initialPoint(problem).stream()
        .filter(start -> Math.abs(start) < FARTHEST_START && problem.range().to().isEmpty())
        .mapToObj(start -> around(start, 0, Pace.unusualLength(problem).orElse(REACH)))
        .findFirst();
  }

  /** A range with two ends is shown whole. Any other only narrows the choice. */
  private Extent chosen(Extent wanted) {
    double[] ends =
        problem.range().ends().stream()
            .mapToDouble(Signs::roughly)
            .filter(Double::isFinite)
            .toArray();
    return ends.length == 2 ? new Extent(ends[0], ends[1]) : wanted.keptTo(problem.range());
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

  /** The curves of a plot, and those of its start if that is too brief to be seen in it. */
  public record Scene(List<Curve> whole, List<Curve> closeUp) {}

  /** Curves of solutions. That of an initial value problem spans the time scales of its formula. */
  public Scene solutions(List<Expr> formulas, Function<Extent, List<Curve>> curves) {
    OptionalDouble initial = initialPoint(problem);
    Optional<TimeScales> scales =
        formulas.size() == 1 && formulas.get(0).symbols().equals(Set.of(problem.variable()))
            ? TimeScales.of(formulas.get(0), problem.variable())
            : Optional.empty();
    if (scales.isEmpty()
        || initial.isEmpty()
        || asked.isPresent()
        || problem.range().to().isPresent()
        || !(isInTime() || runsForwards())) {
      return new Scene(solutions(curves), List.of());
    }
    double start = initial.getAsDouble();
    if (!junctions(start, true).isEmpty()) {
      return new Scene(solutions(curves, scales.get().length()), List.of());
    }
    double length = scales.get().lengthFrom(start);
    List<Curve> whole = curves.apply(new Extent(start, start + length));
    if (whole.isEmpty()
        || !whole.get(0).points().stream().allMatch(at -> Double.isFinite(at.y()))) {
      return new Scene(solutions(curves), List.of());
    }
    return new Scene(
        whole,
        scales.get().hiddenIn(length).stream()
            .mapToObj(brief -> curves.apply(new Extent(start, start + brief)))
            .findFirst()
            .orElse(List.of()));
  }

  /** An initial value problem that is linear, or has steps, is followed forwards, as time runs. */
  private boolean runsForwards() {
    return initialPoint(problem).isPresent()
        && (isLinear() || hasStepsOrMemory() || Pace.unusualLength(problem).isPresent());
  }

  private List<Curve> solutions(Function<Extent, List<Curve>> curves) {
    return solutions(curves, Pace.unusualLength(problem).orElse(2 * REACH));
  }

  /** Forwards, they reach at most so far beyond the start or the last junction. */
  private List<Curve> solutions(Function<Extent, List<Curve>> curves, double reach) {
    OptionalDouble start = initialPoint(problem);
    if (start.isEmpty() && !problem.conditions().isEmpty()) {
      return curves.apply(usual());
    }
    double anchor = start.orElseGet(() -> Math.max(usual().from(), Math.min(0, usual().to())));
    boolean forwards = runsForwards();
    List<Double> junctions = junctions(anchor, !forwards || !isInTime());
    double last = junctions.stream().reduce(anchor, Math::max);
    Extent onwards =
        Junctions.uncrowded(
            problem, new Extent(anchor, last + reach).showing(junctions, anchor), anchor);
    List<Curve> found = framed(curves, forwards ? chosen(onwards) : usual(), anchor, junctions);
    return found.isEmpty() && forwards ? framed(curves, usual(), anchor, junctions) : found;
  }

  /**
   * The curves of a system, for as long after its start as it takes them to settle, to grow or to
   * swing a few times. The search begins with an interval that suits the fastest motion.
   *
   * @param rough a cheap stand-in for the curves
   * @param pace the rate of the fastest motion, or 0 if that is not known
   */
  List<Curve> evolving(
      Function<Extent, List<Curve>> curves, Function<Extent, List<Curve>> rough, double pace) {
    OptionalDouble initial = initialPoint(problem);
    if (asked.isPresent()
        || hasStepsOrMemory()
        || problem.range().to().isPresent()
        || (initial.isEmpty() && !problem.conditions().isEmpty())) {
      return solutions(curves);
    }
    double start = initial.orElse(Math.max(0, usual().from()));
    double length = Math.min(2 * REACH, 8 * REACH / pace);
    for (int doubling = 0; doubling < MOST_DOUBLINGS; doubling++) {
      Extent span = new Extent(start, start + length);
      if (Framing.tellsAll(rough.apply(span), span)) {
        break;
      }
      length *= 2;
    }
    Extent span = new Extent(start, start + length);
    return curves.apply(Framing.of(rough.apply(span), span, start));
  }

  /** Curves about a place, on the part of the usual interval in which they are worth seeing. */
  List<Curve> about(double centre, Function<Extent, List<Curve>> curves) {
    return framed(
        curves,
        new Extent(centre - REACH, centre + REACH).keptTo(problem.range()),
        centre,
        List.of());
  }

  /** Curves on an interval that suits the centre of a series. */
  public List<Curve> series(SeriesOutcome.Found found, Function<Extent, List<Curve>> curves) {
    if (found.centre().point().isEmpty()) {
      return curves.apply(asked.orElseGet(() -> chosen(new Extent(1, 10))));
    }
    double centre = Signs.roughly(found.centre().point().get());
    boolean ordinary = found.kind() == SeriesOutcome.Kind.ORDINARY;
    return framed(
        curves,
        new Extent(ordinary ? centre - REACH : centre, centre + REACH).keptTo(problem.range()),
        centre,
        List.of());
  }

  /**
   * The curves on the interval that was asked for, or else on the best part of this one that holds
   * the junctions.
   */
  private List<Curve> framed(
      Function<Extent, List<Curve>> curves, Extent span, double anchor, List<Double> junctions) {
    if (asked.isPresent()) {
      return curves.apply(asked.get());
    }
    List<Curve> wide = curves.apply(span);
    DoubleSummaryStatistics drawn =
        wide.stream()
            .flatMap(curve -> curve.points().stream())
            .filter(at -> Double.isFinite(at.y()))
            .mapToDouble(Plot.Point::x)
            .summaryStatistics();
    List<Double> reached =
        junctions.stream()
            .filter(place -> place > drawn.getMin() && place < drawn.getMax())
            .toList();
    Extent best = Framing.of(wide, span, anchor).showing(reached, anchor);
    if (best.to() - best.from() < (span.to() - span.from()) / 2) {
      return curves.apply(best);
    }
    Predicate<Plot.Point> shown = at -> at.x() > best.from() - 1e-9 && at.x() < best.to() + 1e-9;
    return wide.stream()
        .map(c -> new Curve(c.label(), c.points().stream().filter(shown).toList(), c.setsScale()))
        .toList();
  }

  /** The points that the conditions speak of. */
  static DoubleStream places(GeneralProblem problem) {
    return problem.conditionValues().stream().mapToDouble(value -> Signs.roughly(value.point()));
  }

  /** The point of the conditions, if they are all at one. An integral equation starts at 0. */
  static OptionalDouble initialPoint(GeneralProblem problem) {
    if (problem.conditions().isEmpty() && Junctions.equations(problem).calls(VALUE_AT)) {
      return OptionalDouble.of(0);
    }
    double[] places = places(problem).distinct().toArray();
    return places.length == 1 && Double.isFinite(places[0])
        ? OptionalDouble.of(places[0])
        : OptionalDouble.empty();
  }
}
