package dev.wronski.notation.text;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.EXP;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import java.math.BigInteger;

/** The sizes beyond which text is refused. All are far above what a course needs. */
public final class InputLimits {
  static final int LENGTH = 10_000;
  public static final int NESTING = 60;
  public static final int ORDER = 50;
  public static final int UNKNOWNS = 30;
  public static final int DIGITS = 10_000;

  /** The most nodes of one factor, with its abbreviations written out. */
  public static final int PARTS = 20_000;

  private InputLimits() {}

  /** Whether a power of numbers would have more than {@link #DIGITS} digits. */
  public static boolean isTooLarge(Power power) {
    return !power.anyMatch(Symbol.class::isInstance) && !(Math.abs(digits(power)) <= DIGITS);
  }

  /** Roughly the decimal logarithm of a constant's size. */
  private static double digits(Expr constant) {
    if (constant instanceof Rational number) {
      return number.isZero() ? 0 : digits(number.numerator().abs()) - digits(number.denominator());
    } else if (constant instanceof Power power) {
      double base = digits(power.base());
      double sign = Signs.of(power.exponent()) < 0 ? -1 : 1;
      return base == 0 ? 0 : sign * base * Math.pow(10, digits(power.exponent()));
    } else if (constant instanceof Product) {
      return constant.parts().stream().mapToDouble(InputLimits::digits).sum();
    } else if (constant instanceof Sum) {
      return constant.parts().stream().mapToDouble(InputLimits::digits).max().orElse(0);
    } else if (constant.is(EXP)) {
      return Math.log10(Math.E) * Math.pow(10, digits(constant.parts().get(0)));
    }
    return constant == PI ? Math.log10(Math.PI) : 0;
  }

  private static double digits(BigInteger number) {
    int shift = Math.max(0, number.bitLength() - 60);
    return Math.log10(number.shiftRight(shift).doubleValue()) + shift * Math.log10(2);
  }
}
