package dev.wronski.verify.transform;

import static dev.wronski.algebra.Constant.INFINITY;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Summands;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import java.util.List;

/**
 * Encloses an integral whose integrand dies down exponentially. Its far end is bounded by a {@link
 * Majorant}, and so is its end at 0 if the integrand has no power law there.
 *
 * @param reach the distance over which the integrand falls below what the precision sees
 */
record DampedIntegral(Evaluator evaluator, Binding integral, Rational reach) {
  static final int PRECISION = 56;
  private static final int ROUGH = 24;

  /** The ends at 0 that are tried, as powers of 1/2. The first suit a factor such as e^(-1/t). */
  private static final int[] CUTS = {4, 6, 8, 11, 14, 40, 70, 140};

  Complex value() {
    Expr end = integral.from().plus(reach);
    Complex tail = bound(end, INFINITY);
    try {
      return value(withPoleOutside().between(integral.from(), end), PRECISION).add(tail, PRECISION);
    } catch (IndeterminateException atTheStart) {
      for (int cut : integral.from().isZero() ? CUTS : new int[0]) {
        Complex head = bound(ZERO, TWO.pow(-cut));
        if (head.magnitude() < -PRECISION) {
          return inLogarithm(TWO.pow(-cut), end).add(head, PRECISION).add(tail, PRECISION);
        }
      }
      throw atTheStart;
    }
  }

  /** In (1 - cos t)/t² the bracket is seen to vanish at 0, but not in 1/t² - (cos t)/t². */
  private Binding withPoleOutside() {
    Symbol v = integral.letter();
    List<Expr> terms = Summands.of(integral.body(), v::equals);
    Rational lowest =
        terms.stream()
            .flatMap(term -> term.factors().stream())
            .filter(factor -> factor.base().equals(v) && factor.exponent() instanceof Rational)
            .map(factor -> (Rational) factor.exponent())
            .reduce(ZERO, Rational::min);
    Expr pole = v.pow(lowest);
    return integral.with(
        Expr.sum(terms.stream().map(term -> term.over(pole)).toList()).times(pole));
  }

  private Complex inLogarithm(Expr from, Expr to) {
    Expr exponential = EXP.of(integral.letter());
    return value(
        integral
            .with(integral.at(exponential).times(exponential))
            .between(LOG.of(from), LOG.of(to)),
        PRECISION);
  }

  /** A ball about 0 that holds the integral between these ends. */
  private Complex bound(Expr from, Expr to) {
    Majorant majorant = new Majorant(integral.letter());
    Complex total = Complex.ZERO;
    for (Expr term : Summands.of(integral.body(), integral.letter()::equals)) {
      Complex size = value(integral.with(Expansion.of(majorant.of(term))).between(from, to), ROUGH);
      total = total.widen(size.upperBound());
    }
    return total;
  }

  private Complex value(Binding part, int precision) {
    return evaluator.value(part.expression(), precision);
  }
}
