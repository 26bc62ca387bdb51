package dev.wronski.algebra;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.api.Internal;
import java.util.List;
import java.util.stream.Stream;

/** A root of a real polynomial. One with an imaginary part stands for its conjugate too. */
public record Root(Expr real, Expr imaginary) {
  public static Root real(Expr value) {
    return new Root(value, ZERO);
  }

  public boolean isReal() {
    return imaginary.isZero();
  }

  /** The root, or a + bi and a − bi, in the form to be shown. */
  @Internal
  public List<Expr> written() {
    Expr offset = imaginary.times(Constant.I);
    List<Expr> terms = real.isZero() ? List.of() : real.terms();
    return isReal()
        ? List.of(real)
        : Stream.of(offset, offset.negate())
            .map(part -> Sum.asGiven(Stream.concat(terms.stream(), Stream.of(part)).toList()))
            .toList();
  }

  public Root shifted(Expr by) {
    return new Root(Expansion.of(real.plus(by)), imaginary);
  }
}
