package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.Signpost;
import dev.wronski.solve.quantity.ValueSteps;
import dev.wronski.solve.value.Approximation;
import java.util.List;
import java.util.Optional;

/** The value of the solution at a point. */
final class ValueTask extends NumberTask {

  private final Expr point;

  ValueTask(Given given) {
    super(given);
    point = given.number("at").orElseThrow();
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
    List<Step> steps =
        new ValueSteps(wronski::series, equation(), point, tolerance.around(found)::isWellMet)
            .steps(
                () ->
                    Signpost.in(equation()).isPresent()
                        ? wronski.solve(equation())
                        : wronski.solve(equation(), "operator"));
    return new Key(
        solution(steps, "Value", value(), found),
        answer -> mark(answer, found),
        graphs -> Optional.of(graphs.values(point)));
  }
}
