package dev.wronski.verify.transform;

import static dev.wronski.algebra.Constant.INFINITY;
import static dev.wronski.algebra.Function.CHI;
import static dev.wronski.algebra.Function.EI;
import static dev.wronski.algebra.Function.SHI;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Rational;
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
record DampedIntegral(Evaluator evaluator, Binding integral, Rational reach, int precision) {

  private static final int ROUGH = 24;
  private static final int NEGLIGIBLE = 42;

  /** The ends at 0 that are tried, as powers of 1/2. The first suit a factor such as e^(-1/t). */
  private static final int[] CUTS = {4, 6, 8, 11, 14, 32, 64, 96, 128, 160};

  Complex value() {
    Expr end = integral.from().plus(reach);
    Complex tail = bound(end, INFINITY);
    try {
      return value(withPoleOutside().between(integral.from(), end), precision).add(tail, precision);
    } catch (IndeterminateException atTheStart) {
      return towardsZero(end).add(tail, precision);
    }
  }

  /** From 0 to the end, in stretches towards 0, until a bound shows that the rest is negligible. */
  private Complex towardsZero(Expr end) {
    Binding analytic = integral.with(integral.body().rewrite(DampedIntegral::offTheCut));
    Complex total = Complex.ZERO;
    Expr reached = end;
    for (int cut : integral.from().isZero() ? CUTS : new int[0]) {
      Expr near = TWO.pow(-cut);
      total = total.add(value(analytic.between(near, reached), precision), precision);
      reached = near;
      Complex head = bound(ZERO, near);
      if (head.magnitude() < total.magnitude() - NEGLIGIBLE) {
        return total.add(head, precision);
      }
    }
    throw new IndeterminateException("an integral is not known to converge at its start");
  }

  /**
   * Ei(-u) lies on a branch cut, where no complex box can be evaluated. Chi(u) - Shi(u) does not.
   */
  private static Expr offTheCut(Expr node) {
    Expr u = node.is(EI) ? node.parts().get(0).negate() : ZERO;
    return u.coefficient().signum() > 0 ? CHI.of(u).minus(SHI.of(u)) : node;
  }

  /** In (1 - cos t)/t² the bracket is seen to vanish at 0, but not in 1/t² - (cos t)/t². */
  private Binding withPoleOutside() {
    Symbol v = integral.letter();
    List<Expr> terms = PartialExpansion.of(integral.body(), v::equals);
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

  /** A ball about 0 that holds the integral between these ends. */
  private Complex bound(Expr from, Expr to) {
    Majorant majorant = new Majorant(integral.letter());
    Complex total = Complex.ZERO;
    for (Expr term : PartialExpansion.of(integral.body(), integral.letter()::equals)) {
      Complex size = value(integral.with(Expansion.of(majorant.of(term))).between(from, to), ROUGH);
      total = total.widen(size.upperBound());
    }
    return total;
  }

  private Complex value(Binding part, int bits) {
    return evaluator.value(part.expression(), bits);
  }
}
