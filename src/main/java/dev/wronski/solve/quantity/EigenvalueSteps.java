package dev.wronski.solve.quantity;

import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.value.Approximation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * How one eigenvalue is found by hand: from its exact equation if there is one, else by shooting.
 */
public final class EigenvalueSteps {
  /** To how many digits the end of a trial shot is wanted. */
  public static final int DIGITS = 5;

  /** A share of the interval at which no weight of a textbook vanishes. */
  private static final Rational INSIDE = Rational.of(37, 97);

  private final BiFunction<Problem, Expr, Approximation> values;
  private final Problem problem;
  private final Symbol x;
  private final Symbol lambda;
  private final Rational value;

  public EigenvalueSteps(
      BiFunction<Problem, Expr, Approximation> values,
      Problem problem,
      Symbol lambda,
      Rational value) {
    this.values = values;
    this.problem = problem;
    this.x = problem.variable();
    this.lambda = lambda;
    this.value = value;
  }

  public List<Step> steps(int index) {
    if (BoundaryForm.joinEnds(problem)) {
      return List.of(
          Step.of(
              Sentence.of(
                  "Put the general solution into the two conditions. They are linear equations for"
                      + " its constants, and the eigenvalues are the {} for which their determinant"
                      + " vanishes. One for which every solution meets the conditions is double.",
                  lambda)));
    }
    List<BoundaryForm> ends =
        problem.conditions().stream()
            .map(condition -> new BoundaryForm(condition, x))
            .filter(end -> !end.condition().bounded() && end.points().size() == 1)
            .sorted(Comparator.comparingDouble(end -> Signs.roughly(end.points().get(0))))
            .toList();
    List<Step> steps = new ArrayList<>();
    steps.add(
        Step.of(
            Sentence.of(
                "Take the solution that meets the condition at one end. The eigenvalues are the {}"
                    + " for which it meets the other condition too. By Sturm's theorem, the one"
                    + " that is asked for has a solution with {} between the ends.",
                lambda,
                index == 0 ? "no zero" : index == 1 ? "one zero" : index + " zeros")));
    if (problem.equation().difference().anyMatch(Switches::isStep)) {
      steps.add(
          Step.of(
              Sentence.of(
                  "Solve the equation on each piece by itself. At a junction the solution is"
                      + " continuous, and so is its slope, except for the jump that an impulse in"
                      + " the equation demands.")));
    }
    List<Step> exact =
        ends.size() == 2
            ? new EigenvalueEquation(problem, lambda, value, ends.get(0), ends.get(1)).steps()
            : List.of();
    steps.addAll(exact);
    if (exact.isEmpty()) {
      if (ends.size() == 2) {
        steps.addAll(shots(ends.get(0), ends.get(1)));
      }
      steps.add(
          Step.of(
              Sentence.of(
                  "What is left of the other condition changes its sign at the eigenvalue. Narrow"
                      + " it down by bisection or by the secant method{}.",
                  problem.equation().difference().anyMatch(Switches::isStep)
                      ? ""
                      : ", with a series for each trial")));
    }
    return steps;
  }

  /** The value at the right end for trials on both sides, if that is what must vanish. */
  private List<Step> shots(BoundaryForm left, BoundaryForm right) {
    List<Condition.Value> aim = right.condition().values();
    if (aim.size() != 1 || aim.get(0).function().primes() > 0) {
      return List.of();
    }
    Expr start = left.points().get(0);
    Expr height = left.of(x.minus(start)).negate();
    List<Condition> initial =
        List.of(
            prescribed(0, start, height.isZero() ? ZERO : ONE),
            prescribed(1, start, height.isZero() ? ONE : left.of(ONE).over(height)));
    List<Step> steps = new ArrayList<>();
    for (Rational trial : List.of(value.subtract(HALF), value.add(HALF).add(ONE))) {
      Map<Symbol, Expr> tried = Map.of(lambda, trial.floor());
      Equation equation = new Equation(problem.equation().difference().substitute(tried), ZERO);
      Problem shot = new Problem(equation, problem.unknown(), x, initial);
      if (!shot.parameters().isEmpty()
          || !(values.apply(shot, aim.get(0).point()) instanceof Approximation.Found end)) {
        return List.of();
      }
      steps.add(
          Step.of(
              Sentence.of(
                  "For {}, the solution with {} has",
                  Sentence.Formula.equal(lambda, trial.floor()),
                  initial.stream().map(Condition::sentence).toList()),
              ValueSteps.about(aim.get(0).expression(), Double.parseDouble(end.decimal()))));
    }
    return steps;
  }

  private Condition prescribed(int derivative, Expr point, Expr number) {
    Condition.Value at = new Condition.Value(problem.unknown().withPrimes(derivative), point);
    return new Condition(new Equation(at.expression(), number));
  }

  /**
   * In y'' + p y' + (q + λw)y = 0 they rise with the index if w is positive, and else they fall.
   */
  public static boolean eigenvaluesFall(Problem problem, Symbol lambda) {
    List<Expr> ends =
        problem.conditionValues().stream()
            .map(value -> value.point().canonical())
            .distinct()
            .toList();
    Optional<LinearEquation> linear = LinearEquation.of(problem);
    if (ends.size() != 2 || linear.isEmpty()) {
      return false;
    }
    Expr inside = ends.get(0).plus(ends.get(1).minus(ends.get(0)).times(INSIDE));
    Expr weight = linear.get().monic().coefficient(0).derivative(lambda);
    return Signs.roughly(weight.substitute(problem.variable(), inside)) < 0;
  }
}
