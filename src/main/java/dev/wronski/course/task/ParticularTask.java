package dev.wronski.course.task;

import dev.wronski.algebra.Rational;
import dev.wronski.notation.AnswerReader;
import dev.wronski.notation.Reading;
import dev.wronski.notation.linear.SoughtPart;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.quantity.SolutionStructure;
import dev.wronski.verify.amount.RoundedSolution;
import dev.wronski.verify.linear.ParticularKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Any one solution. The problem's conditions play no part. */
final class ParticularTask extends ReadingTask<Reading> {
  private final Measure measure;

  ParticularTask(Given given) {
    super(given);
    measure = Measure.of(given);
  }

  @Override
  public Sentence instruction() {
    return Sentence.of("Find a particular solution of the {}.", general().noun());
  }

  @Override
  public Optional<Sentence> demand() {
    List<Sentence> demands = new ArrayList<>();
    if (!general().conditions().isEmpty()) {
      demands.add(Sentence.of("It need not meet the conditions."));
    }
    if (wronski.within(new ParticularKey(unconditioned())::isSolvedByZero, why -> false)) {
      demands.add(Sentence.of("Give a solution other than 0."));
    }
    return measure.demand(Optional.of(Sentence.join(demands)).filter(any -> !demands.isEmpty()));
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
        new AnswerReader(readAs(unconditioned()), SoughtPart.PARTICULAR.in(answer, general())));
  }

  @Override
  Key solve() {
    GeneralProblem problem = unconditioned();
    Outcome.Solved solved = solved(problem);
    SolutionStructure structure =
        SolutionStructure.of(problem, solved)
            .orElseThrow(() -> TaskException.unsolved("Its solutions have no explicit formula."));
    Rational value =
        computed(structure::simplestValue)
            .orElseThrow(
                () -> TaskException.unsolved("No simple value of the constants gives a solution."));
    List<Sentence.Formula> answer = SolutionStructure.named(problem, "p", structure.at(value));
    return new Key(
        new Solution(
            computed(() -> structure.stepsTo(value, solved.steps())),
            List.of(new Step(measure.heading(Sentence.of("A particular solution")), answer)),
            solved.remarks(),
            SolveTask.evidence(solved.method(), "Substituted back", solved.evidence()),
            typed(answer)),
        typed ->
            measured()
                .mark(
                    typed,
                    marking(new ParticularKey(problem)::with),
                    () -> RoundedSolution.Target.family(0),
                    wronski));
  }
}
