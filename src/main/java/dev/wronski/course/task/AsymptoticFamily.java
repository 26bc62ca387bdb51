package dev.wronski.course.task;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.problem.Remainder;
import dev.wronski.verify.identity.Identity;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One formal solution: an exponential, times a power of x, times a series. */
record AsymptoticFamily(Symbol x, Expr exponential, Puiseux series, Expr power) {
  boolean hasFirstTerm(Expr term) {
    return Mark.holds(new Identity(List.of(), ONE).of(term, shown(1, false)));
  }

  boolean hasExponential(Expr factor) {
    return Mark.holds(new Identity(List.of(), ONE).of(factor, exponential));
  }

  /** With so many terms of the series, laid out for printing. */
  Expr shown(int length, boolean withDots) {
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
}
