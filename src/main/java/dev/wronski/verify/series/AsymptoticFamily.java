package dev.wronski.verify.series;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.problem.Remainder;
import dev.wronski.verify.identity.Identity;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One formal solution: an exponential, times a power of x, times a series. */
public record AsymptoticFamily(Symbol x, Expr exponential, Puiseux series, Expr power) {
  public boolean hasFirstTerm(Expr term) {
    return Identity.holds(new Identity(List.of(), ONE).of(term, shown(1, false)));
  }

  public boolean hasExponential(Expr factor) {
    return Identity.holds(new Identity(List.of(), ONE).of(factor, exponential));
  }

  /** With so many terms of the series, laid out for printing. */
  public Expr shown(int length, boolean withDots) {
    Puiseux start = series.cut(length);
    List<Expr> summands = new ArrayList<>(start.summands(x));
    if (withDots && !start.isExact()) {
      summands.add(Remainder.DOTS);
    }
    return Product.asGiven(
        Stream.of(exponential, x.pow(power), Sum.asGiven(summands))
            .filter(factor -> !factor.equals(ONE))
            .toList());
  }

  /** Whether it has so many terms, real powers and no free constant. */
  public boolean isCheckable(Set<Symbol> parameters, int terms) {
    Set<Symbol> symbols = shown(Integer.MAX_VALUE, false).symbols();
    symbols.removeAll(parameters);
    symbols.remove(x);
    return symbols.isEmpty()
        && !Double.isNaN(Signs.roughly(power))
        && (series.isExact() || series.terms().size() >= terms);
  }
}
