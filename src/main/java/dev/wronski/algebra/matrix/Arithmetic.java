package dev.wronski.algebra.matrix;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;

/**
 * The operations of a field. {@link Echelon} needs one whose elements can be told from zero
 * exactly.
 */
public interface Arithmetic<T> {
  static Arithmetic<Rational> rationals() {
    return new RationalArithmetic();
  }

  /**
   * Expressions, with each result brought to one fraction in lowest terms. The entries of a matrix
   * should be in that form too, since only the number 0 counts as zero.
   */
  static Arithmetic<Expr> expressions() {
    return new ExpressionArithmetic();
  }

  /**
   * Polynomials in a root of an irreducible polynomial. What is computed with them holds for each
   * of its roots alike. If the polynomial does have a factor, a division may throw {@link
   * dev.wronski.algebra.UndefinedException}.
   */
  static Arithmetic<Polynomial> modulo(Polynomial irreducible) {
    return new RootArithmetic(irreducible);
  }

  T of(long whole);

  T add(T a, T b);

  T negate(T a);

  T multiply(T a, T b);

  T inverse(T a);

  boolean isZero(T a);

  default T divide(T a, T b) {
    return multiply(a, inverse(b));
  }

  /** a − bc, the step of an elimination, which may be quicker done at once. */
  default T minusProduct(T a, T b, T c) {
    return add(a, negate(multiply(b, c)));
  }

  /** How long an element is. An elimination takes the shortest pivot that a column offers. */
  default int length(T a) {
    return 0;
  }
}
