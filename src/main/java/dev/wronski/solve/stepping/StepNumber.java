package dev.wronski.solve.stepping;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.numeric.Ball;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/**
 * A number that a method computes: always an enclosure, and the exact number too while that is
 * short. Only exact numbers can show that a step lands on a pole, or that a result is 0.
 *
 * @param exact canonical
 */
record StepNumber(Ball ball, Optional<Expr> exact) {
  private static final int MOST_NODES = 40;
  private static final int MOST_BITS = 512;

  /** The enclosure is asked for unless the number is a short fraction. */
  static StepNumber of(Optional<Expr> exact, Supplier<Ball> enclosure, int precision) {
    Optional<Expr> kept = exact.filter(StepNumber::isShort);
    return new StepNumber(
        kept.orElse(null) instanceof Rational fraction
            ? Ball.of(fraction, precision)
            : enclosure.get(),
        kept);
  }

  private static boolean isShort(Expr number) {
    return number.size() <= MOST_NODES
        && !number.anyMatch(
            part -> part instanceof Rational fraction && fraction.bitLength() > MOST_BITS);
  }

  StepNumber plus(StepNumber other, int precision) {
    return of(exactly(other, Expr::plus), () -> ball.add(other.ball, precision), precision);
  }

  StepNumber times(StepNumber other, int precision) {
    return ball.isExactZero() || other.ball.isExactZero()
        ? new StepNumber(Ball.ZERO, Optional.of(Rational.ZERO))
        : of(exactly(other, Expr::times), () -> ball.multiply(other.ball, precision), precision);
  }

  private Optional<Expr> exactly(StepNumber other, BinaryOperator<Expr> operation) {
    return exact.flatMap(left -> other.exact.map(right -> operation.apply(left, right)));
  }

  /** The exact number if it is a fraction of at most so many bits. */
  Optional<Rational> fraction(int bits) {
    return exact
        .filter(Rational.class::isInstance)
        .map(Rational.class::cast)
        .filter(number -> number.bitLength() <= bits);
  }
}
