package dev.wronski.numeric.special;

import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Bound;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.IndeterminateException;
import java.util.function.UnaryOperator;

/**
 * How far a function moves over a ball. A series whose terms cancel magnifies the radius of its
 * argument, whatever the precision; so a large argument is replaced by its midpoint, and the radius
 * is accounted for here.
 */
final class Variation {
  /** Up to 2 to this power, too little cancels for the detour to pay. */
  private static final int SMALL_MAGNITUDE = 1;

  private static final Bound ABOVE_E = Bound.above(3, 0);

  private Variation() {}

  static boolean needsMidpoint(Complex z) {
    return !z.isExact() && z.magnitude() > SMALL_MAGNITUDE;
  }

  /** f(z) = f(m) + (z − m)·(the mean of f′ on the segment), and a rectangle is convex. */
  static Complex byMeanValue(
      Complex z, UnaryOperator<Complex> function, UnaryOperator<Complex> derivative, int prec) {
    if (!needsMidpoint(z)) {
      return function.apply(z);
    }
    Complex offset =
        new Complex(Ball.ZERO.widen(z.re().radius()), Ball.ZERO.widen(z.im().radius()));
    Complex change = derivative.apply(z).multiply(offset, prec);
    return function.apply(z.midpoint()).add(change, prec);
  }

  /**
   * A bound of |y| and |y′| over the ball z, from their values at its midpoint, where y″ = py′ + qy
   * and |p| + |q| ≤ coefficients. By Gronwall's inequality the larger of the two grows at most like
   * e^(Lr) over a distance r, with L = 1 + coefficients.
   */
  static Bound ofSolution(Complex z, Complex value, Complex slope, Bound coefficients) {
    if (coefficients.add(Bound.ONE).multiply(z.radius()).exceeds(Bound.ONE)) {
      throw new IndeterminateException("an argument is not known accurately enough");
    }
    return value.upperBound().add(slope.upperBound()).multiply(ABOVE_E);
  }

  /** Widens the value at the midpoint of z for a function that is real on all of z or nowhere. */
  static Complex bySlope(Complex z, Complex value, Bound slope) {
    return value.widen(slope.multiply(z.radius()), z.isReal() && value.isReal());
  }
}
