package dev.wronski.numeric.special;

import dev.wronski.algebra.Budget;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Bound;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.RealFunctions;

/**
 * The principal real solution of w·eʷ = x, for x > −1/e. Newton's method guesses it. Since w·eʷ
 * rises for w > −1, a change of sign of w·eʷ − x around the guess then proves an enclosure.
 */
final class LambertW {
  private static final int MAX_NEWTON_STEPS = 40;
  private static final int MAX_WIDENINGS = 8;

  private LambertW() {}

  static Complex value(Complex z, int prec) {
    if (z.isExactZero()) {
      return z;
    }
    Ball x = z.re();
    if (!z.isReal() || (x.certainSign() <= 0 && aboveBranchPoint(x, prec).certainSign() <= 0)) {
      throw new IndeterminateException("LambertW is evaluated only at real numbers above -1/e");
    }
    Ball guess = firstGuess(x.midpoint(), prec);
    // The digits of w before the point are lost in eʷ, and near −1 the slope 1 + w is small.
    long lost = Math.abs(Ball.ONE.add(guess, prec).magnitude());
    int work = prec + 16 + 2 * HypergeometricSeries.affordable((double) lost);
    return Complex.of(enclose(newton(guess, x.midpoint(), work), x, work));
  }

  /** ex + 1. */
  private static Ball aboveBranchPoint(Ball x, int prec) {
    return RealFunctions.exp(Ball.ONE, 2 * prec).multiply(x, 2 * prec).add(Ball.ONE, 2 * prec);
  }

  private static Ball firstGuess(Ball x, int prec) {
    double size = x.doubleValue();
    if (size < -0.25) {
      Ball root = aboveBranchPoint(x, prec).scaleByPowerOfTwo(1).sqrt(prec);
      return root.subtract(Ball.ONE, 2 * prec).midpoint();
    }
    int rough = 80;
    if (size < 3) {
      return RealFunctions.logOfOnePlus(x, rough).midpoint();
    }
    Ball log = RealFunctions.log(x, rough);
    return log.subtract(RealFunctions.log(log, rough), rough).midpoint();
  }

  private static Ball newton(Ball guess, Ball x, int prec) {
    Ball w = guess;
    for (int i = 0; i < MAX_NEWTON_STEPS; i++) {
      Budget.stopIfInterrupted();
      Ball step = newtonStep(w, x, prec);
      if (step.containsZero()) {
        break;
      }
      w = w.subtract(step, prec + 8).midpoint();
    }
    return w;
  }

  /** (w·eʷ − x)/((1 + w)eʷ), which for w > −1 has the sign of w − W(x). */
  private static Ball newtonStep(Ball w, Ball x, int prec) {
    return w.subtract(x.multiply(RealFunctions.exp(w.negate(), prec), prec), prec)
        .divide(Ball.ONE.add(w, prec), prec);
  }

  private static Ball enclose(Ball w, Ball x, int prec) {
    Bound radius =
        newtonStep(w, x, prec).upperBound().add(w.upperBound().scaleByPowerOfTwo(4L - prec));
    for (int i = 0; i < MAX_WIDENINGS; i++) {
      radius = radius.scaleByPowerOfTwo(1);
      Ball left = w.subtract(radius.toBall(), prec);
      Ball right = w.add(radius.toBall(), prec);
      if (Ball.ONE.add(left, prec).certainSign() > 0
          && newtonStep(left, x, prec).certainSign() < 0
          && newtonStep(right, x, prec).certainSign() > 0) {
        return w.widen(radius);
      }
    }
    throw new IndeterminateException("the argument of LambertW is not known accurately enough");
  }
}
