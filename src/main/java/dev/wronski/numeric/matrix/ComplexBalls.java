package dev.wronski.numeric.matrix;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.numeric.Complex;

/** Complex enclosures at one precision, as the entries of a matrix. */
public record ComplexBalls(int precision) implements Arithmetic<Complex> {
  @Override
  public Complex of(long whole) {
    return Complex.of(whole);
  }

  @Override
  public Complex add(Complex a, Complex b) {
    return a.add(b, precision);
  }

  @Override
  public Complex negate(Complex a) {
    return a.negate();
  }

  @Override
  public Complex multiply(Complex a, Complex b) {
    Budget.stopIfInterrupted();
    return a.multiply(b, precision);
  }

  @Override
  public Complex inverse(Complex a) {
    return divide(Complex.ONE, a);
  }

  @Override
  public Complex divide(Complex a, Complex b) {
    return a.divide(b, precision);
  }

  @Override
  public boolean isZero(Complex a) {
    return a.isExactZero();
  }
}
