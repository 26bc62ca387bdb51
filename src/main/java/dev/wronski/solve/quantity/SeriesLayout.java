package dev.wronski.solve.quantity;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Shape;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.verify.series.TermList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Series solutions as they are written in an answer. */
public final class SeriesLayout {
  private SeriesLayout() {}

  /** The sum of series, each with its O-term. */
  public static Expr sum(List<TruncatedSeries> summands) {
    return Sum.asGiven(
        summands.stream().flatMap(series -> series.summands(true).stream()).toList());
  }

  /** The place in the basis of the series that starts with this exponent, and with no logarithm. */
  public static Optional<Integer> member(SeriesOutcome.Found found, Expr exponent) {
    List<TruncatedSeries> basis = found.basis();
    return IntStream.range(0, basis.size())
        .boxed()
        .filter(i -> TermList.isZero(basis.get(i).exponent().minus(exponent)))
        .min(Comparator.comparingInt(i -> basis.get(i).logPower()));
  }

  /** The solution that meets the conditions, or else the general one. */
  public static Expr solution(SeriesOutcome.Found found, int terms) {
    if (found.solution().isPresent()) {
      return sum(found.solution().get());
    }
    List<Expr> summands = new ArrayList<>();
    for (TruncatedSeries member : found.basis()) {
      int ahead =
          found.kind() == SeriesOutcome.Kind.ORDINARY ? Shape.wholePart(member.exponent()) : 0;
      summands.add(
          Product.asGiven(
              List.of(
                  Symbol.of("C" + (summands.size() + 1)),
                  sum(List.of(member.cut(terms - ahead))))));
    }
    found.particular().forEach(series -> summands.addAll(series.summands(true)));
    return Sum.asGiven(summands);
  }
}
