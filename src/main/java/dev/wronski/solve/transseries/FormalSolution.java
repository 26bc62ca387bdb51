package dev.wronski.solve.transseries;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.series.Algebraic;
import dev.wronski.algebra.series.Puiseux;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The function exp(exponential)·x^power·series, which is exp∫φ with no constant of integration.
 *
 * @param rate the derivative of the logarithm of the first two factors
 */
public record FormalSolution(Puiseux exponential, Algebraic power, Puiseux series, Puiseux rate) {
  /**
   * From φ, known beyond its term in 1/x; the series ends before an exponent of t at the latest.
   */
  static FormalSolution of(Puiseux phi, Rational end) {
    int omega = phi.omega();
    Rational pole = Rational.of(omega);
    Map<Rational, Algebraic> exponential = new TreeMap<>();
    phi.terms()
        .headMap(pole, false)
        .forEach(
            (exponent, value) ->
                exponential.put(
                    exponent.subtract(pole), value.times(phi.inX(exponent).add(ONE).reciprocal())));
    Map<Rational, Algebraic> tail = phi.terms().tailMap(pole, false);
    Rational order =
        phi.isExact()
            ? (tail.isEmpty() ? Puiseux.EXACT : end)
            : end.min(phi.order().subtract(pole));
    // The series solves S′ = tail·S, and each of its terms is added to the later ones when it is
    // known.
    TreeMap<Rational, Algebraic> pending = new TreeMap<>(Map.of(ZERO, Algebraic.UNIT));
    Map<Rational, Algebraic> series = new TreeMap<>();
    while (!pending.isEmpty() && pending.firstKey().compareTo(order) < 0) {
      Budget.stopIfInterrupted();
      Map.Entry<Rational, Algebraic> next = pending.pollFirstEntry();
      Rational at = next.getKey();
      Algebraic value =
          at.isZero() ? next.getValue() : next.getValue().times(phi.inX(at).reciprocal()).reduced();
      series.put(at, value);
      tail.forEach(
          (exponent, factor) ->
              pending.merge(at.add(exponent).subtract(pole), value.times(factor), Algebraic::plus));
    }
    return new FormalSolution(
        Puiseux.of(omega, exponential, Puiseux.EXACT),
        phi.terms().getOrDefault(pole, Algebraic.NOUGHT),
        Puiseux.of(omega, series, order),
        Puiseux.of(omega, phi.terms().headMap(pole, true), Puiseux.EXACT));
  }

  /** Laid out for printing in a variable, with or without the dots. */
  public Expr expression(Expr x, boolean withDots) {
    List<Expr> factors = new ArrayList<>();
    if (!exponential.isZero()) {
      factors.add(Call.asGiven(EXP, Wording.series(exponential, x)));
    }
    if (!power.isZero()) {
      factors.add(power.expression().equals(ONE) ? x : new Power(x, power.expression()));
    }
    Expr sum = withDots ? Wording.series(series, x) : Sum.asGiven(series.summands(x));
    if (!sum.equals(ONE) || factors.isEmpty()) {
      factors.add(sum);
    }
    return Product.asGiven(factors);
  }
}
