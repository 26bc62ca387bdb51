package dev.wronski.solve.transseries;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import java.util.Optional;

/** A complex number in doubles, for putting things in order and for estimates. */
public record Approximate(double re, double im) {
  /** The value of a constant; empty if it has parameters or cannot be evaluated. */
  static Optional<Approximate> of(Expr constant) {
    return ball(constant, 128).map(Approximate::of);
  }

  static Approximate of(Complex value) {
    return new Approximate(rounded(value.re()), rounded(value.im()));
  }

  private static double rounded(Ball part) {
    return part.containsZero() ? 0 : part.doubleValue();
  }

  static Optional<Complex> ball(Expr constant, int bits) {
    try {
      return constant.symbols().isEmpty()
          ? Optional.of(new Evaluator(new Budget(50_000_000)).value(constant, bits))
          : Optional.empty();
    } catch (IndeterminateException undecided) {
      return Optional.empty();
    }
  }

  Complex ball() {
    return new Complex(Ball.exactly(re), Ball.exactly(im));
  }

  public double abs() {
    return Math.hypot(re, im);
  }

  double arg() {
    return Math.atan2(im, re);
  }

  Approximate plus(Approximate other) {
    return new Approximate(re + other.re, im + other.im);
  }

  Approximate times(double factor) {
    return new Approximate(re * factor, im * factor);
  }

  Approximate times(Approximate other) {
    return new Approximate(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  double distance(Approximate other) {
    return plus(other.times(-1)).abs();
  }

  Approximate log() {
    return new Approximate(Math.log(abs()), arg());
  }

  Approximate exp() {
    return new Approximate(Math.cos(im), Math.sin(im)).times(Math.exp(re));
  }

  /** The principal power. */
  Approximate pow(Rational exponent) {
    return log().times(exponent.doubleValue()).exp();
  }
}
