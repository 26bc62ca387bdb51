package dev.wronski.algebra;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;

import java.util.function.Predicate;

/** Signs that can be read off an expression's shape. */
public final class Signs {
  private final Predicate<Symbol> positive;

  private Signs(Predicate<Symbol> positive) {
    this.positive = positive;
  }

  /** 1 or -1 if the expression has that sign wherever it is real and not zero; 0 if unknown. */
  public static int of(Expr expression) {
    return assuming(expression, symbol -> false);
  }

  /** Likewise, taking some symbols as positive. */
  public static int assuming(Expr expression, Predicate<Symbol> positive) {
    return expression.has(Constant.I) ? 0 : new Signs(positive).sign(expression);
  }

  /** A floating-point value of an elementary constant, for choosing among forms; else NaN. */
  public static double roughly(Expr node) {
    return new FloatingPoint().compile(node).applyAsDouble(0);
  }

  private int sign(Expr node) {
    if (node instanceof Rational number) {
      return number.signum();
    } else if (node instanceof Symbol symbol) {
      return positive.test(symbol) ? 1 : 0;
    } else if (node instanceof Product) {
      return node.parts().stream().mapToInt(this::sign).reduce(1, (a, b) -> a * b);
    } else if (node instanceof Sum) {
      int first = sign(node.parts().get(0));
      return node.parts().stream().skip(1).allMatch(term -> sign(term) == first) ? first : 0;
    } else if (node instanceof Power power) {
      return signOfPower(power);
    }
    return node == PI || node.is(EXP) || node.is(COSH) || node.is(ABS) ? 1 : 0;
  }

  private int signOfPower(Power power) {
    int base = sign(power.base());
    if (!(power.exponent() instanceof Rational exponent)) {
      return Math.max(base, 0);
    } else if (!exponent.denominator().testBit(0)) {
      return base < 0 ? 0 : 1;
    }
    return exponent.numerator().testBit(0) ? base : 1;
  }

  /** u for |u|; anything else as it is. */
  public static Expr withoutBars(Expr node) {
    return node.is(Function.ABS) ? node.parts().get(0) : node;
  }
}
