package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.ProblemMethod;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import dev.wronski.solve.search.SpecialCases;
import dev.wronski.verify.Finding;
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

  private Outcome attempt(Problem problem, Solver solver, Assumptions assumptions) {
    Tried<Outcome> tried =
        SpectrumSearch.attempt(() -> Optional.of(work(problem, solver, assumptions)));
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

  /** The sentence that these are assumed, if there are any. */
  static List<Sentence> assuming(List<Formula> formulas) {
    return formulas.isEmpty() ? List.of() : List.of(Sentence.of("This assumes {}.", formulas));
  }

  static Sentence noResonance(Expr divisor, WholeIndex whole) {
    return Sentence.of(
        "This assumes that there is no resonance: {} for every {}.",
        Formula.of(whole.arranged(divisor), Relation.UNEQUAL, ZERO),
        whole.n());
  }

  /** What the verifier finds, if that is that the claim holds. */
  static Finding.Holds required(Finding finding) {
    if (finding instanceof Finding.Holds holds) {
      return holds;
    }
    throw new DeadEndException(
        "its result could not be verified"
            + (finding instanceof Finding.Open open ? ", since " + open.why() : ""));
  }
}
