package dev.wronski.solve.exercise;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.Constants;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.solve.conditions.MaximalInterval;
import dev.wronski.solve.conditions.MaximalInterval.Bound;
import dev.wronski.solve.conditions.MaximalInterval.Bounds;
import dev.wronski.solve.conditions.MaximalInterval.Cause;
import dev.wronski.solve.value.Approximation;
import dev.wronski.solve.working.Written;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The largest interval on which the solution of an initial value problem exists, with its steps.
 * For a linear equation the coefficients settle it, except at a zero of the leading one, where the
 * solution itself must be asked. For any other equation only the solution does.
 */
public final class IntervalWorking {
  private static final int DIGITS = 60;

  private final Problem problem;
  private final Symbol x;
  private final Expr start;
  private final Supplier<Outcome> solver;
  private final BiFunction<Expr, Integer, Approximation> values;
  private final List<Step> steps = new ArrayList<>();

  /** The ends, and how they are found. */
  public record Found(Bounds bounds, List<Step> steps) {}

  /** The solver and the values at a point, to so many digits, are asked only if they are needed. */
  public IntervalWorking(
      Problem problem, Supplier<Outcome> solver, BiFunction<Expr, Integer, Approximation> values) {
    this.problem = problem;
    this.x = problem.variable();
    this.start = problem.general().conditionPoints().get(0);
    this.solver = new Once<>(solver);
    this.values = values;
  }

  public Computed<Found> result() {
    Tried<Bounds> tried = Tried.of(() -> Optional.of(bounds()));
    return tried
        .result()
        .<Computed<Found>>map(bounds -> new Computed.Found<>(new Found(bounds, List.copyOf(steps))))
        .orElseGet(
            () ->
                new Computed.GaveUp<>(
                    Sentence.of(
                        "Its interval could not be established: {}.",
                        tried.obstacle().orElseThrow())));
  }

  private Bounds bounds() {
    Optional<LinearEquation> linear =
        LinearEquation.of(problem)
            .filter(
                equation ->
                    problem.parameters().stream()
                        .noneMatch(
                            letter ->
                                problem.equation().difference().has(letter) || start.has(letter)));
    if (linear.isEmpty()) {
      steps.add(
          Step.of(
              Sentence.of(
                  "The equation alone does not show where its solution ends, so solve it first.")));
      return bySolution();
    }
    Bounds bounds = new MaximalInterval(problem).byCoefficients(linear.get());
    LinearEquation standard = linear.get().monic();
    steps.add(
        Step.of(
            Sentence.of("The equation is linear. In standard form it is"),
            Sentence.Formula.equal(
                Written.leftSide(standard, problem.unknown()), standard.forcing())));
    steps.add(
        Step.of(
            Sentence.of(
                "A solution of a linear equation exists as far as the coefficients and the right"
                    + " side of this form are continuous. {}",
                bounds.finite().isEmpty()
                    ? Sentence.of("They are continuous everywhere.")
                    : Sentence.of(
                        "Around {} that is the case for {}.",
                        Sentence.Formula.equal(x, start),
                        new ShownInterval(bounds, x).lines()))));
    if (bounds.finite().stream().anyMatch(bound -> bound.cause() == Cause.SINGULAR)
        && isFollowed()) {
      steps.add(
          Step.of(
              Sentence.of(
                  "Where the leading coefficient is 0, the equation as it is written still has a"
                      + " meaning, and a solution may pass. So look at the solution itself.")));
      return bySolution();
    }
    bounds.finite().forEach(bound -> explain(bound, bounds));
    return bounds;
  }

  private Optional<Outcome.Solved> closedForm() {
    return solver.get() instanceof Outcome.Solved solved
            && solved.solutions().size() == 1
            && Constants.in(solved.solutions(), problem.general()).isEmpty()
        ? Optional.of(solved)
        : Optional.empty();
  }

  private Bounds bySolution() {
    Outcome.Solved solved =
        closedForm()
            .orElseThrow(() -> new DeadEndException("no single solution in closed form was found"));
    Equation solution = solved.solutions().get(0);
    Bounds bounds = new MaximalInterval(problem).along(solution);
    steps.addAll(solved.steps());
    steps.add(
        Step.of(
            Sentence.of(
                "Follow this solution from {} to the left and to the right.{}",
                Sentence.Formula.equal(x, start),
                bounds.finite().isEmpty() ? " Nothing stops it." : ""),
            Sentence.Formula.of(solution)));
    bounds
        .finite()
        .forEach(
            bound ->
                steps.add(
                    Step.of(
                        Sentence.of(
                            "At {}, {}, so the solution ends there.",
                            new ShownInterval(bounds, x).at(bound),
                            reason(solution, bound)))));
    return bounds;
  }

  private Sentence reason(Equation solution, Bound bound) {
    Symbol y = problem.unknown();
    if (bound.cause() == Cause.STATED) {
      return Sentence.of("the range of the problem ends");
    } else if (!solution.isExplicitFor(y)) {
      return Sentence.of("the curve has a vertical tangent");
    }
    Expr derivative = solution.right().canonical();
    for (int order = 0;
        bound.isExact() && order <= problem.order();
        order++, derivative = derivative.derivative(x)) {
      Expr formula = derivative;
      if (Tried.ifDefined(() -> Simplifier.normal(Limits.at(formula, x, bound.place())))
          .isEmpty()) {
        return Sentence.of("the formula for {} has no finite limit", y.withPrimes(order));
      }
    }
    return Sentence.of(
        bound.isExact()
            ? "the equation is undefined"
            : "the formula or its derivative breaks down");
  }

  private void explain(Bound bound, Bounds bounds) {
    if (bound.cause() == Cause.SINGULAR && !breaksDown(bound)) {
      throw new DeadEndException(
          "the solution may pass a zero of the leading coefficient, so write the equation in"
              + " standard form, which is undefined there");
    }
    steps.add(
        Step.of(
            Sentence.of(
                "At {}, {}, so the solution ends there.",
                new ShownInterval(bounds, x).at(bound),
                switch (bound.cause()) {
                  case UNDEFINED -> "the equation stops being defined";
                  case STATED -> "the range of the problem ends";
                  case SINGULAR, BREAKDOWN ->
                      "the leading coefficient is 0, and values computed next to it show that the"
                          + " solution or a derivative has no limit";
                })));
  }

  /**
   * Whether the highest derivative keeps changing on the way to the end. It is estimated by
   * difference quotients of enclosed values, at three distances that are each 1024 times smaller
   * than the last.
   */
  private boolean breaksDown(Bound bound) {
    List<Rational> quotients = new ArrayList<>();
    for (int scale = 1; bound.isExact() && scale <= 3; scale++) {
      Rational share = Rational.of(1, 1L << (10 * scale));
      List<Rational> differences = new ArrayList<>();
      for (int k = 1; k <= problem.order() + 1; k++) {
        Expr place = bound.place().plus(start.minus(bound.place()).times(share).times(k));
        if (!(values.apply(place, DIGITS) instanceof Approximation.Found value)) {
          return false;
        }
        differences.add(Rational.of(new BigDecimal(value.decimal())));
      }
      while (differences.size() > 1) {
        List<Rational> lower = differences;
        differences =
            IntStream.range(1, lower.size())
                .mapToObj(k -> lower.get(k).subtract(lower.get(k - 1)).divide(share))
                .toList();
      }
      quotients.add(differences.get(0));
    }
    if (quotients.isEmpty()) {
      return false;
    }
    Rational first = quotients.get(1).subtract(quotients.get(0)).abs();
    Rational second = quotients.get(2).subtract(quotients.get(1)).abs();
    return second.compareTo(first.multiply(Rational.of(9, 10)).add(Rational.of(1, 1_000_000_000)))
        > 0;
  }

  /** Whether the solution has a formula whose ends can be located. */
  private boolean isFollowed() {
    return Tried.of(
            () ->
                closedForm()
                    .map(solved -> new MaximalInterval(problem).along(solved.solutions().get(0))))
        .result()
        .isPresent();
  }
}
