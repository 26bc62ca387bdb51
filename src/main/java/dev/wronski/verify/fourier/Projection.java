package dev.wronski.verify.fourier;

import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.TAN;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.problem.piecewise.Impulse;
import dev.wronski.problem.piecewise.Piecewise;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Integrals of a function in pieces against other functions, over its bounded range. Each
 * antiderivative is differentiated back, and an integral for which none is found stays as it is.
 */
public record Projection(Piecewise function) {
  /** The integral of the function times this one. Its impulses count in full. */
  public Expr onto(Expr other) {
    return onto(other, Projection::integral);
  }

  /** A way to write the integral of a function of x between two ends. */
  interface Quadrature {
    Expr of(Expr integrand, Symbol x, List<Expr> ends);
  }

  Expr onto(Expr other, Quadrature quadrature) {
    Symbol x = function.line().variable();
    List<Expr> parts = new ArrayList<>();
    for (int k = 0; k < function.pieces().size(); k++) {
      parts.add(
          quadrature.of(function.pieces().get(k).times(other), x, function.interval(k).ends()));
    }
    for (Impulse impulse : function.impulses()) {
      Expr sifted = other;
      for (int k = 0; k < impulse.order(); k++) {
        sifted = sifted.derivative(x).negate();
      }
      parts.add(impulse.weight().times(sifted.substitute(x, impulse.at())));
    }
    return Expr.sum(parts);
  }

  /** The definite integral of a canonical function that is smooth between the ends. */
  public static Expr integral(Expr integrand, Symbol x, List<Expr> ends) {
    Expr found =
        integrand.calls(GIVEN)
            ? INTEGRAL.of(integrand, x)
            : Integrator.own().integrate(Expansion.of(integrand), x);
    // A formula with these may jump or be singular between the ends, where the integrand is not.
    boolean isDoubtful = Stream.of(INTEGRAL, ATAN, TAN).anyMatch(found::calls);
    return isDoubtful || !NormalForm.provesZero(found.derivative(x).minus(integrand))
        ? unevaluated(integrand, x, ends)
        : Limits.at(found, x, ends.get(1)).minus(Limits.at(found, x, ends.get(0)));
  }

  static Expr unevaluated(Expr integrand, Symbol x, List<Expr> ends) {
    Symbol s = Binding.unusedLetter(integrand, new Tuple(ends));
    Expr constant = constantFactor(integrand, x);
    return integrand.isZero()
        ? ZERO
        : DEFINITE_INTEGRAL
            .of(integrand.over(constant).substitute(x, s), s, ends.get(0), ends.get(1))
            .times(constant);
  }

  static Expr constantFactor(Expr product, Symbol x) {
    return Expr.product(product.factors().stream().filter(factor -> !factor.has(x)).toList());
  }

  /**
   * The integrals against a function with a letter in it, for numbers in place of that. One formula
   * serves for all of them, except where it divides by zero.
   */
  java.util.function.Function<Rational, Expr> ontoEach(Expr other, Symbol letter) {
    Expr general = onto(other);
    return value -> {
      try {
        return general.substitute(letter, value);
      } catch (UndefinedException exceptional) {
        return onto(other.substitute(letter, value));
      }
    };
  }

  /** The angles of the waves in the function, each of which may show in one integral alone. */
  List<Expr> angles() {
    Symbol x = function.line().variable();
    List<Expr> angles = new ArrayList<>();
    for (Expr piece : function.pieces()) {
      piece
          .find(node -> (node.is(SIN) || node.is(COS)) && node.has(x))
          .forEach(wave -> angles.add(wave.parts().get(0)));
      QuasiPolynomial.of(piece, x)
          .ifPresent(sum -> sum.waves().forEach(wave -> angles.add(wave.frequency().times(x))));
    }
    return angles;
  }
}
