package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.verify.fourier.TermRange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out series as a book does. The results are for showing: they are not canonical. */
final class SumLayout {
  private SumLayout() {}

  /** The coefficient and then the mode. */
  static Expr term(Expr coefficient, Expr mode) {
    return mode.equals(ONE)
        ? coefficient
        : new Product(
            Stream.concat(coefficient.factors().stream(), mode.factors().stream()).toList());
  }

  /** A closed part, then the terms that stand alone, then one Σ for each range. */
  static Expr sum(Expr closed, List<TermRange> runs) {
    List<Expr> terms = new ArrayList<>(closed.isZero() ? List.of() : closed.terms());
    Map<TermRange, List<Expr>> ranges = new LinkedHashMap<>();
    for (TermRange run : runs) {
      if (run.term().has(run.index())) {
        ranges.computeIfAbsent(run.with(ZERO), range -> new ArrayList<>()).add(run.term());
      } else {
        terms.addAll(run.term().terms());
      }
    }
    ranges.forEach((range, summands) -> terms.add(series(range, summands)));
    terms.removeIf(Expr::isZero);
    return Sum.asGiven(terms);
  }

  /** A factor that is free of the index stands in front, if the range has just one kind of term. */
  private static Expr series(TermRange range, List<Expr> summands) {
    WholeIndex whole = new WholeIndex(range.index());
    if (summands.size() > 1) {
      return range.with(whole.arranged(Sum.asGiven(summands))).sum();
    }
    Map<Boolean, List<Expr>> parts =
        summands.get(0).factors().stream()
            .collect(Collectors.partitioningBy(factor -> factor.has(range.index())));
    List<Expr> factors = new ArrayList<>(requireNonNull(parts.get(false)));

    Expr sum = range.with(whole.arranged(Product.asGiven(requireNonNull(parts.get(true))))).sum();
    return scaled(Expr.product(factors), sum);
  }

  /** A canonical factor before a sum or an integral. */
  static Expr scaled(Expr factor, Expr operand) {
    if (factor.coefficient().signum() < 0) {
      return new Product(List.of(MINUS_ONE, scaled(factor.times(-1), operand)));
    }

    return factor.equals(ONE) ? operand : new Product(List.of(factor, operand));
  }

  /** The modes with their coefficients, without those that are zero. */
  static Expr combination(List<Expr> coefficients, List<Expr> modes) {
    return Sum.asGiven(
        IntStream.range(0, modes.size())
            .filter(k -> !coefficients.get(k).isZero())
            .boxed()
            .sorted(Comparator.comparing(k -> coefficients.get(k).coefficient().signum() < 0))
            .map(k -> term(coefficients.get(k), modes.get(k)))
            .toList());
  }
}
