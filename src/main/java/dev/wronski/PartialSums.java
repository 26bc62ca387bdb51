package dev.wronski;

import dev.wronski.Graphs.Span;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Sum;
import dev.wronski.plot.Plot;
import dev.wronski.plot.Plot.Curve;
import dev.wronski.problem.Problem;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.solve.series.SeriesSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The curves of a series: its partial sums, and what they approach. */
record PartialSums(Problem problem, Curves sampled) {
  private static final int LONG_SUM = 60;

  List<Curve> curves(SeriesOutcome.Found found, Span span) {
    if (found.solution().isEmpty()) {
      return againstLongerSums(found, span);
    }
    List<TruncatedSeries> solution = found.solution().get();
    int terms = solution.stream().mapToInt(TruncatedSeries::terms).max().orElse(1);
    List<Curve> curves = new ArrayList<>();
    try {
      curves.add(sampled.computed(span));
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
  }

  /** One member of the basis, against a much longer sum. */
  List<Curve> member(SeriesOutcome.Found found, int index, Span span) {
    TruncatedSeries member = found.basis().get(index);
    return List.of(
        sum("", List.of(longer(found, member.terms()).basis().get(index)), span, true),
        sum("", List.of(member), span, false));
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
    Expr whole = cut.apply(terms);
    Expr shorter = cut.apply(terms - terms / 4);
    DoubleUnaryOperator height =
        place -> {
          double sum = sampled.height(whole, place);
          return !setsScale
                  || Math.abs(sum - sampled.height(shorter, place)) <= 1e-3 * (1 + Math.abs(sum))
              ? sum
              : Double.NaN;
        };
    List<Plot.Point> points =
        Sampling.withGaps(
            Sampling.resolved(places -> Arrays.stream(places).map(height).toArray(), span), height);
    return new Curve(
        name + terms + (terms == 1 ? " term" : " terms") + (setsScale ? ", where settled" : ""),
        points,
        setsScale);
  }
}
