package dev.wronski.algebra.normal;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.canonical.Surds;
import dev.wronski.algebra.normal.KernelForm.Domain;
import dev.wronski.algebra.normal.KernelTable.Kernel;
import dev.wronski.algebra.normal.KernelTable.Relation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Roots, logarithms and signs of fractions: each takes out the factors that the domain allows. */
final class Radicals {
  private static final String ROOT = "root";

  private final KernelTable table;
  private final Domain domain;

  Radicals(KernelTable table, Domain domain) {
    this.table = table;
    this.domain = domain;
  }

  /** One factor of a fraction, over whose factors a root or logarithm may be split. */
  private record Factor(Fraction base, Rational power) {}

  private static void add(List<Factor> split, Fraction base, Rational power) {
    if (!base.equals(Fraction.UNIT)) {
      split.add(new Factor(base, power));
    }
  }

  Fraction imaginaryUnit() {
    Relation square = new Relation(TWO, Fraction.of(MINUS_ONE));
    return table.opaque(Constant.I, List.of(), () -> Constant.I, square);
  }

  Fraction power(Fraction base, Rational exponent) {
    if (exponent.isInteger() || base.isZero()) {
      return table.raise(base, exponent.isInteger() ? exponent.intValue() : exponent.signum());
    }
    Fraction product = Fraction.UNIT;
    for (Factor factor : split(base)) {
      product = table.multiply(product, root(factor.base(), factor.power().multiply(exponent)));
    }
    return product;
  }

  /** A power of a base that is not split further. */
  private Fraction root(Fraction base, Rational exponent) {
    Optional<Integer> single = singleKernel(base);
    if (exponent.isIntegerWithin(1000)) {
      return table.raise(base, exponent.intValue());
    } else if (base.equals(Fraction.of(MINUS_ONE)) && exponent.denominator().testBit(0)) {
      return exponent.numerator().testBit(0) ? base : Fraction.UNIT;
    } else if (base.equals(Fraction.of(MINUS_ONE))
        && exponent.multiply(TWO).isIntegerWithin(1000)) {
      return table.raise(imaginaryUnit(), exponent.multiply(TWO).intValue());
    } else if (single.isPresent()
        && table.kernel(single.get()).relation() == null
        && (table.kernel(single.get()).head() != EXP || domain != Domain.COMPLEX)) {
      return table.power(single.get(), exponent);
    }
    boolean positive = base.number().filter(number -> number.signum() > 0).isPresent();
    Relation itself = new Relation(ONE, base);
    return table.power(
        ROOT, List.of(base), () -> table.expression(base), positive, itself, exponent);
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
    Fraction sum = Fraction.NOUGHT;
    for (Factor factor : split(argument)) {
      sum = table.add(sum, wholeLogarithm(factor.base()).scaled(factor.power()));
    }
    return sum;
  }

  private Fraction wholeLogarithm(Fraction argument) {
    Optional<Kernel> single = singleKernel(argument).map(table::kernel);
    if (single.isPresent() && single.get().head() == EXP && single.get().positive()) {
      return single.get().arguments().get(0);
    }
    return table.opaque(
        LOG,
        List.of(argument),
        () -> LOG.of(Abbreviations.absolute(table.expression(argument))),
        null);
  }

  /**
   * The primes of the number in front, then the factors that the domain lets out, then the rest.
   */
  private List<Factor> split(Fraction whole) {
    Fraction fraction = domain == Domain.POSITIVE ? Factoring.cancel(whole, table) : whole;
    Terms numerator = fraction.numerator();
    Rational number = numerator.content().abs();
    List<Factor> split = new ArrayList<>();
    Surds.primes(number)
        .forEach((prime, power) -> add(split, Fraction.of(Rational.of(prime)), power));
    Monomial common = numerator.commonMonomial();
    Monomial taken = Monomial.UNIT;
    Fraction rest = fraction.scaled(number.reciprocal());
    boolean alone =
        numerator.size() == 1
            && common.length() == 1
            && fraction.denominator().isEmpty()
            && numerator.content().signum() > 0;
    for (int i = 0; i < common.length(); i++) {
      Kernel kernel = table.kernel(common.kernel(i));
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
        add(split, even && !positive && !formal ? table.multiply(sign(base), base) : base, power);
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
      add(split, table.invert(rest), MINUS_ONE);
    } else {
      add(split, rest, ONE);
    }
    return split;
  }

  /** Takes out repeated factors and denominators, and leaves the sign where it looks at home. */
  private void splitFormally(Fraction fraction, List<Factor> split) {
    Map<Terms, Integer> factors = Factoring.squarefree(fraction.numerator(), table);
    Map<Terms, Integer> apart = new LinkedHashMap<>();
    factors.forEach(
        (factor, power) -> {
          if (power > 1) {
            apart.put(factor, power);
          }
        });
    Fraction top = Factoring.cancel(new Fraction(fraction.numerator(), apart), table);
    Fraction bottom = Fraction.UNIT;
    for (Map.Entry<Terms, Integer> factor : fraction.denominator().entrySet()) {
      if (factor.getValue() == 1) {
        bottom = table.multiply(bottom, Fraction.of(factor.getKey()));
      } else {
        apart.put(factor.getKey(), -factor.getValue());
      }
    }
    boolean negative =
        top.numerator().map().values().stream().allMatch(coefficient -> coefficient.signum() < 0)
            && !bottom.equals(Fraction.UNIT);
    add(split, negative ? top.scaled(MINUS_ONE) : top, ONE);
    add(split, negative ? bottom.scaled(MINUS_ONE) : bottom, MINUS_ONE);
    apart.forEach((factor, power) -> add(split, Fraction.of(factor), Rational.of(power)));
  }

  /** The sign of a real fraction, as the product of its factors' signs. */
  Fraction sign(Fraction fraction) {
    if (fraction.isZero()) {
      return fraction;
    }
    Terms numerator = fraction.numerator();
    Fraction sign =
        table.multiply(
            Fraction.of(Rational.of(numerator.content().signum())),
            wholeSign(numerator.primitive()));
    Monomial common = numerator.commonMonomial();
    for (int i = 0; i < common.length(); i++) {
      Kernel kernel = table.kernel(common.kernel(i));
      Rational power = common.exponent(i);
      if (!kernel.positive() && power.numerator().testBit(0) && power.denominator().testBit(0)) {
        sign =
            table.multiply(
                sign,
                kernel.head().equals(ROOT)
                    ? sign(kernel.arguments().get(0))
                    : kernel.head() == SIGN
                        ? table.power(common.kernel(i), ONE)
                        : wholeSign(Terms.of(ONE, Monomial.of(common.kernel(i), ONE))));
      }
    }
    for (Map.Entry<Terms, Integer> factor : fraction.denominator().entrySet()) {
      sign = table.multiply(sign, table.raise(wholeSign(factor.getKey()), factor.getValue() % 2));
    }
    return sign;
  }

  private Fraction wholeSign(Terms terms) {
    Expr sign = SIGN.of(table.expression(terms));

    return sign instanceof Rational known
        ? Fraction.of(known)
        : table.opaque(
            SIGN, List.of(Fraction.of(terms)), () -> sign, new Relation(TWO, Fraction.UNIT));
  }
}
