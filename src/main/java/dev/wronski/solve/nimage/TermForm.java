package dev.wronski.solve.nimage;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;

/**
 * unit·tʳ·lnᵏt·e^(at)·cos bt, or the same with a sine.
 *
 * @param unit the constant factor that is not rational, such as √2 or a parameter
 * @param frequency never negative
 */
record TermForm(
    Expr unit, Rational power, int log, Rational growth, Rational frequency, boolean sine) {
  static final TermForm CONSTANT = new TermForm(ONE, ZERO, 0, ZERO, ZERO, false);

  /** The form of a constant term, which is all of it but its rational coefficient. */
  static TermForm unitOf(Expr term) {
    return CONSTANT.withUnit(term instanceof Rational ? ONE : term.withoutCoefficient());
  }

  TermForm with(Rational newPower, int newLog) {
    return new TermForm(unit, newPower, newLog, growth, frequency, sine);
  }

  TermForm withUnit(Expr newUnit) {
    return new TermForm(newUnit, power, log, growth, frequency, sine);
  }

  private TermForm withWave(Rational newFrequency, boolean newSine) {
    return new TermForm(unit, power, log, growth, newFrequency, newSine);
  }

  boolean isExponential() {
    return !growth.isZero() || !frequency.isZero();
  }

  /** Whether it is not analytic at t = 0. */
  boolean isSingular() {
    return log > 0 || power.signum() < 0 || !power.isInteger();
  }

  /** Gives the terms of twice the product, each with its sign. Units are left to the caller. */
  void twiceTimes(TermForm other, ObjIntConsumer<TermForm> terms) {
    TermForm sum =
        new TermForm(
            unit,
            power.add(other.power),
            log + other.log,
            other.growth.isZero() ? growth : growth.add(other.growth),
            other.frequency.isZero() ? frequency : frequency.add(other.frequency),
            sine != other.sine);
    if (frequency.isZero() || other.frequency.isZero()) {
      terms.accept(sum, 2);
      return;
    }
    terms.accept(sum, sine && other.sine ? -1 : 1);
    Rational gap = frequency.subtract(other.frequency);
    terms.accept(
        sum.withWave(gap.abs(), sum.sine && !gap.isZero()),
        !sum.sine ? 1 : sine ? gap.signum() : -gap.signum());
  }

  void derivative(BiConsumer<TermForm, Rational> terms) {
    terms.accept(with(power.subtract(ONE), log), power);
    terms.accept(with(power.subtract(ONE), log - 1), Rational.of(log));
    terms.accept(this, growth);
    terms.accept(withWave(frequency, !sine), sine ? frequency : frequency.negate());
  }

  /**
   * The antiderivative with no added constant, by parts. An exponential shape must not be singular.
   */
  void integral(BiConsumer<TermForm, Rational> terms) {
    Rational raised = power.add(ONE);
    if (isExponential()) {
      Rational norm = growth.raise(2).add(frequency.raise(2));
      Rational re = ONE;
      Rational im = ZERO;
      for (int k = power.intValue(); k >= 0; k--) {
        Rational p = re.multiply(growth).add(im.multiply(frequency)).divide(norm);
        Rational q = im.multiply(growth).subtract(re.multiply(frequency)).divide(norm);
        terms.accept(with(Rational.of(k), 0), p);
        terms.accept(with(Rational.of(k), 0).withWave(frequency, !sine), sine ? q : q.negate());
        re = p.multiply(Rational.of(-k));
        im = q.multiply(Rational.of(-k));
      }
    } else if (raised.isZero()) {
      terms.accept(with(ZERO, log + 1), Rational.of(1, log + 1L));
    } else {
      Rational weight = raised.reciprocal();
      for (int k = log; k >= 0; k--) {
        terms.accept(with(raised, k), weight);
        weight = weight.multiply(Rational.of(-k)).divide(raised);
      }
    }
  }

  /** The canonical expression, with this for t. */
  Expr at(Expr t) {
    return Expr.product(
        List.of(
            unit,
            power.isZero() ? ONE : t.pow(power),
            log == 0 ? ONE : LOG.of(t).pow(log),
            EXP.of(growth.times(t)),
            (sine ? SIN : COS).of(frequency.times(t))));
  }
}
