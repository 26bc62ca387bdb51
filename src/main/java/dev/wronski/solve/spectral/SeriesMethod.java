package dev.wronski.solve.spectral;

import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.ProblemMethod;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import dev.wronski.solve.search.SpecialCases;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A method whose result is a series. */
interface SeriesMethod extends ProblemMethod {
  /** The outcome, with what it assumes added to the assumptions. Any dead end is thrown. */
  Outcome work(Problem problem, Solver solver, Assumptions assumptions);

  @Override
  default Outcome solve(Problem problem, Solver solver) {
    Assumptions assumptions = new Assumptions(Premises.of(problem));
    Outcome outcome = attempt(problem, solver, assumptions);
    Supplier<List<Sentence>> cases =
        () ->
            new SpecialCases(
                    problem,
                    (special, made) ->
                        applies(special)
                            ? attempt(special, solver, made)
                            : solver.solvePart(special, made))
                .of(assumptions.made());
    if (outcome instanceof Outcome.NoSolution none) {
      Sentence reason =
          Sentence.join(Stream.concat(Stream.of(none.reason()), cases.get().stream()).toList());
      return new Outcome.NoSolution(reason, none.method(), none.evidence(), none.steps());
    }
    return outcome instanceof Outcome.Solved solved ? solved.remarking(cases.get()) : outcome;
  }

  /** The outcome for a verified series, with each remark made once. */
  static Outcome solved(
      Equation solution,
      String method,
      Evidence evidence,
      List<Sentence> remarks,
      List<Step> steps) {
    return new Outcome.Solved(
        List.of(solution),
        List.of(),
        method,
        List.of(),
        evidence,
        remarks.stream().distinct().toList(),
        steps);
  }

  private Outcome attempt(Problem problem, Solver solver, Assumptions assumptions) {
    Tried<Outcome> tried = DeadEnds.attempt(() -> Optional.of(work(problem, solver, assumptions)));
    return tried
        .result()
        .orElseGet(
            () ->
                new Outcome.Unsolved(
                    Sentence.of(
                        "No solution was found ({}: {}).", name(), tried.obstacle().orElseThrow()),
                    List.of(),
                    List.of()));
  }
}
