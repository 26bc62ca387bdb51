package dev.wronski.solve.working;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import java.util.List;
import java.util.Optional;

/**
 * How a relation is solved for y. Where the shortest form has another constant, such as 1/C for C,
 * the form with the old constant comes first, and then the renaming.
 *
 * @param branches the solutions in their final form
 */
public record SolvingSteps(
    Equation relation, List<Equation> branches, Symbol x, Symbol y, List<Symbol> constants) {
  private static final Symbol OLD = Symbol.of("the old constant");

  public void writeOn(Worksheet sheet) {
    sheet.later(this::steps, unexplained());
  }

  private Step unexplained() {
    return step(
        Sentence.of("Solve for {}, renaming the constant where that is shorter.", y), branches);
  }

  private List<Step> steps() {
    Sentence solve =
        Sentence.of("Solve for {}{}.", y, isQuadratic() ? ", by the quadratic formula" : "");
    List<Expr> values = Isolation.solve(relation.difference().canonical(), y);
    Expr first = branches.get(0).right().canonical();
    if (constants.isEmpty()
        || values.stream().anyMatch(value -> Simplifier.isZero(value.minus(first)))) {
      return List.of(step(solve, branches));
    }
    Symbol constant = constants.get(constants.size() - 1);
    Expr met = relation.difference().canonical().substitute(constant, OLD).substitute(y, first);
    Optional<Expr> renamed =
        Isolation.solve(met, OLD).stream()
            .map(Simplifier::simplify)
            .filter(value -> value.has(constant) && !value.has(x))
            .findFirst();
    if (renamed.isEmpty() || values.size() != branches.size()) {
      return List.of(unexplained());
    }
    return List.of(
        step(solve, Equations.branches(y, values.stream().map(Simplifier::simplify).toList())),
        step(
            Sentence.of(
                "The constant is arbitrary, so put {} for {}, and tidy up.",
                renamed.get(),
                constant),
            branches));
  }

  private boolean isQuadratic() {
    return Polynomial.in(relation.difference().canonical(), y)
        .filter(p -> p.degree() == 2 && !p.coefficient(1).isZero())
        .isPresent();
  }

  private static Step step(Sentence explanation, List<Equation> equations) {
    return new Step(explanation, equations.stream().map(Formula::of).toList());
  }
}
