package dev.wronski.algebra.series;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.matrix.Arithmetic;
import java.util.List;

/** A field in which the coefficients of series are computed. An instance has a budget of work. */
public interface Scalars<T> extends Arithmetic<T> {
  /** A field of special numbers met one that it cannot hold; {@link ExactScalars} holds all. */
  final class OutsideException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OutsideException() {
      super(null, null, false, false);
    }
  }

  /**
   * The element for a constant, which need not be canonical.
   *
   * @throws OutsideException if there is none
   */
  T of(Expr constant);

  @Override
  default T of(long whole) {
    return of(Rational.of(whole));
  }

  @Override
  T add(T a, T b);

  @Override
  T multiply(T a, T b);

  @Override
  T inverse(T a);

  @Override
  boolean isZero(T a);

  /**
   * The constant that an element stands for.
   *
   * @throws OutsideException if the element does not tell
   */
  Expr expression(T a);

  @Override
  default T negate(T a) {
    return multiply(of(-1), a);
  }

  /** The element in the form in which it is best kept, such as lowest terms. */
  default T reduced(T a) {
    return a;
  }

  /** The sum of the products of corresponding elements. */
  default T dot(List<T> left, List<T> right) {
    T sum = of(0);
    for (int i = 0; i < left.size(); i++) {
      sum = add(sum, multiply(left.get(i), right.get(i)));
    }
    return sum;
  }
}
