package dev.wronski.solve.quantity;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.algebra.series.Centre;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.series.Frobenius;
import dev.wronski.solve.series.LowestPowers;
import dev.wronski.solve.system.StateEquation;
import dev.wronski.solve.working.Written;
import dev.wronski.verify.identity.Identity;
import dev.wronski.verify.series.SeriesFeedback;
import java.util.ArrayList;
import java.util.List;

/**
 * The polynomial equation to which a trial solution leads: the characteristic equation for e^(rx),
 * or the indicial equation for xʳ.
 *
 * @param evidence what the second route to it has shown
 */
public record AuxiliaryEquation(
    Symbol letter, Polynomial polynomial, List<Step> steps, Evidence evidence) {
  /** The equation as a book writes it. */
  public Equation written() {
    return new Equation(Written.falling(polynomial, letter), ZERO);
  }

  /** Whether the coefficients are constant, if need be after a division by the leading one. */
  public static boolean isCharacteristic(OperatorMatrix linear) {
    return linear.hasConstantCoefficients()
        || (linear.size() == 1
            && linear.entry(0, 0).monic().hasConstantCoefficients(linear.problem().variable()));
  }

  /** The characteristic equation of one equation or of a system. */
  public static AuxiliaryEquation characteristic(OperatorMatrix linear) {
    Worksheet sheet = sheet(linear);
    if (linear.size() > 1) {
      return ofSystem(linear, sheet);
    }
    Symbol x = linear.problem().variable();
    Symbol y = linear.problem().symbols().get(0);
    Symbol r = sheet.letter("r", "s", "m");
    LinearEquation equation =
        linear.hasConstantCoefficients() ? linear.entry(0, 0) : linear.entry(0, 0).monic();
    Polynomial polynomial = new Polynomial(equation.coefficients());
    Expr trial = EXP.of(r.times(x));
    sheet
        .explain(
            "Try {} in the homogeneous equation. Each derivative brings a factor {}.",
            new Equation(y, trial),
            r)
        .show(Written.leftSide(equation, y), ZERO)
        .show(Written.product(Written.falling(polynomial, r), trial), ZERO);
    sheet
        .explain("The exponential is never 0, so divide by it.")
        .show(Written.falling(polynomial, r), ZERO);
    return new AuxiliaryEquation(
        r,
        polynomial,
        sheet.steps(),
        new Identity(List.of(), ONE).of(equation.applyTo(trial, x), polynomial.at(r).times(trial)));
  }

  /**
   * The determinant of the equations as they stand, confirmed by Faddeev's recurrence on their
   * first-order form.
   */
  private static AuxiliaryEquation ofSystem(OperatorMatrix linear, Worksheet sheet) {
    GeneralProblem problem = linear.problem();
    Symbol r = sheet.letter("lambda", "r", "s");
    Polynomial polynomial =
        Polynomial.in(Simplifier.normal(linear.at(r).determinant()), r).orElseThrow();
    Matrix<Expr> state =
        FirstOrderForm.of(problem)
            .flatMap(StateEquation::of)
            .map(StateEquation::matrix)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The system must be one that can be solved for its highest derivatives."));
    Polynomial monic = polynomial.monic().map(Simplifier::normal);
    boolean isFirstOrder =
        problem.unknowns().stream().allMatch(unknown -> unknown.order() == 1)
            && state.width() == linear.size();
    Expr trial = EXP.of(r.times(problem.variable()));
    if (isFirstOrder) {
      sheet
          .explain(
              "A constant vector times {} solves the homogeneous system if {} is an eigenvalue of"
                  + " its matrix.",
              trial,
              r)
          .show(Formula.equal(Tuple.matrix(state.rows())));
      sheet
          .explain("Take {} from each entry of the diagonal.", r)
          .show(Formula.equal(Tuple.matrix(state.shifted(r).rows())));
    } else {
      sheet
          .explain(
              "Put a constant vector times {} into the homogeneous system. The vector must then be"
                  + " taken to 0 by the matrix",
              trial)
          .show(Formula.equal(Tuple.matrix(linear.at(r).rows())));
    }
    sheet
        .explain(
            "A vector other than 0 is taken to 0 only if the determinant of this matrix is 0."
                + " Expand it, and divide by its leading coefficient.")
        .show(Written.falling(monic, r), ZERO);
    return new AuxiliaryEquation(
        r,
        monic,
        sheet.steps(),
        new Identity(List.of(), ONE)
            .of(monic.at(r), new Polynomial(state.characteristicPolynomial()).at(r)));
  }

  /**
   * The indicial equation of one equation, confirmed by its roots being the exponents of a verified
   * basis.
   *
   * @throws IllegalArgumentException unless the point is a regular singular one
   */
  public static AuxiliaryEquation indicial(OperatorMatrix linear, Centre centre) {
    Worksheet sheet = sheet(linear);
    Symbol y = linear.problem().symbols().get(0);
    Symbol r = sheet.letter("r", "s", "m");
    LowestPowers powers = new LowestPowers(linear.entry(0, 0), centre);
    if (powers.isOrdinary()) {
      throw new IllegalArgumentException(
          "The coefficients are not constant and the point is not singular, so there is neither a"
              + " characteristic nor an indicial equation. Name a singular point with 'about'.");
    }
    List<Expr> weights = powers.weights();
    List<Expr> terms = new ArrayList<>();
    List<Expr> euler = new ArrayList<>();
    for (int k = weights.size() - 1; k >= 0; k--) {
      terms.add(Written.product(weights.get(k), Written.fallingPower(r, k)));
      euler.add(Written.product(weights.get(k), centre.power(Rational.of(k)), y.withPrimes(k)));
    }
    Expr sum = Written.sum(terms.toArray(Expr[]::new));
    Polynomial polynomial = Polynomial.in(sum.canonical(), r).orElseThrow();
    sheet
        .explain(
            powers.isEuler()
                ? "The homogeneous equation is of Cauchy-Euler type about {}."
                : "The point {} is a regular singular point. Only the lowest powers count there,"
                    + " and they make a Cauchy-Euler equation.",
            SeriesFeedback.point(centre))
        .show(Written.sum(euler.toArray(Expr[]::new)), ZERO);
    sheet
        .explain("Put {} into it, and divide by that power.", new Equation(y, centre.power(r)))
        .show(Written.chain(sum, Written.falling(polynomial, r), ZERO));
    Expr byRoots =
        Expr.product(
            Frobenius.basis(linear.entry(0, 0), centre, 2).stream()
                .map(member -> r.minus(member.exponent()))
                .toList());
    return new AuxiliaryEquation(
        r,
        polynomial,
        sheet.steps(),
        new Identity(List.of(), ONE).of(polynomial.monic().at(r), byRoots));
  }

  static Worksheet sheet(OperatorMatrix linear) {
    return new Solver(List.of()).worksheet(linear.problem(), Integrator.own());
  }
}
