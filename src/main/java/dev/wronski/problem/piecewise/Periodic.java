package dev.wronski.problem.piecewise;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.problem.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A function with switches that repeats itself, such as a square wave, |sin t| or a train of
 * impulses. It does so from the start of its range, or from 0 if the range has no start.
 *
 * @param onePeriod from that start. An impulse at the start belongs to it, and one at its end does
 *     not.
 */
public record Periodic(Expr period, Piecewise onePeriod) {
  /** The multiples of the junctions' spacing that are tried as a period. */
  private static final int MOST_SPACINGS = 4;

  /** The formula as a periodic function, if it is proved to be one on the line's whole range. */
  public static Optional<Periodic> of(Expr formula, NumberLine line) {
    Optional<Shift> spacing = Shift.ofJunctions(formula, line);
    for (int k = 1; spacing.isPresent() && k <= MOST_SPACINGS; k++) {
      Shift shift = spacing.get().times(k);
      if (repeats(formula.canonical(), shift, line)) {
        Expr start = line.range().from().orElse(ZERO);
        Expr end = start.plus(shift.period());
        Piecewise first = Piecewise.of(formula, line.on(Interval.between(start, end)));
        List<Impulse> impulses = new ArrayList<>(first.impulses());
        impulses.removeAll(first.impulsesAt(end));
        return Optional.of(
            new Periodic(
                shift.period(),
                new Piecewise(first.line(), first.junctions(), first.pieces(), impulses)));
      }
    }
    return Optional.empty();
  }

  private static boolean repeats(Expr function, Shift shift, NumberLine line) {
    Expr difference = shift.difference(function);
    return NormalForm.provesZero(difference)
        || (!Shift.recursIn(difference, line.variable())
            && Piecewise.of(difference, line).isZero());
  }

  public Expr start() {
    return onePeriod.line().range().from().orElseThrow();
  }
}
