package dev.wronski.problem;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.LogSeries;
import dev.wronski.algebra.series.PowerSeries;
import dev.wronski.algebra.series.Scalars;
import dev.wronski.algebra.series.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The first terms of a series Σ c·t^(exponent + m)·(ln t)^l in the local variable t of a centre.
 *
 * @param coefficients for each l from 0, the list of c for each m from 0. They are in lowest terms,
 *     but a very long fraction is an integer over an integer and not canonical
 */
public record TruncatedSeries(Centre centre, Expr exponent, List<List<Expr>> coefficients) {
  /** Drops the highest powers of the logarithm where they do not occur. */
  public TruncatedSeries {
    int logs = coefficients.size();
    while (logs > 1 && coefficients.get(logs - 1).stream().allMatch(Expr::isZero)) {
      logs--;
    }
    coefficients = coefficients.stream().limit(logs).map(List::copyOf).toList();
  }

  /** The series is right through the power exponent + terms − 1. */
  public int terms() {
    return coefficients.get(0).size();
  }

  /** The highest power of the logarithm in these terms. */
  public int logPower() {
    return coefficients.size() - 1;
  }

  /** The same series with at most so many terms. */
  public TruncatedSeries cut(int terms) {
    return new TruncatedSeries(
        centre,
        exponent,
        coefficients.stream().map(row -> row.subList(0, Math.min(terms, terms()))).toList());
  }

  /**
   * The terms as an expression in x, laid out as in a book: logarithms first, powers ascending.
   * Make it {@link Expr#canonical} before computing with it.
   */
  public Expr expression() {
    return Sum.asGiven(summands(false));
  }

  /** The summands of {@link #expression}; if wanted, each power series ends in its O-term. */
  public List<Expr> summands(boolean withRemainders) {
    boolean whole = exponent instanceof Rational number && number.isInteger();
    Expr first = whole ? exponent : Rational.ZERO;
    List<Expr> summands = new ArrayList<>();
    for (int log = logPower(); log >= 0; log--) {
      Expr sign = centre.direction() < 0 && log % 2 == 1 ? MINUS_ONE : ONE;
      List<Expr> powers = new ArrayList<>();
      for (int m = 0; m < terms(); m++) {
        Expr coefficient = coefficients.get(log).get(m);
        if (!coefficient.isZero()) {
          powers.add(product(sign, coefficient, centre.power(first.plus(Rational.of(m)))));
        }
      }
      if (withRemainders) {
        powers.add(Remainder.of(Remainder.BIG_O, centre.power(first.plus(Rational.of(terms())))));
      }
      if (whole && log == 0) {
        summands.addAll(powers);
      } else if (!powers.isEmpty()) {
        summands.add(
            product(
                whole ? ONE : centre.power(exponent), Sum.asGiven(powers), centre.logarithm(log)));
      }
    }
    return summands;
  }

  private static Expr product(Expr... factors) {
    return Product.asGiven(Stream.of(factors).filter(factor -> !factor.equals(ONE)).toList());
  }

  /** The terms as a finite series to compute with. */
  public <T> LogSeries<T> in(Scalars<T> scalars) {
    Map<Shape, PowerSeries<T>> parts = new LinkedHashMap<>();
    for (int log = 0; log <= logPower(); log++) {
      parts.put(
          Shape.of(exponent, log),
          PowerSeries.of(
              scalars,
              Shape.wholePart(exponent),
              coefficients.get(log).stream().map(scalars::of).toList()));
    }
    return new LogSeries<>(scalars, parts);
  }
}
