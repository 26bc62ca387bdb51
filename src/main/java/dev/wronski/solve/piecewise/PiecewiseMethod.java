package dev.wronski.solve.piecewise;

import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Linear;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.ProblemMethod;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import dev.wronski.solve.quadrature.Quadratures;
import dev.wronski.solve.search.SpecialCases;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Solves an equation with steps, impulses or corners one smooth piece after another. For x'' + x =
 * H(t - 1) at rest, x = 0 until t = 1. Then x'' + x = 1 starts from x(1) = x'(1) = 0, and so x = (1
 * - cos(t - 1)) H(t - 1).
 */
final class PiecewiseMethod implements ProblemMethod {
  static final String NAME = "piecewise";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean applies(Problem problem) {
    Expr equation = problem.equation().difference();
    return Switches.bend(equation, problem.general()::varies)
        && problem.order() > 0
        && !equation.calls(VALUE_AT);
  }

  /**
   * Bars alone are left to the other methods if no corner lies in the way, or none can be placed.
   */
  @Override
  public boolean isUsualFor(Problem problem) {
    Expr equation = problem.equation().difference();
    if (equation.anyMatch(Switches::isStep) || Shift.recursIn(equation, problem.variable())) {
      return true;
    } else if (Switches.bend(equation, node -> node.anyMatch(problem::isUnknown))) {
      return !problem.conditions().isEmpty();
    }
    return Tried.passes(() -> !Piecewise.of(equation, stretch(problem)).junctions().isEmpty());
  }

  @Override
  public Outcome solve(Problem problem, Solver solver) {
    Assumptions assumptions = new Assumptions(Premises.of(problem));
    return attempt(
        () -> {
          NumberLine line = stretch(problem);
          Outcome outcome = march(problem, line, solver, assumptions);
          SpecialCases cases =
              new SpecialCases(
                  Assumption.allAddedTo(problem, line.assumed()),
                  (special, made) -> attempt(() -> march(special, stretch(special), solver, made)));
          return outcome instanceof Outcome.Solved solved
              ? finished(problem, solved.remarking(cases.of(assumptions.made())))
              : outcome;
        });
  }

  private static Outcome finished(Problem problem, Outcome.Solved solved) {
    return solved
            .solutions()
            .get(0)
            .right()
            .anyMatch(node -> node.is(INTEGRAL) || node.is(DEFINITE_INTEGRAL))
        ? Quadratures.withIntegrals(problem, solved)
        : solved;
  }

  /** What the problem asks about, as far as a root or a logarithm in a switch is real: |ln x|. */
  private static NumberLine stretch(Problem problem) {
    NumberLine line = NumberLine.asked(problem.general());
    Expr switches =
        new Tuple(
            List.copyOf(problem.equation().difference().canonical().find(Switches::isSwitch)));
    for (Expr node : switches.find(part -> part.is(LOG) || part.exponent().equals(HALF))) {
      Optional<Linear> inside = Linear.of(node.parts().get(0), problem.variable());
      Optional<Expr> edge = inside.map(u -> u.reaches(ZERO)).filter(line::surrounds);
      if (edge.isPresent()) {
        Interval range = line.range();
        line =
            line.on(
                line.sign(inside.orElseThrow().slope()) > 0
                    ? new Interval(edge, range.to())
                    : new Interval(range.from(), edge));
      }
    }
    return line;
  }

  private static Outcome attempt(Supplier<Outcome> work) {
    Tried<Outcome> tried = Tried.of(() -> Optional.of(work.get()));
    return tried
        .result()
        .orElseGet(
            () ->
                new Outcome.Unsolved(
                    Sentence.of(
                        "No closed form was found ({}: {}).", NAME, tried.obstacle().orElseThrow()),
                    List.of(),
                    List.of()));
  }

  private static Outcome march(
      Problem problem, NumberLine line, Solver solver, Assumptions assumptions) {
    Symbol x = problem.variable();
    boolean isEndless =
        line.range().ends().size() < 2 && Shift.recursIn(problem.equation().difference(), x);
    if (isEndless && line.range().from().isEmpty()) {
      // Endless junctions are summed from the conditions' point onwards, or else from 0.
      Expr start = problem.general().conditionPoints().stream().findFirst().orElse(ZERO);
      Interval later = new Interval(Optional.of(start), problem.range().to());
      Outcome outcome = march(problem.on(later), line.on(later), solver, assumptions);
      return outcome instanceof Outcome.Solved solved
          ? solved.remarking(List.of(Sentence.of("This holds for {}.", later.around(List.of(x)))))
          : outcome;
    }
    Optional<RecurringForcing> recurring =
        isEndless ? RecurringForcing.of(problem, line) : Optional.empty();
    Journey journey =
        isEndless && recurring.isEmpty()
            ? acrossAllPeriods(problem, line, solver, assumptions)
            : new March(
                    problem,
                    recurring.map(RecurringForcing::firstPeriod).orElse(line),
                    solver,
                    assumptions)
                .run();
    return new Assembly(problem, journey, assumptions, recurring).outcome();
  }

  /** For endless junctions that are not those of a recurring forcing alone. */
  private static Journey acrossAllPeriods(
      Problem problem, NumberLine line, Solver solver, Assumptions assumptions) {
    return ChangeOfClock.of(problem)
        .map(change -> change.solve(line, solver, assumptions))
        .or(() -> Floquet.of(problem, line).map(floquet -> floquet.solve(solver, assumptions)))
        .orElseThrow(
            () ->
                new DeadEndException(
                    "its infinitely many pieces could not be summed; state a range, such as 0 < "
                        + problem.variable()
                        + " < 10"));
  }
}
