package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.problem.Step;
import dev.wronski.solve.series.SeriesSolver;
import dev.wronski.solve.value.Approximation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The value of the solution at a point. */
final class ValueTask extends NumberTask {
  private static final int TERMS_SHOWN = 8;

  private final Expr point;

  ValueTask(Given given) {
    super(given);
    point =
        given
            .number("at")
            .orElseThrow(
                () ->
                    TaskException.at(
                        "at", "The task 'value' needs a point. Add a line such as: at: 1"));
  }

  private Expr value() {
    return new Condition.Value(equation().unknown(), point).expression();
  }

  @Override
  public Sentence instruction() {
    return Sentence.of("Find {}.", value());
  }

  @Override
  Key solve() {
    Approximation.Found found = tolerance.find(digits -> wronski.value(equation(), point, digits));
    return new Key(
        solution(steps(), "Value", value(), found),
        answer -> mark(answer, found),
        graphs -> Optional.of(graphs.values(point)));
  }

  private List<Step> steps() {
    if (wronski.series(equation(), SeriesSolver.usualCentre(equation()), TERMS_SHOWN)
            instanceof SeriesOutcome.Found found
        && found.solution().isPresent()) {
      List<Step> steps = new ArrayList<>(found.steps());
      steps.add(
          Step.of(
              Sentence.of("So the solution starts"),
              Sentence.Formula.equal(
                  equation().unknown(), SeriesTask.sum(found.solution().get()))));
      steps.add(
          Step.of(
              Sentence.of(
                  "Sum the series at {} until its terms are well below the tolerance. If it"
                      + " converges slowly there or not at all, sum it and its derivatives at a"
                      + " nearer point, and start a new series from those values.",
                  Sentence.Formula.equal(equation().variable(), point))));
      return steps;
    }
    return List.of(
        Step.of(
            Sentence.of(
                "Carry a basis of the homogeneous equation, and a particular solution, from one end"
                    + " to the other by Taylor series. The conditions are linear equations for the"
                    + " multiples of the basis; solve them, and add up the values at {}.",
                Sentence.Formula.equal(equation().variable(), point))));
  }
}
