package dev.wronski.algebra.series;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A series in rational powers of t, which is x at 0 and 1/x at infinity. Arithmetic keeps track of
 * the remainder, so every term that a result holds is final.
 *
 * @param omega −1 at 0, and 1 at infinity
 * @param terms the coefficients that are not zero, by exponent of t
 * @param order the exponent of t from which nothing is known, or {@link #EXACT}
 */
public record Puiseux(int omega, NavigableMap<Rational, Algebraic> terms, Rational order) {
  /** The order of a finite sum without a remainder. */
  public static final Rational EXACT = Rational.of(1L << 60);

  /** The series of those terms that are not zero and come before the order. */
  public static Puiseux of(int omega, Map<Rational, Algebraic> terms, Rational order) {
    NavigableMap<Rational, Algebraic> kept = new TreeMap<>(terms);
    kept.tailMap(order, true).clear();
    kept.values().removeIf(Algebraic::isZero);
    return new Puiseux(omega, Collections.unmodifiableNavigableMap(kept), order);
  }

  public static Puiseux term(int omega, Rational exponent, Algebraic coefficient) {
    return of(omega, Map.of(exponent, coefficient), EXACT);
  }

  public static Puiseux constant(int omega, long value) {
    return term(omega, ZERO, Algebraic.of(value));
  }

  public boolean isExact() {
    return order.equals(EXACT);
  }

  /** Whether it is exactly zero, and not only as far as it is known. */
  public boolean isZero() {
    return isExact() && terms.isEmpty();
  }

  /** The first exponent of t, or a lower bound for it if no term is known. */
  public Rational valuation() {
    return terms.isEmpty() ? order : terms.firstKey();
  }

  public Algebraic leading() {
    return terms.isEmpty() ? Algebraic.NOUGHT : terms.firstEntry().getValue();
  }

  /** The exponent of x for one of t, or the other way round. */
  public Rational inX(Rational exponent) {
    return omega > 0 ? exponent.negate() : exponent;
  }

  public Puiseux plus(Puiseux other) {
    Map<Rational, Algebraic> sum = new TreeMap<>(terms);
    other.terms.forEach((exponent, value) -> sum.merge(exponent, value, Algebraic::plus));
    return of(omega, sum, order.min(other.order));
  }

  public Puiseux times(long factor) {
    return times(constant(omega, factor));
  }

  public Puiseux times(Puiseux other) {
    return constant(omega, 0).plusProduct(this, other);
  }

  /** This plus a·b, without forming the terms that the remainder would swallow. */
  public Puiseux plusProduct(Puiseux a, Puiseux b) {
    if (a.isZero() || b.isZero()) {
      return this;
    }
    Rational end = order.min(a.moved(b.valuation())).min(b.moved(a.valuation()));
    Map<Rational, Algebraic> sum = new TreeMap<>(terms);
    for (var left : a.terms.entrySet()) {
      Budget.stopIfInterrupted();
      for (var right : b.terms.headMap(end.subtract(left.getKey()), false).entrySet()) {
        sum.merge(
            left.getKey().add(right.getKey()),
            left.getValue().times(right.getValue()),
            Algebraic::plus);
      }
    }
    return of(omega, sum, end);
  }

  private Rational moved(Rational by) {
    return isExact() ? EXACT : order.add(by);
  }

  /** The derivative with respect to x. */
  public Puiseux derivative() {
    Rational step = Rational.of(omega);
    Map<Rational, Algebraic> result = new TreeMap<>();
    terms.forEach((exponent, value) -> result.put(exponent.add(step), value.times(inX(exponent))));
    return of(omega, result, moved(step));
  }

  /** The series with nothing known from this exponent of t on. */
  public Puiseux before(Rational end) {
    return of(omega, terms, order.min(end));
  }

  /** At most this many terms. */
  public Puiseux cut(int count) {
    return terms.keySet().stream().skip(count).findFirst().map(this::before).orElse(this);
  }

  /** The terms as powers of x, dominant first and laid out for printing. */
  public List<Expr> summands(Expr x) {
    List<Expr> summands = new ArrayList<>();
    terms.forEach(
        (exponent, value) -> {
          Expr coefficient = value.expression();
          Rational power = inX(exponent);
          List<Expr> factors = new ArrayList<>(coefficient.factors());
          factors.remove(ONE);
          if (!power.isZero()) {
            factors.add(power.isOne() ? x : new Power(x, power));
          }
          summands.addAll(power.isZero() ? coefficient.terms() : List.of(Product.asGiven(factors)));
        });
    return summands;
  }
}
