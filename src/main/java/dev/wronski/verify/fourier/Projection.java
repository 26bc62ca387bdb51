package dev.wronski.verify.fourier;

import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.TAN;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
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
    Symbol x = function.line().variable();
    List<Expr> parts = new ArrayList<>();
    for (int k = 0; k < function.pieces().size(); k++) {
      List<Expr> ends = function.interval(k).ends();
      parts.add(integral(function.pieces().get(k).times(other), x, ends.get(0), ends.get(1)));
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
  public static Expr integral(Expr integrand, Symbol x, Expr from, Expr to) {
    Expr found =
        integrand.calls(GIVEN)
            ? INTEGRAL.of(integrand, x)
            : Integrator.own().integrate(Expansion.of(integrand), x);
    // A formula with these may jump or be singular between the ends, where the integrand is not.
    boolean isDoubtful = Stream.of(INTEGRAL, ATAN, TAN).anyMatch(found::calls);
    if (isDoubtful || !NormalForm.provesZero(found.derivative(x).minus(integrand))) {
      Symbol s = Binding.unusedLetter(integrand, from, to);
      return DEFINITE_INTEGRAL
          .of(integrand.withoutCoefficient().substitute(x, s), s, from, to)
          .times(integrand.coefficient());
    }
    return Limits.at(found, x, to).minus(Limits.at(found, x, from));
  }

  /**
   * The integrals against a function with a letter in it, for numbers in place of that. One formula
   * serves for all of them, except where it divides by zero.
   */
  java.util.function.Function<Rational, Expr> onto(Expr other, Symbol letter) {
    Expr general = onto(other);
    return value -> {
      try {
        return general.substitute(letter, value);
      } catch (UndefinedException exceptional) {
        return onto(other.substitute(letter, value));
      }
    };
  }
}
