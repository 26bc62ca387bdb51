package dev.wronski.course.task;

import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.quantity.BoundaryForm;
import dev.wronski.solve.quantity.EigenvalueSteps;
import dev.wronski.solve.value.Approximation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** One eigenvalue of a Sturm-Liouville problem, by its index from 0. */
final class EigenvalueTask extends NumberTask {
  private static final List<String> ORDINALS =
      List.of("", "second ", "third ", "fourth ", "fifth ", "sixth ");

  private final int index;
  private final Symbol lambda;

  EigenvalueTask(Given given) {
    super(given);
    index = given.whole("index", 0, Approximation.HIGHEST_INDEX, 0);
    if (equation().parameters().size() != 1) {
      throw TaskException.at(
          "problem",
          "The task 'eigenvalue' takes a problem with one letter for the eigenvalue, such as"
              + " lambda.");
    }
    lambda = equation().parameters().iterator().next();
  }

  @Override
  public Sentence instruction() {
    boolean falling = EigenvalueSteps.eigenvaluesFall(equation(), lambda);
    return index < ORDINALS.size()
        ? Sentence.of(
            "Find the {}{} eigenvalue {}.",
            ORDINALS.get(index),
            falling ? "largest" : "smallest",
            lambda)
        : Sentence.of(
            "Find the eigenvalue {} that has {} others {} it.",
            lambda,
            index,
            falling ? "above" : "below");
  }

  @Override
  public Optional<Sentence> demand() {
    return index > 0 && BoundaryForm.joinEnds(equation())
        ? Optional.of(Sentence.of("Count a double eigenvalue twice. {}", tolerance.demand()))
        : super.demand();
  }

  @Override
  Key solve() {
    Approximation.Found found =
        tolerance.find(digits -> wronski.eigenvalue(equation(), index, digits));
    List<Step> steps =
        new EigenvalueSteps(
                (shot, end) -> wronski.value(shot, end, EigenvalueSteps.DIGITS),
                equation(),
                lambda,
                Rational.of(new BigDecimal(found.decimal())))
            .steps(index);
    return new Key(
        solution(steps, "Eigenvalue", List.of(lambda), List.of(found)),
        marking(around(List.of(found))));
  }
}
