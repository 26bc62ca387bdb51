package dev.wronski;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import dev.wronski.plot.Plot;
import dev.wronski.plot.Plot.Curve;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.green.GreenNumbers;
import dev.wronski.solve.green.GreenResult;
import dev.wronski.solve.nimage.ImageResult;
import dev.wronski.solve.series.SeriesSolver;
import dev.wronski.solve.value.Values;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plots of results. Each method throws an {@link IllegalArgumentException} that says why if there
 * is nothing to draw.
 */
public final class Graphs {
  private static final int INTERVALS = 240;
  private static final int PRECISION = 256;
  private static final int LONG_SUM = 60;
  private static final int REACH = 4;

  private final Problem problem;
  private final Symbol x;
  private final Optional<Span> asked;
  private final TimeLimit limit;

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
          .mapToObj(
              k ->
                  Rational.of(
                      new BigDecimal(
                          from + (to - from) * k / INTERVALS,
                          new MathContext(15, RoundingMode.HALF_EVEN))))
          .toList();
    }
  }

  Graphs(Problem problem, Optional<Span> asked, TimeLimit limit) {
    this.problem = problem;
    this.x = problem.variable();
    this.asked = asked;
    this.limit = limit;
  }

  /**
   * The solutions; of a family, a few members. Without a formula for y, the values are computed.
   */
  public Plot solution(Outcome outcome) {
    return plot(
        problem.unknown().name(),
        () -> {
          Span span = span(points().min().orElse(0));
          if (!(outcome instanceof Outcome.Solved solved)
              || !solved.solutions().stream()
                  .allMatch(solution -> solution.isExplicitFor(problem.unknown()))) {
            return List.of(computed(span));
          }
          return Stream.concat(solved.solutions().stream(), solved.singular().stream())
              .filter(solution -> solution.isExplicitFor(problem.unknown()))
              .flatMap(solution -> members(solution.right(), span))
              .toList();
        });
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
              computed(
                  asked.orElseGet(
                      () ->
                          reach.getMin() < reach.getMax()
                              ? new Span(reach.getMin(), reach.getMax())
                              : span(reach.getMin()))));
        });
  }

  /** Partial sums against the solution; for a basis, each member against a much longer sum. */
  public Plot partialSums(SeriesOutcome.Found found) {
    return plot(
        problem.unknown().name(),
        () -> {
          Span span =
              asked.orElseGet(
                  () ->
                      found
                          .centre()
                          .point()
                          .map(Signs::roughly)
                          .map(
                              centre ->
                                  new Span(
                                      found.kind() == SeriesOutcome.Kind.ORDINARY
                                          ? centre - REACH
                                          : centre,
                                      centre + REACH))
                          .orElse(new Span(1, 10)));
          if (found.solution().isEmpty()) {
            return againstLongerSums(found, span);
          }
          List<TruncatedSeries> solution = found.solution().get();
          int terms = solution.stream().mapToInt(TruncatedSeries::terms).max().orElse(1);
          List<Curve> curves = new ArrayList<>();
          try {
            curves.add(computed(span));
          } catch (IllegalArgumentException fromASingularPoint) {
            curves.add(sum("", longer(found, terms).solution().orElseThrow(), span, true));
          }
          IntStream.of((terms + 3) / 4, (terms + 1) / 2, terms)
              .distinct()
              .forEach(
                  count ->
                      curves.add(
                          sum(
                              "",
                              solution.stream().map(series -> series.cut(count)).toList(),
                              span,
                              false)));
          return curves;
        });
  }

  private List<Curve> againstLongerSums(SeriesOutcome.Found found, Span span) {
    List<TruncatedSeries> longer = longer(found, found.basis().get(0).terms()).basis();
    List<Curve> curves = new ArrayList<>();
    for (int i = 0; i < longer.size(); i++) {
      String name = problem.unknown().name() + (i + 1) + ", ";
      curves.add(sum(name, List.of(longer.get(i)), span, true));
      curves.add(sum(name, List.of(found.basis().get(i)), span, false));
    }
    return curves;
  }

  private SeriesOutcome.Found longer(SeriesOutcome.Found found, int terms) {
    return SeriesSolver.solve(problem, found.centre(), Math.max(terms, LONG_SUM))
            instanceof SeriesOutcome.Found longer
        ? longer
        : found;
  }

  /**
   * A sum that sets the scale is drawn only where it has settled: there its first three quarters
   * agree with it.
   */
  private Curve sum(String name, List<TruncatedSeries> summands, Span span, boolean setsScale) {
    int terms = summands.stream().mapToInt(TruncatedSeries::terms).max().orElse(0);
    IntFunction<Expr> cut =
        count ->
            Sum.asGiven(summands.stream().map(series -> series.cut(count).expression()).toList());
    List<Plot.Point> points = new ArrayList<>(points(cut.apply(terms), span));
    if (setsScale) {
      List<Plot.Point> shorter = points(cut.apply(terms - terms / 4), span);
      IntStream.range(0, points.size())
          .filter(
              k ->
                  !(Math.abs(points.get(k).y() - shorter.get(k).y())
                      <= 1e-3 * (1 + Math.abs(shorter.get(k).y()))))
          .forEach(k -> points.set(k, new Plot.Point(points.get(k).x(), Double.NaN)));
    }
    return new Curve(
        name
            + terms
            + (terms == 1 ? " term" : " terms")
            + (setsScale ? ", where the sum has settled" : ""),
        points,
        setsScale);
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
                          place -> height(sides.get(place.compareTo(xi) <= 0 ? 0 : 1), place))
                      .toArray();
            } else {
              heights = GreenNumbers.profile(problem, List.copyOf(shown), xi);
            }
            curves.add(
                new Curve(
                    "ξ = "
                        + new BigDecimal(
                                xi.doubleValue(), new MathContext(4, RoundingMode.HALF_EVEN))
                            .stripTrailingZeros()
                            .toPlainString(),
                    points(shown, heights),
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
                                points(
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
    String title =
        Stream.concat(
                Stream.of(Notation.TEXT.print(problem.equation())),
                problem.conditions().stream()
                    .map(condition -> Notation.TEXT.print(condition.sentence())))
            .collect(Collectors.joining(", "));
    try {
      Plot plot =
          new Plot(
              title,
              x.name(),
              vertical,
              limit
                  .run(curves)
                  .orElseThrow(() -> new IllegalArgumentException("the time limit ran out")),
              false);
      if (plot.isEmpty()) {
        throw new IllegalArgumentException("there are no real values on this interval");
      }
      return plot;
    } catch (DeadEndException | LimitExceededException stuck) {
      throw new IllegalArgumentException(stuck.getMessage(), stuck);
    }
  }

  private DoubleStream points() {
    return problem.conditions().stream()
        .flatMap(condition -> condition.values().stream())
        .mapToDouble(value -> Signs.roughly(value.point()));
  }

  /** The interval asked for, or else that of the conditions, or else one about a place. */
  private Span span(double place) {
    double last = points().max().orElse(place);
    return asked.orElseGet(
        () -> last > place ? new Span(place, last) : new Span(place - REACH, place + REACH));
  }

  /** A formula's curve; with constants, its curves for a few values of them. */
  private Stream<Curve> members(Expr formula, Span span) {
    List<Symbol> constants =
        formula.symbols().stream().filter(symbol -> !symbol.equals(x)).toList();
    Stream<Map<Symbol, Expr>> choices =
        constants.isEmpty()
            ? Stream.of(Map.of())
            : constants.size() == 1
                ? IntStream.rangeClosed(-1, 2)
                    .mapToObj(value -> Map.of(constants.get(0), Rational.of(value)))
                : constants.stream()
                    .map(
                        one ->
                            constants.stream()
                                .collect(
                                    Collectors.toMap(
                                        constant -> constant,
                                        constant -> Rational.of(constant.equals(one) ? 1 : 0))));
    return choices
        .map(
            choice ->
                new Curve(
                    constants.stream()
                            .map(
                                constant ->
                                    constant.name()
                                        + " = "
                                        + Notation.TEXT.print(constant.substitute(choice))
                                        + " in ")
                            .collect(Collectors.joining())
                            .replaceAll(" in (?!$)", ", ")
                        + Notation.TEXT.print(new Equation(problem.unknown(), formula)),
                    points(formula.substituteAsGiven(choice), span),
                    true))
        .filter(curve -> curve.points().stream().anyMatch(point -> Double.isFinite(point.y())));
  }

  private Curve computed(Span span) {
    if (problem.conditions().isEmpty()) {
      throw new IllegalArgumentException(
          "there is no formula for " + problem.unknown().name() + ", so give conditions");
    }
    try {
      List<Rational> places = span.places();
      return new Curve(
          "the solution, computed",
          points(
              places,
              Values.table(problem, places.stream().mapToDouble(Rational::doubleValue).toArray())),
          true);
    } catch (DeadEndException stuck) {
      throw new IllegalArgumentException(stuck.getMessage(), stuck);
    }
  }

  private List<Plot.Point> points(Expr formula, Span span) {
    List<Rational> places = span.places();
    return points(places, places.stream().mapToDouble(place -> height(formula, place)).toArray());
  }

  private static List<Plot.Point> points(List<Rational> places, double[] heights) {
    return IntStream.range(0, heights.length)
        .mapToObj(k -> new Plot.Point(places.get(k).doubleValue(), heights[k]))
        .toList();
  }

  /** In ball arithmetic, so that cancellation leaves a gap and not a false curve. */
  private double height(Expr formula, Rational place) {
    try {
      Complex value =
          new Evaluator(new Budget(10_000_000))
              .at(
                  Map.of(x, Series.constant(Complex.of(place, PRECISION))),
                  1,
                  PRECISION,
                  node -> false)
              .of(formula)
              .value();
      boolean sure = value.re().accurateBits() > 20 || value.re().magnitude() < -PRECISION / 2;
      return sure && value.im().containsZero() ? value.re().doubleValue() : Double.NaN;
    } catch (NotRealException | IndeterminateException | ArithmeticException undefined) {
      return Double.NaN;
    }
  }
}
