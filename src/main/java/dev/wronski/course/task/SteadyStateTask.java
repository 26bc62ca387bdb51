package dev.wronski.course.task;

import dev.wronski.notation.AnswerReader;
import dev.wronski.notation.Reading;
import dev.wronski.notation.linear.SoughtPart;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.quantity.SolutionStructure;
import dev.wronski.solve.quantity.SteadyState;
import dev.wronski.verify.amount.RoundedSolution;
import dev.wronski.verify.linear.SteadyKey;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What remains of every solution when the decaying terms are dropped. */
final class SteadyStateTask extends ReadingTask<Reading> {
  private final Measure measure;

  SteadyStateTask(Given given) {
    super(given);
    measure = Measure.of(given);
    linear(TaskKind.STEADY_STATE);
  }

  @Override
  public Sentence instruction() {
    return Sentence.of("Find the steady-state solution.");
  }

  @Override
  public Optional<Sentence> demand() {
    return measure.demand(
        Optional.of(
            Sentence.of(
                "Give what remains when the terms that decay as {} grows are dropped.",
                general().variable())));
  }

  @Override
  BestReading<Reading> read(String answer) {
    return readBare(measured().amounts(answer));
  }

  private MeasuredSolution measured() {
    return new MeasuredSolution(measure, unconditioned(), this::readBare);
  }

  private BestReading<Reading> readBare(String answer) {
    return BestReading.ofSolutions(
        new AnswerReader(readAs(unconditioned()), SoughtPart.STEADY_STATE.in(answer, general())));
  }

  /**
   * Where a part of the general solution does not decay, as in a closed system of tanks, the
   * conditions fix it.
   */
  @Override
  Key solve() {
    return Stream.of(unconditioned(), general())
        .distinct()
        .flatMap(problem -> key(solved(problem)).stream())
        .findFirst()
        .orElseThrow(
            () ->
                TaskException.at(
                    "problem",
                    "The solutions are not seen to settle on one steady state: some term that"
                        + " depends on the start does not decay."));
  }

  private Optional<Key> key(Outcome.Solved solved) {
    GeneralProblem problem = unconditioned();
    return computed(() -> SolutionStructure.of(problem, solved).flatMap(SteadyState::of))
        .map(
            steady ->
                new Key(
                    new Solution(
                        followed(solved.steps(), Stream.of(steady.step())),
                        List.of(
                            new Step(
                                measure.heading(Sentence.of("Steady state")),
                                steady.step().formulas())),
                        List.of(),
                        SolveTask.evidence(
                            solved.method(),
                            "The whole solution was substituted back",
                            solved.evidence()),
                        typed(steady.step().formulas())),
                    typed ->
                        measured()
                            .mark(
                                typed,
                                marking(new SteadyKey(problem, steady.formulas())::with),
                                () -> new RoundedSolution.Target(steady.formulas(), 0),
                                wronski)));
  }
}
