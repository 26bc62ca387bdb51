package dev.wronski.verify.fourier;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.Evidence;
import java.util.function.UnaryOperator;

/** The factors of cos θ and of sin θ at one frequency. */
record Amplitudes(Expr cos, Expr sin) {
  static final Amplitudes NONE = new Amplitudes(ZERO, ZERO);

  Amplitudes plus(Amplitudes other) {
    return new Amplitudes(cos.plus(other.cos), sin.plus(other.sin));
  }

  Amplitudes map(UnaryOperator<Expr> change) {
    return new Amplitudes(change.apply(cos), change.apply(sin));
  }

  /** The same waves, written with the opposite angle. */
  Amplitudes mirrored() {
    return new Amplitudes(cos, sin.negate());
  }

  /** Proved or tested if both are zero, and refuted if one is not. */
  Evidence vanish() {
    Evidence first = Vanishing.of(cos);
    Evidence second = Vanishing.of(sin);
    return second == Evidence.REFUTED
        ? second
        : first == Evidence.REFUTED ? first : first.and(second);
  }
}
