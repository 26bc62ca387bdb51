package dev.wronski.solve.conditions;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.solve.conditions.Extension.End;
import dev.wronski.solve.conditions.RealZeros.Locus;
import dev.wronski.solve.form.Equations;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Finds where the solution of an initial value problem ends, on both sides of its start, also if
 * the variable is a time.
 */
public final class MaximalInterval {
  /** The letter that stands for the variable, since only what follows the start counts for t. */
  private static final Symbol PLACE = Symbol.of("the place");

  /** Why a solution goes no further. */
  public enum Cause {
    /** The equation has no value there, or no real one beyond. */
    UNDEFINED,
    /** The solution or one of its derivatives grows without bound. */
    BREAKDOWN,
    /** The coefficient of the highest derivative is 0 there. The solution may end, or go on. */
    SINGULAR,
    /** The range that the problem states ends there. */
    STATED
  }

  /**
   * An end of the interval.
   *
   * @param isExact whether the place is in closed form. Otherwise it is a decimal of about 15
   *     digits
   */
  public record Bound(Expr place, boolean isExact, Cause cause) {
    private static Bound at(Locus locus, Cause cause) {
      return new Bound(
          locus.exact().orElseGet(() -> Rational.of(BigDecimal.valueOf(locus.near()))),
          locus.exact().isPresent(),
          cause);
    }
  }

  /** The two ends. One that is missing is infinite. */
  public record Bounds(Optional<Bound> left, Optional<Bound> right) {
    public Interval interval() {
      return new Interval(left.map(Bound::place), right.map(Bound::place));
    }

    public List<Bound> finite() {
      return Stream.concat(left.stream(), right.stream()).toList();
    }
  }

  private final Problem problem;
  private final Symbol x;
  private final Expr start;

  /** For a problem whose conditions are all at one point. */
  public MaximalInterval(Problem problem) {
    this.problem = problem;
    this.x = problem.variable();
    this.start = problem.general().conditionPoints().get(0);
  }

  /**
   * The ends of a solution, by its formula.
   *
   * @throws DeadEndException if they are not located, or the solution may go on by another formula
   */
  public Bounds along(Equation solution) {
    UnaryOperator<Equation> renamed =
        equation ->
            Equations.onBothSides(equation, side -> side.substituteAsGiven(Map.of(x, PLACE)));
    Problem timeless =
        new Problem(
            renamed.apply(problem.equation()),
            problem.unknown(),
            PLACE,
            problem.conditions(),
            problem.assumptions(),
            problem.range());
    Existence found = Existence.of(timeless, renamed.apply(solution), Premises.of(timeless));
    List<End> ends = Stream.concat(found.left().stream(), found.right().stream()).toList();
    if (found.unlocated().isPresent()) {
      throw new DeadEndException(
          problem.parameters().isEmpty()
              ? "the ends of the solution could not be located"
              : "the ends depend on the sign or the size of a letter, so add an assumption such as"
                  + " a > 0");
    } else if (!ends.stream().allMatch(End::isFinal)
        || (!found.forks().isEmpty() && !ends.isEmpty())) {
      throw new DeadEndException("the solution may go on by another formula");
    }
    return bounds(
        side ->
            (side < 0 ? found.left() : found.right())
                .map(end -> Bound.at(end.place(), Cause.BREAKDOWN)));
  }

  /**
   * The nearest places at which the theorem for linear equations stops holding. The equation has no
   * parameters.
   *
   * @throws DeadEndException if the start is such a place
   */
  public Bounds byCoefficients(LinearEquation equation) {
    Locus from = Locus.of(start);
    Map<Locus, Cause> stops = new LinkedHashMap<>();
    for (Hazard whole :
        Hazard.in(problem.equation().difference().canonical(), node -> node.has(x))) {
      whole
          .factors(Map.of(), x)
          .forEach(
              hazard ->
                  RealZeros.of(hazard.vanishing(), x, from.near()).stream()
                      .filter(zero -> endsAt(hazard, zero))
                      .forEach(zero -> stops.put(zero, Cause.UNDEFINED)));
    }
    new Hazard(equation.coefficient(equation.order()), ONE)
        .factors(Map.of(), x)
        .flatMap(hazard -> RealZeros.of(hazard.vanishing(), x, from.near()).stream())
        .filter(zero -> stops.keySet().stream().noneMatch(zero::isAt))
        .forEach(zero -> stops.put(zero, Cause.SINGULAR));
    if (stops.keySet().stream().anyMatch(from::isAt)) {
      throw new DeadEndException("the conditions are given at a singular point of the equation");
    }
    return bounds(
        side ->
            stops.entrySet().stream()
                .filter(stop -> side * (stop.getKey().near() - from.near()) > 0)
                .min(Comparator.comparingDouble(stop -> side * stop.getKey().near()))
                .map(stop -> Bound.at(stop.getKey(), stop.getValue())));
  }

  /** A corner, as that of |x|, ends nothing: the coefficient is continuous there. */
  private boolean endsAt(Hazard hazard, Locus zero) {
    DoubleUnaryOperator source = RealZeros.estimate(hazard.source(), x);
    double step = 1e-6 * Math.max(1, Math.abs(zero.near()));
    return hazard.isPole()
        || Double.isNaN(
            source.applyAsDouble(zero.near() - step) + source.applyAsDouble(zero.near() + step))
        || Tried.ifDefined(() -> zero.exact().map(place -> hazard.source().substitute(x, place)))
            .isEmpty();
  }

  /** The ends that were found, as far as they lie in the problem's range. */
  private Bounds bounds(IntFunction<Optional<Bound>> found) {
    BiFunction<Optional<Bound>, Optional<Expr>, Optional<Bound>> nearer =
        (bound, stated) ->
            bound
                .filter(
                    end ->
                        !problem.range().excludes(end.place())
                            && stated.filter(end.place()::equals).isEmpty())
                .or(() -> stated.map(end -> new Bound(end.canonical(), true, Cause.STATED)));
    return new Bounds(
        nearer.apply(found.apply(-1), problem.range().from()),
        nearer.apply(found.apply(1), problem.range().to()));
  }
}
