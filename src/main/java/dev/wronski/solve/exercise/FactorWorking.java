package dev.wronski.solve.exercise;

import static dev.wronski.algebra.Function.DERIVATIVE;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.first.IntegratingFactor;
import dev.wronski.solve.working.Written;
import dev.wronski.verify.exercise.Exactness;
import dev.wronski.verify.exercise.FactorKey;
import dev.wronski.verify.identity.Identity;
import java.util.List;
import java.util.Optional;

/** An integrating factor with its steps, the last of which shows that it does its job. */
public record FactorWorking(Expr factor, Evidence evidence, List<Step> steps) {

  /** Gives up if no factor is found, or the test of exactness does not pass it. */
  public static Computed<FactorWorking> of(Exactness written) {
    Problem problem = written.problem();
    Worksheet sheet = new Solver(List.of()).worksheet(problem.general(), Integrator.own());
    return Tried.of(
            () ->
                IntegratingFactor.find(Ode.of(problem), sheet)
                    .flatMap(found -> checked(found, written, sheet)))
        .result()
        .<Computed<FactorWorking>>map(Computed.Found::new)
        .orElseGet(
            () ->
                new Computed.GaveUp<>(
                    Sentence.of("No integrating factor in closed form was found.")));
  }

  private static Optional<FactorWorking> checked(
      IntegratingFactor.Found found, Exactness written, Worksheet sheet) {
    Problem problem = written.problem();
    Symbol x = problem.variable();
    Symbol y = problem.unknown();
    Expr factor = found.factor();
    Expr m = Simplifier.simplify(found.form().m().times(factor));
    Expr n = Simplifier.simplify(found.form().n().times(factor));
    if (!Simplifier.isZero(found.form().n().minus(written.n())) && !found.form().n().equals(ONE)) {
      Expr scale = Simplifier.simplify(found.form().n().over(written.n()));
      factor = Simplifier.simplify(factor.times(scale));
      sheet
          .explain(
              "That form is {} times the equation as it is written, whose factor is therefore",
              scale)
          .show(Sentence.Formula.equal(factor));
    }
    if (LinearEquation.of(problem).isPresent()) {
      sheet
          .explain("Check: multiplied by the factor, the left side is the derivative of a product.")
          .show(
              Call.asGiven(DERIVATIVE, Written.product(n, y), x),
              Written.sum(
                  Written.product(n, y.withPrimes(1)),
                  Written.product(Simplifier.simplify(m.derivative(y)), y)));
    } else {
      sheet
          .explain(
              "Check: multiplied by the factor, the equation is exact. The derivative of {} with"
                  + " respect to {}, and that of {} with respect to {}, are both",
              m,
              y,
              n,
              x)
          .show(Sentence.Formula.equal(Simplifier.simplify(m.derivative(y))));
    }
    Evidence evidence =
        factor.calls(INTEGRAL) ? Evidence.UNDECIDED : new FactorKey(written).isFactor(factor);
    return Identity.holds(evidence)
        ? Optional.of(new FactorWorking(factor, evidence, sheet.steps()))
        : Optional.empty();
  }
}
