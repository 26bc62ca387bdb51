package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.series.Centre;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.quantity.SystemValueSteps;
import dev.wronski.solve.quantity.ValueSteps;
import dev.wronski.solve.series.SeriesSolver;
import dev.wronski.solve.series.SystemSeries;
import dev.wronski.solve.value.Approximation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The value of the solution at a point; for a system, that of each unknown. */
final class ValueTask extends NumberTask {
  private final Expr point;

  ValueTask(Given given) {
    super(given);
    point = given.number("at").orElseThrow();
  }

  @Override
  public Sentence instruction() {
    return Sentence.of("Find {}.", valuesAt(point));
  }

  @Override
  Optional<Task> onSolution(List<Expr> formulas) {
    Map<String, Expr> keys = new HashMap<>(given.formulas());
    keys.put(Expectation.EXPECT.name(), valuesAt(point).get(0));
    Given asNumber = new Given(wronski, given.system(), keys, given.words(), given.decimals());
    return problem()
        .map(any -> new QuantityTask(new Expectation(asNumber).onSolution(formulas), tolerance));
  }

  @Override
  Key solve() {
    List<Approximation.Found> found = solutionAt(point);
    Key key =
        new Key(
            solution(steps(found), found.size() == 1 ? "Value" : "Values", valuesAt(point), found),
            marking(around(found)),
            graphs -> Optional.of(graphs.values(point)));
    return problem().isPresent() ? key : key.drawn(graphs -> graphs.values(point));
  }

  private List<Step> steps(List<Approximation.Found> found) {
    if (problem().isEmpty()) {
      Centre start = SeriesSolver.usualCentre(general());
      return new SystemValueSteps(general(), point, around(found).numbers())
          .steps(
              () -> wronski.solve(general()),
              terms -> wronski.compute(() -> SystemSeries.of(general(), start, terms)).found());
    }
    return new ValueSteps(
            wronski::series, equation(), point, tolerance.around(found.get(0))::isWellMet)
        .steps(() -> wronski.solve(equation()));
  }
}
