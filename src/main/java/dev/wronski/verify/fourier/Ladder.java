package dev.wronski.verify.fourier;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import java.util.Optional;

/**
 * The waves of a series that have evenly spaced frequencies: for each index of the run, the
 * amplitudes at the angle frequency·s, where s is x or a function of it.
 */
record Ladder(TermRange run, Expr frequency, Amplitudes amplitudes) {
  /** Empty unless the frequency is linear in the index. */
  static Optional<Ladder> of(TermRange run, Expr frequency, Amplitudes amplitudes) {
    Expr spacing = Simplifier.normal(frequency.derivative(run.index()));
    return spacing.has(run.index()) || spacing.isZero()
        ? Optional.empty()
        : Optional.of(new Ladder(run, Simplifier.normal(frequency), amplitudes));
  }

  Expr spacing() {
    return Simplifier.normal(frequency.derivative(run.index()));
  }

  Expr frequencyAt(int index) {
    return frequency.substitute(run.index(), Rational.of(index));
  }

  /** What the series holds at a frequency, which it may have with either sign. */
  Amplitudes at(Expr wanted) {
    Amplitudes direct = signed(wanted);
    return wanted.isZero()
        ? new Amplitudes(direct.cos(), ZERO)
        : direct.plus(signed(wanted.negate()).mirrored());
  }

  private Amplitudes signed(Expr wanted) {
    return Simplifier.normal(wanted.minus(frequencyAt(0)).over(spacing())) instanceof Rational index
            && index.isIntegerWithin(Integer.MAX_VALUE)
            && run.holds(index.intValue())
        ? amplitudes.map(factor -> factor.substitute(run.index(), index))
        : Amplitudes.NONE;
  }
}
