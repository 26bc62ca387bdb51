package dev.wronski.algebra.canonical;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.ASIN;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The exact values of the circular functions at multiples of π/12, and their inverses. */
final class SpecialAngles {
  private static final Expr ROOT_2 = TWO.sqrt();
  private static final Expr ROOT_3 = Rational.of(3).sqrt();
  private static final Expr ROOT_6 = Rational.of(6).sqrt();
  private static final List<Expr> SINES =
      List.of(
          ZERO,
          ROOT_6.over(4).minus(ROOT_2.over(4)),
          HALF,
          ROOT_2.over(2),
          ROOT_3.over(2),
          ROOT_6.over(4).plus(ROOT_2.over(4)),
          ONE);
  private static final List<Expr> TANGENTS =
      List.of(ZERO, TWO.minus(ROOT_3), ROOT_3.over(3), ONE, ROOT_3, TWO.plus(ROOT_3));

  private SpecialAngles() {}

  /**
   * The value at a multiple of π/12, or at an angle that is given by its sine, cosine or tangent.
   */
  static Optional<Expr> value(Function function, Expr angle) {
    if (angle.is(ASIN) || angle.is(ACOS) || angle.is(ATAN)) {
      Expr u = angle.parts().get(0);
      Expr third = (angle.is(ATAN) ? ONE.plus(u.pow(2)) : ONE.minus(u.pow(2))).sqrt();
      return Optional.of(
          angle.is(ATAN)
              ? ratio(function, u.over(third), third.pow(-1))
              : angle.is(ASIN) ? ratio(function, u, third) : ratio(function, third, u));
    }
    Rational twelfths = angle.coefficient().multiply(Rational.of(12));
    if (angle.withoutCoefficient() != PI || !twelfths.isInteger()) {
      return Optional.empty();
    }
    int k = twelfths.numerator().mod(BigInteger.valueOf(24)).intValue();
    return Optional.of(ratio(function, sine(k), sine(k + 6)));
  }

  private static Expr ratio(Function function, Expr sine, Expr cosine) {
    return switch (function) {
      case SIN -> sine;
      case COS -> cosine;
      case TAN -> sine.over(cosine);
      case COT -> cosine.over(sine);
      case SEC -> cosine.pow(-1);
      default -> sine.pow(-1);
    };
  }

  private static Expr sine(int twelfths) {
    int k = twelfths % 12;
    Expr size = SINES.get(Math.min(k, 12 - k));
    return twelfths % 24 < 12 ? size : size.negate();
  }

  static Optional<Expr> angle(Function inverse, Expr value) {
    if (inverse == ACOS) {
      return ASIN.of(value).calls(ASIN)
          ? Optional.empty()
          : Optional.of(PI.over(2).minus(ASIN.of(value)));
    }
    int k = (inverse == ASIN ? SINES : TANGENTS).indexOf(value);
    return k < 0 ? Optional.empty() : Optional.of(PI.times(Rational.of(k, 12)));
  }
}
