package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.notation.Notation;
import dev.wronski.notation.Reading;
import dev.wronski.notation.linear.RecurrenceText;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.series.CoefficientRelation;
import dev.wronski.verify.linear.RecurrenceKey;
import dev.wronski.verify.series.SeriesFeedback;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The relation between the coefficients of a series solution. */
final class RecurrenceTask extends ReadingTask<Reading> {
  private final Centre centre;
  private final Supplier<CoefficientRelation> relation;

  RecurrenceTask(Given given) {
    super(given);
    linear(TaskKind.RECURRENCE);
    centre = given.centre();
    Optional<Expr> exponent = given.number("exponent");
    relation =
        new Once<>(
            () ->
                computed(
                    () ->
                        new CoefficientRelation(
                            equation(),
                            LinearEquation.of(equation()).orElseThrow(),
                            centre,
                            exponent)));
  }

  @Override
  public Sentence instruction() {
    return Sentence.of(
        "Find the recurrence relation for the coefficients of a series solution about {}.",
        SeriesFeedback.point(centre));
  }

  /**
   * The series fixes what the coefficients mean. A problem that has none is reported when it is
   * solved.
   */
  @Override
  public Optional<Sentence> demand() {
    try {
      return Optional.of(
          Sentence.of("Take {}, and give the general relation.", relation.get().series()));
    } catch (IllegalArgumentException | NoSeriesException | TaskException unfit) {
      return Optional.empty();
    }
  }

  @Override
  BestReading<Reading> read(String answer) {
    return new BestReading<>(
        RecurrenceText.read(answer, general()), UnaryOperator.identity(), Reading::readAs);
  }

  @Override
  Key solve() {
    CoefficientRelation found = relation.get();
    RecurrenceKey key = computed(found::key);
    return new Key(
        new Solution(
            found.steps(),
            List.of(Step.of(Sentence.of("The recurrence, for {}", found.range()), found.solved())),
            List.of(),
            confirmed(
                "It holds for the first terms of series that were substituted back",
                computed(key::fitsTheSeries) ? Evidence.TESTED : Evidence.UNDECIDED),
            Notation.PLAIN.print(found.solved())),
        marking(typed -> key.with(typed.branches())));
  }
}
