package dev.wronski;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Decimals;
import dev.wronski.plot.DirectionField;
import dev.wronski.plot.Plot;
import dev.wronski.plot.Plot.Curve;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.green.GreenNumbers;
import dev.wronski.solve.green.GreenResult;
import dev.wronski.solve.nimage.ImageResult;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plots of results. Each method throws an {@link IllegalArgumentException} that says why if there
 * is nothing to draw.
 */
public final class Graphs {
  private static final int INTERVALS = Sampling.INTERVALS;
  private static final int REACH = 4;

  private final Problem problem;
  private final Symbol x;
  private final Optional<Span> asked;
  private final TimeLimit limit;
  private final Curves sampled;

  /** The interval of the horizontal axis. */
  public record Span(double from, double to) {
    public Span {
      if (!(to - from > 1e-9 * Math.max(1e-90, Math.abs(from)) && to - from < 1e100)) {
        throw new IllegalArgumentException(
            "the interval must run from a lower number to a higher one");
      }
    }

    /** Evenly spaced places, each a short fraction. */
    List<Rational> places() {
      return IntStream.rangeClosed(0, INTERVALS)
          .mapToObj(k -> Decimals.fraction(from + (to - from) * k / INTERVALS, 15))
          .toList();
    }
  }

  Graphs(Problem problem, Optional<Span> asked, TimeLimit limit) {
    this.problem = problem;
    this.x = problem.variable();
    this.asked = asked;
    this.limit = limit;
    this.sampled = new Curves(problem, x);
  }

  /**
   * The solutions; of a family, a few members. Without a formula for y, the values are computed.
   */
  public Plot solution(Outcome outcome) {
    if (!(outcome instanceof Outcome.Solved solved)
        || !solved.solutions().stream()
            .allMatch(solution -> solution.isExplicitFor(problem.unknown()))) {
      return solutions(span -> List.of(sampled.computed(span)));
    }
    List<Expr> formulas =
        Stream.concat(solved.solutions().stream(), solved.singular().stream())
            .filter(solution -> solution.isExplicitFor(problem.unknown()))
            .map(Equation::right)
            .toList();
    return solutions(span -> sampled.solutions(formulas, span));
  }

  /** Formulas in the variable as they are; of a family, a few members. */
  @Internal
  public Plot formulas(List<Expr> formulas) {
    return plot(problem.unknown().name(), () -> sampled.members(formulas, usualSpan()));
  }

  /** A linear initial value problem is followed forwards, as time runs. */
  private Plot solutions(Function<Span, List<Curve>> curves) {
    return plot(
        problem.unknown().name(),
        () -> {
          OptionalDouble start = sampled.initialPoint();
          if (start.isEmpty() && !problem.conditions().isEmpty()) {
            return curves.apply(usualSpan());
          }
          double anchor = start.orElse(0);
          boolean forwards = start.isPresent() && LinearEquation.of(problem).isPresent();
          Span span = forwards ? new Span(anchor, anchor + 2 * REACH) : usualSpan();
          List<Curve> found = framed(curves, span, anchor);
          return found.isEmpty() && forwards ? framed(curves, usualSpan(), anchor) : found;
        });
  }

  /** The curves on the interval that was asked for, or else on the best part of this one. */
  private List<Curve> framed(Function<Span, List<Curve>> curves, Span span, double anchor) {
    if (asked.isPresent()) {
      return curves.apply(asked.get());
    }
    List<Curve> wide = curves.apply(span);
    Span best = Framing.of(wide, span, anchor);
    if (best.to() - best.from() < (span.to() - span.from()) / 2) {
      return curves.apply(best);
    }
    return wide.stream()
        .map(
            curve ->
                new Curve(
                    curve.label(),
                    curve.points().stream()
                        .filter(at -> at.x() > best.from() - 1e-9 && at.x() < best.to() + 1e-9)
                        .toList(),
                    curve.setsScale()))
        .toList();
  }

  /** The direction field of a first-order equation, behind the curves of a plot if there is one. */
  public DirectionField directionField(Optional<Plot> curves) {
    return inTime(
        () ->
            DirectionField.of(
                curves.orElseGet(() -> frame(List.of())),
                curves.map(DirectionField.Window::of).orElseGet(this::window),
                Slopes.of(problem)));
  }

  /**
   * The direction field with solutions on it, in the window of the bare field unless they mostly
   * miss that. If the function has no plot for the interval, integral curves are computed.
   */
  @Internal
  public DirectionField solvedField(Function<Span, Optional<Plot>> solutions) {
    DirectionField.Window window = inTime(this::window);
    Optional<Plot> given = solutions.apply(usualSpan());
    if (given.isPresent() && mostlyMisses(given.get(), window)) {
      return directionField(given);
    }
    return inTime(
        () -> {
          DoubleBinaryOperator slope = Slopes.of(problem);
          return DirectionField.of(
              given.orElseGet(() -> frame(List.of(new IntegralCurves(slope, window).spread()))),
              window,
              slope);
        });
  }

  private static boolean mostlyMisses(Plot plot, DirectionField.Window window) {
    return plot.curves().stream()
            .flatMap(curve -> curve.points().stream())
            .filter(at -> Double.isFinite(at.y()))
            .mapToInt(at -> at.y() >= window.bottom() && at.y() <= window.top() ? 1 : 0)
            .average()
            .orElse(1)
        < 0.15;
  }

  /**
   * The window holds the initial value and the equilibria. It depends on the problem alone, so it
   * gives nothing away.
   */
  private DirectionField.Window window() {
    Span span = usualSpan();
    DoubleStream starts =
        problem.conditions().stream()
            .flatMap(condition -> condition.prescribed().stream())
            .mapToDouble(Signs::roughly)
            .filter(height -> Math.abs(height) < 1e6);
    DoubleSummaryStatistics heights =
        DoubleStream.concat(
                DoubleStream.concat(starts, DoubleStream.of(0)),
                Slopes.equilibria(Slopes.of(problem), span))
            .summaryStatistics();
    if (heights.getMin() > 1 - REACH && heights.getMax() < REACH - 1) {
      return new DirectionField.Window(span.from(), span.to(), -REACH, REACH);
    }
    double margin = Math.max(2, (heights.getMax() - heights.getMin()) / 3);
    return new DirectionField.Window(
        span.from(), span.to(), heights.getMin() - margin, heights.getMax() + margin);
  }

  private Plot frame(List<Curve> curves) {
    return new Plot(title(), x.name(), problem.unknown().name(), curves, false);
  }

  private <T> T inTime(Callable<T> work) {
    return limit
        .run(work)
        .orElseThrow(() -> new IllegalArgumentException("the time limit ran out"));
  }

  private Span usualSpan() {
    return span(points().min().orElse(0));
  }

  /** The computed solution, from the conditions as far as a point. */
  public Plot values(Expr point) {
    return plot(
        problem.unknown().name(),
        () -> {
          DoubleSummaryStatistics reach =
              DoubleStream.concat(points(), DoubleStream.of(Signs.roughly(point)))
                  .summaryStatistics();
          return List.of(
              sampled.computed(
                  asked.orElseGet(
                      () ->
                          reach.getMin() < reach.getMax()
                              ? new Span(reach.getMin(), reach.getMax())
                              : span(reach.getMin()))));
        });
  }

  /** Partial sums against the solution; for a basis, each member against a much longer sum. */
  public Plot partialSums(SeriesOutcome.Found found) {
    return about(found, span -> new PartialSums(problem, sampled).curves(found, span));
  }

  /** Likewise for one member of the basis, counted from 0. */
  @Internal
  public Plot partialSums(SeriesOutcome.Found found, int member) {
    return about(found, span -> new PartialSums(problem, sampled).member(found, member, span));
  }

  /** The curves on an interval that suits the centre of the series. */
  private Plot about(SeriesOutcome.Found found, Function<Span, List<Curve>> curves) {
    return plot(
        problem.unknown().name(),
        () -> {
          if (found.centre().point().isEmpty()) {
            return curves.apply(asked.orElse(new Span(1, 10)));
          }
          double centre = Signs.roughly(found.centre().point().get());
          boolean ordinary = found.kind() == SeriesOutcome.Kind.ORDINARY;
          return framed(
              curves, new Span(ordinary ? centre - REACH : centre, centre + REACH), centre);
        });
  }

  /** G against x for three places of ξ, from formulas if the result has them. */
  public Plot green(GreenResult result) {
    return plot(
        "G",
        () -> {
          Span span = new Span(points().min().orElseThrow(), points().max().orElseThrow());
          List<Rational> places = span.places();
          List<Curve> curves = new ArrayList<>();
          for (int quarter = 1; quarter <= 3; quarter++) {
            Rational xi = places.get(quarter * INTERVALS / 4);
            List<Rational> shown =
                asked.orElse(span).places().stream()
                    .filter(
                        place ->
                            place.compareTo(places.get(0)) >= 0
                                && place.compareTo(places.get(INTERVALS)) <= 0)
                    .toList();
            double[] heights;
            if (result instanceof GreenResult.Formulas g) {
              List<Expr> sides =
                  List.of(g.below().substitute(g.xi(), xi), g.above().substitute(g.xi(), xi));
              heights =
                  shown.stream()
                      .mapToDouble(
                          place ->
                              sampled.height(sides.get(place.compareTo(xi) <= 0 ? 0 : 1), place))
                      .toArray();
            } else {
              heights = GreenNumbers.profile(problem, List.copyOf(shown), xi);
            }
            curves.add(
                new Curve(
                    "ξ = " + Decimals.plain(xi.doubleValue(), 4),
                    Curves.points(shown, heights),
                    true));
          }
          return curves;
        });
  }

  /** The relative residuals of the n-image method, on a logarithmic axis. */
  public Plot residuals(ImageResult.Found found) {
    Plot plot =
        plot(
            "relative residual, N = " + found.terms(),
            () ->
                IntStream.range(0, found.residuals().size())
                    .mapToObj(
                        i ->
                            new Curve(
                                found.name(i).name(),
                                Curves.points(
                                    found.places(),
                                    found.residuals().get(i).stream()
                                        .mapToDouble(
                                            residual -> residual > 0 ? residual : Double.NaN)
                                        .toArray()),
                                true))
                    .toList());
    return new Plot(plot.title(), plot.horizontal(), plot.vertical(), plot.curves(), true);
  }

  private Plot plot(String vertical, Callable<List<Curve>> curves) {
    if (!problem.parameters().isEmpty()) {
      throw new IllegalArgumentException("put numbers for the parameters");
    }
    try {
      Plot plot = new Plot(title(), x.name(), vertical, inTime(curves), false);
      if (plot.isEmpty()) {
        throw new IllegalArgumentException("there are no real values on this interval");
      }
      return plot;
    } catch (DeadEndException | LimitExceededException stuck) {
      throw new IllegalArgumentException(stuck.getMessage(), stuck);
    }
  }

  private String title() {
    return Notation.TEXT.print(problem);
  }

  private DoubleStream points() {
    return problem.conditionValues().stream().mapToDouble(value -> Signs.roughly(value.point()));
  }

  /** The interval asked for, or else that of the conditions, or else one about a place. */
  private Span span(double place) {
    double last = points().max().orElse(place);
    return asked.orElseGet(
        () -> last > place ? new Span(place, last) : new Span(place - REACH, place + REACH));
  }
}
