package dev.wronski.solve.spectral;

import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.ProblemMethod;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import dev.wronski.verify.Finding;
import java.util.List;
import java.util.Optional;

/** A method whose result is a series. */
interface SeriesMethod extends ProblemMethod {
  /** The outcome; any dead end is thrown. */
  Outcome work(Problem problem, Solver solver);

  @Override
  default Outcome solve(Problem problem, Solver solver) {
    Tried<Outcome> tried = SpectrumSearch.attempt(() -> Optional.of(work(problem, solver)));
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
