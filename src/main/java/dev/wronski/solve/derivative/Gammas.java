package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import java.util.stream.IntStream;

/** Falling factorials, binomial coefficients, and quotients of Γ at whole distances. */
final class Gammas {
  private Gammas() {}

  /** n(n − 1)…(n − k + 1). */
  static Expr falling(Expr n, int k) {
    return Expr.product(IntStream.range(0, k).mapToObj(i -> n.minus(Rational.of(i))).toList());
  }

  static Expr binomial(Expr n, int k) {
    return falling(n, k).over(Rational.factorial(k));
  }

  /** Moves each Γ by whole steps to a standard argument, and takes 1/Γ as 0 at a pole. */
  static Expr reduced(Expr node) {
    if (node.base() instanceof Call gamma && gamma.is(GAMMA)) {
      Expr z = Expansion.of(gamma.argument());
      Rational steps =
          ((Rational) Expr.sum(z.terms().stream().filter(Rational.class::isInstance).toList()))
              .floor();
      if (!steps.isIntegerWithin(200)) {
        return node;
      }
      Expr rest = z.minus(steps);
      int k = steps.intValue();
      if (rest.isZero()) {
        return k > 0
            ? Rational.factorial(k - 1).pow(node.exponent())
            : ZERO.pow(node.exponent().negate());
      }
      Expr ratio = k >= 0 ? falling(z.minus(ONE), k) : falling(rest.minus(ONE), -k).pow(-1);
      return GAMMA.of(rest).times(ratio).pow(node.exponent());
    }
    return node.map(Gammas::reduced);
  }
}
