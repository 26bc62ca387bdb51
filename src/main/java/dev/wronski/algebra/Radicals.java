package dev.wronski.algebra;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;

import dev.wronski.algebra.Field.Kernel;
import dev.wronski.algebra.Field.Relation;
import dev.wronski.algebra.Kernels.Domain;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Roots, logarithms and signs of fractions: each takes out the factors that the domain allows. */
final class Radicals {
  private static final String ROOT = "root";

  private final Field field;
  private final Domain domain;

  Radicals(Field field, Domain domain) {
    this.field = field;
    this.domain = domain;
  }

  /** A fraction as positive number · Π baseᵢ^powerᵢ, where a root or logarithm may be split so. */
  private record Split(Rational number, List<Fraction> bases, List<Rational> powers) {
    void add(Fraction base, Rational power) {
      if (!base.equals(Fraction.UNIT)) {
        bases.add(base);
        powers.add(power);
      }
    }
  }

  Fraction imaginaryUnit() {
    return field.power(
        field.intern(
            Constant.I,
            List.of(),
            () ->
                new Kernel(
                    Constant.I,
                    List.of(),
                    Constant.I,
                    false,
                    new Relation(TWO, Fraction.of(MINUS_ONE)))),
        ONE);
  }

  Fraction power(Fraction base, Rational exponent) {
    if (exponent.isInteger() || base.isZero()) {
      return field.raise(base, exponent.isInteger() ? exponent.intValue() : exponent.signum());
    }
    Split split = split(base);
    Fraction product = Fraction.UNIT;
    for (Map.Entry<BigInteger, Rational> prime : Surds.primes(split.number()).entrySet()) {
      product =
          field.multiply(
              product,
              root(Fraction.of(Rational.of(prime.getKey())), prime.getValue().multiply(exponent)));
    }
    for (int i = 0; i < split.bases().size(); i++) {
      product =
          field.multiply(
              product, root(split.bases().get(i), split.powers().get(i).multiply(exponent)));
    }
    return product;
  }

  /** A power of a base that is not split further. */
  private Fraction root(Fraction base, Rational exponent) {
    Optional<Integer> single = singleKernel(base);
    if (exponent.isIntegerWithin(1000)) {
      return field.raise(base, exponent.intValue());
    } else if (base.equals(Fraction.of(MINUS_ONE)) && exponent.denominator().testBit(0)) {
      return exponent.numerator().testBit(0) ? base : Fraction.UNIT;
    } else if (base.equals(Fraction.of(MINUS_ONE))
        && exponent.multiply(TWO).isIntegerWithin(1000)) {
      return field.raise(imaginaryUnit(), exponent.multiply(TWO).intValue());
    } else if (single.isPresent()
        && field.kernel(single.get()).relation() == null
        && (field.kernel(single.get()).head() != EXP || domain != Domain.COMPLEX)) {
      return field.power(single.get(), exponent);
    }
    boolean positive = base.number().filter(number -> number.signum() > 0).isPresent();
    return field.power(
        field.intern(
            ROOT,
            List.of(base),
            () ->
                new Kernel(
                    ROOT,
                    List.of(base),
                    field.expression(base),
                    positive,
                    new Relation(ONE, base))),
        exponent);
  }

  private static Optional<Integer> singleKernel(Fraction fraction) {
    Monomial monomial = fraction.numerator().commonMonomial();
    return monomial.length() == 1
            && fraction.equals(Fraction.of(Monomial.of(monomial.kernel(0), ONE)))
        ? Optional.of(monomial.kernel(0))
        : Optional.empty();
  }

  Fraction logarithm(Fraction argument) {
    if (argument.isZero()) {
      throw new UndefinedException("log(0) is undefined");
    }
    Split split = split(argument);
    Fraction sum = Fraction.NOUGHT;
    for (Map.Entry<BigInteger, Rational> prime : Surds.primes(split.number()).entrySet()) {
      sum =
          field.add(
              sum,
              wholeLogarithm(Fraction.of(Rational.of(prime.getKey()))).scaled(prime.getValue()));
    }
    for (int i = 0; i < split.bases().size(); i++) {
      sum = field.add(sum, wholeLogarithm(split.bases().get(i)).scaled(split.powers().get(i)));
    }
    return sum;
  }

  private Fraction wholeLogarithm(Fraction argument) {
    Optional<Kernel> single = singleKernel(argument).map(field::kernel);
    if (single.isPresent() && single.get().head() == EXP && single.get().positive()) {
      return single.get().arguments().get(0);
    }
    return field.power(
        field.intern(
            LOG,
            List.of(argument),
            () ->
                new Kernel(
                    LOG,
                    List.of(argument),
                    LOG.of(absolute(field.expression(argument))),
                    false,
                    null)),
        ONE);
  }

  /** Writes u·sign(u) as |u| again. */
  static Expr absolute(Expr product) {
    Expr result = product;
    for (Expr factor : product.factors()) {
      if (factor.is(SIGN)
          && (product.factors().contains(factor.parts().get(0))
              || product.factors().contains(factor.parts().get(0).pow(-1)))) {
        int power = product.factors().contains(factor.parts().get(0)) ? 1 : -1;
        result =
            result
                .over(factor)
                .times(ABS.of(factor.parts().get(0)).over(factor.parts().get(0)).pow(power));
      }
    }
    return result;
  }

  private Split split(Fraction whole) {
    Fraction fraction = domain == Domain.POSITIVE ? Factoring.cancel(whole) : whole;
    Terms numerator = fraction.numerator();
    Split split = new Split(numerator.content().abs(), new ArrayList<>(), new ArrayList<>());
    Monomial common = numerator.commonMonomial();
    Monomial taken = Monomial.UNIT;
    Fraction rest = fraction.scaled(split.number().reciprocal());
    boolean alone =
        numerator.size() == 1
            && common.length() == 1
            && fraction.denominator().isEmpty()
            && numerator.content().signum() > 0;
    for (int i = 0; i < common.length(); i++) {
      Kernel kernel = field.kernel(common.kernel(i));
      Rational power = common.exponent(i);
      Fraction base =
          kernel.head().equals(ROOT)
              ? kernel.arguments().get(0)
              : Fraction.of(Monomial.of(common.kernel(i), ONE));
      boolean even = !power.numerator().testBit(0);
      boolean positive =
          kernel.positive() || (domain != Domain.COMPLEX && !power.denominator().testBit(0));
      boolean formal =
          domain == Domain.POSITIVE
              && kernel.head() != Constant.I
              && (even || numerator.size() > 1 || numerator.content().signum() > 0);
      if (positive || formal || (domain == Domain.REAL && (even || alone))) {
        split.add(even && !positive && !formal ? field.multiply(sign(base), base) : base, power);
        taken = taken.times(Monomial.of(common.kernel(i), power));
      }
    }
    rest = new Fraction(rest.numerator().scaled(ONE, taken.inverse()), rest.denominator());
    if (domain == Domain.POSITIVE) {
      splitFormally(rest, split);
    } else if (domain == Domain.REAL
        && rest.numerator().size() == 1
        && rest.numerator().kernels().isEmpty()
        && rest.denominator().size() == 1
        && rest.denominator().containsValue(1)) {
      split.add(field.invert(rest), MINUS_ONE);
    } else {
      split.add(rest, ONE);
    }
    return split;
  }

  /** Takes out repeated factors and denominators, and leaves the sign where it looks at home. */
  private void splitFormally(Fraction fraction, Split split) {
    Map<Terms, Integer> factors = Factoring.squarefree(fraction.numerator());
    Map<Terms, Integer> apart = new LinkedHashMap<>();
    factors.forEach(
        (factor, power) -> {
          if (power > 1) {
            apart.put(factor, power);
          }
        });
    Fraction top = Factoring.cancel(new Fraction(fraction.numerator(), apart));
    Fraction bottom = Fraction.UNIT;
    for (Map.Entry<Terms, Integer> factor : fraction.denominator().entrySet()) {
      if (factor.getValue() == 1) {
        bottom = field.multiply(bottom, Fraction.of(factor.getKey()));
      } else {
        apart.put(factor.getKey(), -factor.getValue());
      }
    }
    boolean negative =
        top.numerator().map().values().stream().allMatch(coefficient -> coefficient.signum() < 0)
            && !bottom.equals(Fraction.UNIT);
    split.add(negative ? top.scaled(MINUS_ONE) : top, ONE);
    split.add(negative ? bottom.scaled(MINUS_ONE) : bottom, MINUS_ONE);
    apart.forEach((factor, power) -> split.add(Fraction.of(factor), Rational.of(power)));
  }

  /** The sign of a real fraction, as the product of its factors' signs. */
  Fraction sign(Fraction fraction) {
    if (fraction.isZero()) {
      return fraction;
    }
    Terms numerator = fraction.numerator();
    Fraction sign =
        field.multiply(
            Fraction.of(Rational.of(numerator.content().signum())),
            wholeSign(numerator.primitive()));
    Monomial common = numerator.commonMonomial();
    for (int i = 0; i < common.length(); i++) {
      Kernel kernel = field.kernel(common.kernel(i));
      Rational power = common.exponent(i);
      if (!kernel.positive() && power.numerator().testBit(0) && power.denominator().testBit(0)) {
        sign =
            field.multiply(
                sign,
                kernel.head().equals(ROOT)
                    ? sign(kernel.arguments().get(0))
                    : kernel.head() == SIGN
                        ? field.power(common.kernel(i), ONE)
                        : wholeSign(Terms.of(ONE, Monomial.of(common.kernel(i), ONE))));
      }
    }
    for (Map.Entry<Terms, Integer> factor : fraction.denominator().entrySet()) {
      sign = field.multiply(sign, field.raise(wholeSign(factor.getKey()), factor.getValue() % 2));
    }
    return sign;
  }

  private Fraction wholeSign(Terms terms) {
    Expr sign = SIGN.of(field.expression(terms));
    List<Fraction> argument = List.of(Fraction.of(terms));
    return sign instanceof Rational known
        ? Fraction.of(known)
        : field.power(
            field.intern(
                SIGN,
                argument,
                () -> new Kernel(SIGN, argument, sign, false, new Relation(TWO, Fraction.UNIT))),
            ONE);
  }

  /** exp(u), written as b^v if u = v·log(b). */
  static Expr asPower(Expr u) {
    return u.factors().stream()
        .filter(factor -> factor.is(LOG))
        .findFirst()
        .map(log -> log.parts().get(0).pow(u.over(log)))
        .orElseGet(() -> EXP.of(u));
  }
}
