package dev.wronski.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The first Taylor coefficients of a function at a point, each an enclosure. Coefficients that are
 * not stored are exactly zero, so a constant has one and a line two.
 */
public final class Series {
  private final Complex[] coefficients;

  Series(Complex... coefficients) {
    this.coefficients = coefficients;
  }

  public static Series constant(Complex value) {
    return new Series(value);
  }

  /** The independent variable at this value. */
  public static Series variable(Complex value) {
    return new Series(value, Complex.ONE);
  }

  /** The series with one more coefficient, at the given power. */
  public Series with(int power, Complex coefficient) {
    Complex[] longer = new Complex[power + 1];
    Arrays.setAll(longer, k -> k == power ? coefficient : coefficient(k));
    return new Series(longer);
  }

  /** The series with another constant term. */
  Series withValue(Complex value) {
    Complex[] changed = coefficients.clone();
    changed[0] = value;
    return new Series(changed);
  }

  boolean varies() {
    return coefficients.length > 1;
  }

  boolean isPoleOfGamma() {
    return !varies() && value().isExactNonPositiveInteger();
  }

  boolean isReal() {
    return Arrays.stream(coefficients).allMatch(Complex::isReal);
  }

  /** At least the size of every coefficient. */
  Bound upperBound() {
    return Arrays.stream(coefficients).map(Complex::upperBound).reduce(Bound.ZERO, Bound::max);
  }

  /** The series around zero that holds this one times any number up to the factor in size. */
  Series asError(Bound factor, boolean real) {
    return map(c -> Complex.ZERO.widen(c.upperBound().multiply(factor), real));
  }

  List<Complex> coefficients() {
    return List.of(coefficients);
  }

  int length() {
    return coefficients.length;
  }

  public Complex coefficient(int power) {
    return power < coefficients.length ? coefficients[power] : Complex.ZERO;
  }

  public Complex value() {
    return coefficients[0];
  }

  /** The value and the derivatives up to the order. */
  public List<Complex> jet(int order, int precision) {
    List<Complex> jet = new ArrayList<>();
    Complex factorial = Complex.ONE;
    for (int k = 0; k <= order; k++) {
      factorial = k < 2 ? factorial : factorial.multiply(Complex.of(k), precision);
      jet.add(k < 2 ? coefficient(k) : coefficient(k).multiply(factorial, precision));
    }
    return jet;
  }

  Series map(UnaryOperator<Complex> change) {
    Complex[] changed = new Complex[length()];
    Arrays.setAll(changed, k -> change.apply(coefficients[k]));
    return new Series(changed);
  }
}
