package dev.wronski.numeric.matrix;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.numeric.Ball;

/** Real enclosures at one precision, as the entries of a matrix. */
public record RealBalls(int precision) implements Arithmetic<Ball> {
  @Override
  public Ball of(long whole) {
    return Ball.of(whole);
  }

  @Override
  public Ball add(Ball a, Ball b) {
    return a.add(b, precision);
  }

  @Override
  public Ball negate(Ball a) {
    return a.negate();
  }

  @Override
  public Ball multiply(Ball a, Ball b) {
    Budget.stopIfInterrupted();
    return a.multiply(b, precision);
  }

  @Override
  public Ball inverse(Ball a) {
    return divide(Ball.ONE, a);
  }

  @Override
  public Ball divide(Ball a, Ball b) {
    return a.divide(b, precision);
  }

  @Override
  public boolean isZero(Ball a) {
    return a.isExactZero();
  }
}
