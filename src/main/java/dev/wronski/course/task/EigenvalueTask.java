package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.value.Approximation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** One eigenvalue of a Sturm-Liouville problem, by its index from 0. */
final class EigenvalueTask extends NumberTask {
  private static final List<String> ORDINALS =
      List.of("", "second ", "third ", "fourth ", "fifth ", "sixth ");

  /** A share of the interval at which no weight of a textbook vanishes. */
  private static final Rational INSIDE = Rational.of(37, 97);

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
    boolean falling = eigenvaluesFall();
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

  /**
   * In y'' + p y' + (q + λw)y = 0 they rise with the index if w is positive, and else they fall.
   */
  private boolean eigenvaluesFall() {
    List<Expr> ends =
        equation().conditionValues().stream()
            .map(value -> value.point().canonical())
            .distinct()
            .toList();
    Optional<LinearEquation> linear = LinearEquation.of(equation());
    if (ends.size() != 2 || linear.isEmpty()) {
      return false;
    }
    Expr inside = ends.get(0).plus(ends.get(1).minus(ends.get(0)).times(INSIDE));
    Expr weight = linear.get().monic().coefficient(0).derivative(lambda);
    return Signs.roughly(weight.substitute(equation().variable(), inside)) < 0;
  }

  @Override
  Key solve() {
    Approximation.Found found =
        tolerance.find(digits -> wronski.eigenvalue(equation(), index, digits));
    List<Step> steps =
        new EigenvalueSteps(
                wronski, equation(), lambda, Rational.of(new BigDecimal(found.decimal())))
            .steps(index);
    return new Key(solution(steps, "Eigenvalue", lambda, found), answer -> mark(answer, found));
  }
}
