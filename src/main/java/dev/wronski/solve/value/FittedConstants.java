package dev.wronski.solve.value;

import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.matrix.BallEchelon;
import dev.wronski.numeric.matrix.ComplexBalls;
import dev.wronski.problem.Evidence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.continuation.UndecidedException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The one solution of the linear equations that conditions make.
 *
 * @param solution the unknowns and then a 1, so that its product with each row is zero
 * @param evidence tested if a surplus equation holds only as far as the precision shows
 */
record FittedConstants(List<Ball> solution, Evidence evidence) {
  private static final int SURPLUS_BITS = 200;

  /** Solves rows that each list the coefficients of the unknowns and then a constant. */
  static FittedConstants of(List<List<Ball>> rows, int unknowns, int precision) {
    Matrix<Complex> equations =
        Matrix.of(
            new ComplexBalls(precision),
            rows.size(),
            unknowns + 1,
            (i, j) -> Complex.of(rows.get(i).get(j)));
    BallEchelon echelon = new BallEchelon(equations, unknowns);
    long doubt =
        largest(IntStream.range(0, unknowns).boxed().flatMap(j -> echelon.leftovers(j).stream()));
    boolean contradicts = !echelon.leftovers(unknowns).stream().allMatch(Complex::containsZero);
    long surplus = largest(echelon.leftovers(unknowns).stream());
    if (contradicts || echelon.rank() < unknowns) {
      throw failure(contradicts, contradicts ? doubt : Math.max(doubt, surplus));
    } else if (surplus > -SURPLUS_BITS) {
      throw new UndecidedException("the conditions could not be shown to agree", surplus);
    }
    Stream<Ball> constants =
        echelon.combination(unknowns).stream().map(weight -> weight.re().negate());
    return new FittedConstants(
        Stream.concat(constants, Stream.of(Ball.ONE)).toList(),
        surplus == Long.MIN_VALUE ? Evidence.PROVED : Evidence.TESTED);
  }

  private static long largest(Stream<Complex> entries) {
    return entries.mapToLong(Complex::magnitude).max().orElse(Long.MIN_VALUE);
  }

  private static RuntimeException failure(boolean contradicts, long doubt) {
    String finding =
        contradicts
            ? "no solution meets the conditions"
            : "infinitely many solutions meet the conditions";
    if (doubt == Long.MIN_VALUE) {
      return new DeadEndException(finding);
    }
    return new UndecidedException(
        doubt > 0
            ? "the conditions could not be solved within the limit on precision"
            : finding
                + ", unless the problem misses resonance by less than about "
                + Digits.powerOfTen(doubt),
        doubt);
  }
}
