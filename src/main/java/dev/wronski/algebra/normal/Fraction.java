package dev.wronski.algebra.normal;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Rational;
import java.util.Map;
import java.util.Optional;

/**
 * Terms over a product of powers of primitive sums. Common factors are not cancelled, since a
 * fraction is zero exactly when its numerator is.
 */
record Fraction(Terms numerator, Map<Terms, Integer> denominator) {
  static final Fraction NOUGHT = of(Terms.NONE);
  static final Fraction UNIT = of(Terms.UNIT);

  static Fraction of(Terms terms) {
    return new Fraction(terms, Map.of());
  }

  static Fraction of(Rational number) {
    return of(Terms.of(number, Monomial.UNIT));
  }

  static Fraction of(Monomial monomial) {
    return of(Terms.of(ONE, monomial));
  }

  boolean isZero() {
    return numerator.size() == 0;
  }

  Fraction scaled(Rational factor) {
    return factor.isZero()
        ? NOUGHT
        : new Fraction(numerator.scaled(factor, Monomial.UNIT), denominator);
  }

  /** The value, if this is a number. */
  Optional<Rational> number() {
    if (isZero()) {
      return Optional.of(ZERO);
    }
    return denominator.isEmpty() && numerator.size() == 1
        ? Optional.ofNullable(numerator.map().get(Monomial.UNIT))
        : Optional.empty();
  }
}
