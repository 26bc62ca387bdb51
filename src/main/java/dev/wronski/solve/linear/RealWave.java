package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Root;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.normal.Abbreviations;
import dev.wronski.solve.working.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The function e^(ax) (P cos bx + Q sin bx) with real polynomials P and Q, which keeps its form
 * when it is differentiated.
 *
 * @param root a + ib; if b is 0, so is Q
 */
record RealWave(Root root, Polynomial cosine, Polynomial sine) {
  /** The same function, with its phase worked into the polynomials. */
  static RealWave of(QuasiPolynomial.Wave wave) {
    Expr cos = COS.of(wave.phase());
    Expr sin = SIN.of(wave.phase());
    return new RealWave(
        new Root(wave.growth(), wave.frequency()),
        wave.cosinePart().times(cos).plus(wave.sinePart().times(sin)),
        wave.sinePart().times(cos).minus(wave.cosinePart().times(sin)));
  }

  Expr rate() {
    return root.real().plus(root.imaginary().times(Constant.I));
  }

  int degree() {
    return Math.max(cosine.degree(), sine.degree());
  }

  /** The sum with a wave of the same rate. */
  RealWave plus(RealWave other) {
    return new RealWave(root, cosine.plus(other.cosine), sine.plus(other.sine));
  }

  RealWave map(UnaryOperator<Polynomial> change) {
    return new RealWave(root, change.apply(cosine), change.apply(sine));
  }

  RealWave derivative() {
    Expr a = root.real();
    Expr b = root.imaginary();
    return new RealWave(
        root,
        cosine.derivative().plus(cosine.times(a)).plus(sine.times(b)),
        sine.derivative().plus(sine.times(a)).minus(cosine.times(b)));
  }

  /** The functions xᵏ e^(ax) cos bx and xᵏ e^(ax) sin bx; only the first if b is 0. */
  List<Expr> shapes(Symbol x, int k) {
    return waves(x).stream().map(wave -> wave.times(x.pow(k)).times(exponential(x))).toList();
  }

  /** The coefficients of the {@link #shapes}. */
  List<Expr> weights(int k) {
    return polynomials().stream().map(polynomial -> polynomial.coefficient(k)).toList();
  }

  private List<Polynomial> polynomials() {
    return root.isReal() ? List.of(cosine) : List.of(cosine, sine);
  }

  private List<Expr> waves(Symbol x) {
    Expr angle = root.imaginary().times(x);
    return root.isReal() ? List.of(ONE) : List.of(COS.of(angle), SIN.of(angle));
  }

  private Expr exponential(Symbol x) {
    return Abbreviations.asPower(root.real().times(x));
  }

  /** As a book writes it, in falling powers: e^x ((Ax + B) cos x + (Cx + E) sin x). */
  Expr written(Symbol x) {
    List<Expr> terms = new ArrayList<>();
    for (int j = 0; j < polynomials().size(); j++) {
      Polynomial polynomial = polynomials().get(j);
      if (!polynomial.isZero()) {
        terms.addAll(Written.product(Written.falling(polynomial, x), waves(x).get(j)).terms());
      }
    }
    Expr inner = Sum.asGiven(terms);
    if (root.isReal()) {
      return Written.product(inner, exponential(x));
    }
    return terms.size() == 1
        ? inner.canonical().times(exponential(x))
        : Written.product(exponential(x), inner);
  }
}
