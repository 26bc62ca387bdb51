package dev.wronski.picture;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Sum;
import dev.wronski.plot.Plot.Curve;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.solve.series.SeriesSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The curves of a series: its partial sums, and what they approach. */
public record PartialSums(Curves sampled, SeriesOutcome.Found found) {
  private static final int LONG_SUM = 60;

  /** The sums against the solution; for a basis, each member against a much longer sum. */
  public List<Curve> curves(Extent span) {
    if (found.solution().isEmpty()) {
      return againstLongerSums(span);
    }
    List<TruncatedSeries> solution = found.solution().get();
    int terms = solution.stream().mapToInt(TruncatedSeries::terms).max().orElse(1);
    List<Curve> curves = new ArrayList<>();
    try {
      curves.add(sampled.computed(span));
    } catch (IllegalArgumentException fromASingularPoint) {
      curves.add(sum("", longer(terms).solution().orElseThrow(), span, true));
    }
    for (int count : IntStream.of((terms + 3) / 4, (terms + 1) / 2, terms).distinct().toArray()) {
      curves.add(sum("", solution.stream().map(series -> series.cut(count)).toList(), span, false));
    }
    return curves;
  }

  /** One member of the basis, against a much longer sum. */
  public List<Curve> member(int index, Extent span) {
    TruncatedSeries member = found.basis().get(index);
    return List.of(
        sum("", List.of(longer(member.terms()).basis().get(index)), span, true),
        sum("", List.of(member), span, false));
  }

  private List<Curve> againstLongerSums(Extent span) {
    List<TruncatedSeries> longer = longer(found.basis().get(0).terms()).basis();
    List<Curve> curves = new ArrayList<>();
    for (int i = 0; i < longer.size(); i++) {
      String name = sampled.problem().unknown().name() + (i + 1) + ", ";
      curves.add(sum(name, List.of(longer.get(i)), span, true));
      curves.add(sum(name, List.of(found.basis().get(i)), span, false));
    }
    return curves;
  }

  private SeriesOutcome.Found longer(int terms) {
    return SeriesSolver.solve(sampled.problem(), found.centre(), Math.max(terms, LONG_SUM))
            instanceof SeriesOutcome.Found longer
        ? longer
        : found;
  }

  /**
   * A sum that sets the scale is drawn only where it has settled: there its first three quarters
   * agree with it.
   */
  private Curve sum(String name, List<TruncatedSeries> summands, Extent span, boolean setsScale) {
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

    return new Curve(
        name + terms + (terms == 1 ? " term" : " terms") + (setsScale ? ", where settled" : ""),
        CurvePoints.of(height, span, List.of()),
        setsScale);
  }
}
