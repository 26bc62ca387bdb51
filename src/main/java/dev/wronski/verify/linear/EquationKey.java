package dev.wronski.verify.linear;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.model.TypedModel;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import dev.wronski.verify.identity.Identity;
import java.util.List;
import java.util.Optional;

/**
 * The linear homogeneous equation that has given solutions, up to a factor that may vary.
 *
 * @param problem the right equation
 */
public record EquationKey(Problem problem, List<Expr> solutions) {
  /** The first of the solutions that an equation is not shown to have. */
  public Optional<Expr> missedBy(LinearEquation equation) {
    Span span = new Span(problem.variable(), problem.range());
    return solutions.stream()
        .filter(
            solution ->
                !span.vanishes(
                    equation.applyTo(solution, problem.variable()).minus(equation.forcing())))
        .findFirst();
  }

  /**
   * Compares the differential equations of an answer. Others, such as a characteristic equation,
   * are working.
   */
  public Comparison with(TypedModel typed) {
    List<Equation> equations =
        typed.equations().stream()
            .filter(equation -> FormulaSyntax.hasDerivative(equation.difference()))
            .toList();
    if (equations.isEmpty()) {
      return Comparison.incorrect(Flaw.WRONG_ANSWER, "A differential equation was asked for.");
    }
    Expr all = new Tuple(equations.stream().map(Equation::difference).toList());
    return all.symbols().stream()
            .allMatch(
                letter -> problem.general().varies(letter) || problem.parameters().contains(letter))
        ? Proportion.ofAll(equations.stream().map(this::with).toList())
        : Comparison.undecided("it has a letter that the question does not have");
  }

  private Comparison with(Equation equation) {
    LinearEquation right = LinearEquation.of(problem).orElseThrow();
    Optional<LinearEquation> linear =
        LinearEquation.of(
                problem.with(
                    new Equation(Simplifier.numerator(equation.difference().canonical()), ZERO),
                    List.of()))
            .filter(typed -> NormalForm.provesZero(typed.forcing()));
    if (linear.isEmpty()) {
      return Comparison.incorrect(
          Flaw.WRONG_ANSWER, "A linear homogeneous equation was asked for.");
    }
    LinearEquation typed = linear.get();
    Evidence same =
        Proportion.of(typed.coefficients(), right.coefficients(), Proportion.anywhere());
    if (same != Evidence.REFUTED) {
      return Identity.holds(same)
          ? Comparison.correct("Your equation has these solutions, and has the least order.")
          : Comparison.undecided("it could not be evaluated at enough points");
    }
    return missedBy(typed)
        .map(
            solution ->
                Comparison.incorrect(
                    Flaw.NOT_A_SOLUTION, "{} does not solve your equation.", solution))
        .orElseGet(
            () ->
                Comparison.incorrect(
                    Flaw.WRONG_ANSWER,
                    typed.order() > right.order()
                        ? "Your equation has these solutions, but one of a lower order has them"
                            + " too."
                        : "Your equation has these solutions, but is not of the kind that was asked"
                            + " for."));
  }
}
