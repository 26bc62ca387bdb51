package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.working.Written;
import java.util.List;
import java.util.Optional;

/**
 * P(D)y = f with constant coefficients, and with f made of polynomials, exponentials, sines and
 * cosines. It may be 0.
 */
record ForcedEquation(LinearEquation linear, QuasiPolynomial forcing) {
  static Optional<ForcedEquation> of(Ode ode) {
    return CharacteristicEquation.withConstantCoefficients(ode)
        .filter(
            equation ->
                equation.isHomogeneous()
                    || equation.coefficients().stream()
                        .noneMatch(coefficient -> coefficient.has(Constant.I)))
        .flatMap(
            equation ->
                QuasiPolynomial.of(equation.forcing(), ode.x())
                    .map(forcing -> new ForcedEquation(equation, forcing)));
  }

  Polynomial operator() {
    return new Polynomial(linear.coefficients());
  }

  /** The basis of the homogeneous equation, found by trying an exponential. */
  List<Expr> basis(Ode ode, Worksheet sheet) {
    Symbol r = sheet.letter("r", "s", "m");
    Sentence trial =
        Sentence.of(
            "{} constant coefficients, so try {}. Each derivative brings a factor {}, and the"
                + " exponential cancels.",
            linear.isHomogeneous()
                ? Sentence.of("The equation has")
                : Sentence.of(
                    "First solve the homogeneous equation {}. It has",
                    new Equation(Written.leftSide(linear, ode.y()), ZERO)),
            new Equation(ode.y(), EXP.of(r.times(ode.x()))),
            r);
    Sentence title = Sentence.of("{} That leaves the characteristic equation.", trial);
    return new CharacteristicEquation(operator(), title, r, sheet).basis(ode.x());
  }
}
