package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.api.Internal;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Splits polynomials that are irreducible over the rationals, where radicals do that simply. */
@Internal
public final class RealFactors {
  private RealFactors() {}

  /** The factors of x³ + c and of x⁴ + bx² + c. The function gives the sign of a constant. */
  public static Optional<List<Polynomial>> of(Polynomial p, ToIntFunction<Expr> signs) {
    Expr c = p.coefficient(0);
    Expr b = p.coefficient(2);
    if (p.degree() == 3 && b.isZero() && p.coefficient(1).isZero()) {
      Expr root = c.pow(Rational.of(1, 3));
      return Optional.of(
          List.of(Polynomial.of(root, ONE), Polynomial.of(root.pow(2), root.negate(), ONE)));
    } else if (p.degree() != 4 || !isEven(p)) {
      return Optional.empty();
    }
    Expr discriminant = Simplifier.normal(b.pow(2).minus(c.times(4)));
    if (signs.applyAsInt(discriminant) > 0) {
      return Optional.of(
          Stream.of(1, -1)
              .map(
                  sign -> Polynomial.of(b.plus(discriminant.sqrt().times(sign)).over(2), ZERO, ONE))
              .toList());
    }
    return Optional.of(
        Stream.of(1, -1)
            .map(
                sign -> Polynomial.of(c.sqrt(), c.sqrt().times(2).minus(b).sqrt().times(sign), ONE))
            .toList());
  }

  static boolean isEven(Polynomial quartic) {
    return quartic.coefficient(1).isZero() && quartic.coefficient(3).isZero();
  }
}
