package dev.wronski.course.task;

import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.value.Approximation;
import java.util.List;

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
    return index < ORDINALS.size()
        ? Sentence.of("Find the {}smallest eigenvalue {}.", ORDINALS.get(index), lambda)
        : Sentence.of("Find the eigenvalue {} that has {} others below it.", lambda, index);
  }

  @Override
  Key solve() {
    Approximation.Found found =
        tolerance.find(digits -> wronski.eigenvalue(equation(), index, digits));
    List<Step> steps =
        List.of(
            Step.of(
                Sentence.of(
                    "For a trial value of {}, solve the initial value problem that meets the"
                        + " condition at one end. The eigenvalues are those for which it meets the"
                        + " other condition too.",
                    lambda)),
            Step.of(
                Sentence.of(
                    "By Sturm's theorem the eigenfunction of this one has {} between the ends."
                        + " Count zeros to find an interval that holds no other eigenvalue, then"
                        + " narrow it down by the sign of what is left of that condition.",
                    index == 0 ? "no zero" : index == 1 ? "one zero" : index + " zeros")));
    return new Key(solution(steps, "Eigenvalue", lambda, found), answer -> mark(answer, found));
  }
}
