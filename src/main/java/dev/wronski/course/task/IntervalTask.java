package dev.wronski.course.task;

import static dev.wronski.algebra.Function.ABS;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.result.TypedInterval;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.conditions.MaximalInterval;
import dev.wronski.solve.exercise.IntervalWorking;
import dev.wronski.solve.exercise.ShownInterval;
import dev.wronski.verify.exercise.IntervalKey;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The largest open interval, on both sides of the start, on which the solution of an initial value
 * problem exists.
 */
final class IntervalTask extends Task {
  private final Roundings roundings;

  IntervalTask(Given given) {
    super(given);
    roundings = new Roundings(given, general().variable());
    Expr difference = equation().equation().difference();
    if (FirstOrderForm.of(general()).flatMap(FirstOrderForm::start).isEmpty()
        || general().conditionPoints().size() != 1) {
      throw TaskException.at(
          "problem",
          "The task 'interval' takes an equation that can be solved for its highest derivative,"
              + " with all its initial values at one point.");
    } else if (difference.anyMatch(node -> Switches.isSwitch(node) && !node.is(ABS))
        || difference.calls(Function.GIVEN)) {
      throw TaskException.at(
          "problem", "The task 'interval' takes no steps, impulses or given functions.");
    }
  }

  @Override
  public Sentence instruction() {
    return Sentence.of("Find the largest interval on which the solution exists.");
  }

  @Override
  public Optional<Sentence> demand() {
    return roundings.after(
        Optional.of(
            Sentence.of(
                "Give an open interval that reaches to both sides of {}. Give its ends exactly, or"
                    + " to three decimals where there is no closed form.",
                Sentence.Formula.equal(equation().variable(), start()))));
  }

  private Expr start() {
    return general().conditionPoints().get(0);
  }

  private BestReading<TypedInterval> readings(String answer) {
    return new BestReading<>(
        TypedInterval.read(answer, equation().variable(), equation().parameters()),
        UnaryOperator.identity(),
        TypedInterval::readAs);
  }

  @Override
  Prose.Formula reading(String answer) {
    return readings(answer).readAs();
  }

  @Override
  Key solve() {
    IntervalWorking working =
        new IntervalWorking(
            equation(),
            () -> wronski.solve(equation()),
            (point, digits) -> wronski.value(equation(), point, digits));
    IntervalWorking.Found found = result(wronski.compute(working::result));
    MaximalInterval.Bounds bounds = found.bounds();
    Set<Expr> decimalEnds =
        bounds.finite().stream()
            .filter(bound -> !bound.isExact())
            .map(MaximalInterval.Bound::place)
            .collect(Collectors.toSet());
    ShownInterval interval = new ShownInterval(bounds, equation().variable());
    return new Key(
        new Solution(
            found.steps(),
            List.of(new Step(Sentence.of("The interval"), interval.lines())),
            List.of(),
            Sentence.of(
                "The equation and its solution were followed from the start to both sides."),
            interval.typed()),
        answer ->
            readings(answer)
                .mark(
                    new IntervalKey(
                            bounds.interval(),
                            decimalEnds,
                            start(),
                            equation().parameters(),
                            Premises.of(equation()),
                            roundings.in(answer))
                        ::with));
  }
}
