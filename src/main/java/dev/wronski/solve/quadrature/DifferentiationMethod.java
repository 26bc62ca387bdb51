package dev.wronski.solve.quadrature;

import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.ProblemMethod;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import dev.wronski.solve.conclusion.Conclusion;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Poles;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Differentiates a Volterra equation until no integral is left. Each equation on the way gives an
 * initial value. For example, y = 1 + ∫₀ˣ s y(s) ds becomes y' = xy with y(0) = 1.
 */
final class DifferentiationMethod implements ProblemMethod {
  private static final int MOST_DERIVATIVES = 4;

  @Override
  public String name() {
    return "differentiation";
  }

  @Override
  public boolean applies(Problem problem) {
    Expr equation = problem.equation().difference();
    return equation.calls(VALUE_AT)
        && !equation.anyMatch(Switches::isStep)
        && Tried.passes(() -> VolterraEquation.of(problem).isPresent());
  }

  @Override
  public boolean isUsualFor(Problem problem) {
    return false;
  }

  @Override
  public boolean isLastResort() {
    return true;
  }

  @Override
  public Outcome solve(Problem problem, Solver solver) {
    Tried<Outcome> tried =
        Tried.of(() -> VolterraEquation.of(problem).map(equation -> solve(equation, solver)));
    return tried
        .result()
        .orElseGet(
            () ->
                new Outcome.Unsolved(
                    Sentence.of(
                        "No closed form was found ({}: {}).",
                        name(),
                        tried.obstacle().orElseThrow()),
                    List.of(),
                    List.of()));
  }

  private Outcome solve(VolterraEquation given, Solver solver) {
    List<Step> steps = new ArrayList<>();
    Problem problem = given.problem();
    List<Sentence> remarks = new ArrayList<>();
    Problem reduced = withoutIntegrals(given, steps, remarks);
    if (!(solver.solve(reduced, Optional.empty()) instanceof Outcome.Solved solved)
        || solved.solutions().isEmpty()) {
      throw new DeadEndException("the equation that it leads to was not solved");
    }
    steps.addAll(solved.steps());
    remarks.addAll(solved.remarks());
    Finding.Holds holds = Conclusion.passed(new Verifier(problem).complete(solved.solutions()));
    return new Outcome.Solved(
        solved.solutions(),
        List.of(),
        name(),
        List.of(),
        holds.evidence(),
        remarks.stream().distinct().toList(),
        steps,
        solved.reach());
  }

  private static Problem withoutIntegrals(
      VolterraEquation given, List<Step> steps, List<Sentence> remarks) {
    Problem problem = given.problem();
    List<Condition> conditions = new ArrayList<>(problem.conditions());
    VolterraEquation equation = given;
    for (int count = 0; !equation.weights().isEmpty(); count++) {
      if (count == MOST_DERIVATIVES) {
        throw new DeadEndException(
            "an integral is left after " + MOST_DERIVATIVES + " derivatives");
      }
      Optional<Condition> initial = initialValue(equation, conditions);
      if (initial.isPresent()) {
        conditions.add(initial.get());
        steps.add(
            Step.of(
                Sentence.of(
                    "At {} an integral from there is zero, so",
                    new Equation(problem.variable(), given.start())),
                Sentence.Formula.of(initial.get().equation())));
      }
      Expr divisor = equation.divisor();
      if (!Poles.zeros(divisor, problem.variable()).isEmpty()) {
        remarks.add(
            Sentence.of(
                "The work divides by {}, so it does not look past a zero of that.", divisor));
      }
      equation = equation.differentiated();
      steps.add(
          Step.of(
              divisor.equals(ONE)
                  ? Sentence.of("Differentiate both sides.")
                  : Sentence.of("Divide by {}, differentiate, and multiply by it again.", divisor),
              Sentence.Formula.of(equation.equation())));
    }
    return problem.with(equation.equation(), conditions);
  }

  /** What the equation says at its start, beyond the conditions that are known. */
  private static Optional<Condition> initialValue(
      VolterraEquation equation, List<Condition> known) {
    Problem problem = equation.problem();
    Problem sofar = problem.with(problem.equation(), known);
    Expr gap =
        equation
            .atStart()
            .rewrite(
                node ->
                    node instanceof Symbol y && problem.isUnknown(y)
                        ? sofar
                            .prescribed(y.primes(), equation.start())
                            .map(Expr::canonical)
                            .orElse(y)
                        : node);
    return equation
        .highestIn(gap)
        .map(
            highest -> {
              List<Expr> values = Isolation.solve(gap, highest);
              if (values.size() != 1) {
                throw new DeadEndException("it does not determine one initial value");
              }
              UnaryOperator<Expr> atStart =
                  node ->
                      node instanceof Symbol y && problem.isUnknown(y)
                          ? new Condition.Value(y, equation.start()).expression()
                          : node;
              return new Condition(
                  new Equation(
                      atStart.apply(highest), Simplifier.exactly(values.get(0)).rewrite(atStart)));
            });
  }
}
