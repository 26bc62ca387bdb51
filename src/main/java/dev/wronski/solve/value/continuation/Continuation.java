package dev.wronski.solve.value.continuation;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.matrix.RealBalls;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.continuation.Coefficients.Patch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Analytic continuation of the solutions of a linear equation along the real axis, at one
 * precision. A state is the jet (y, y', …, y⁽ʳ⁻¹⁾) and then a 1, which the forcing multiplies.
 */
public final class Continuation {
  private static final int MOST_HALVINGS = 400;

  private final Operator operator;
  private final Coefficients coefficients;
  private final Map<Symbol, Ball> parameters;
  private final Budget budget;
  private final int wanted;
  private final int growth;
  private final int precision;
  private final Matrix<Ball> identity;

  /** The exact points behind the inexact balls. */
  private final Map<Ball, Expr> places;

  /** That of the last full step, from which the next is guessed. */
  private double usualReach = Double.POSITIVE_INFINITY;

  public Continuation(Operator operator, Map<Symbol, Ball> parameters, int wanted, Budget budget) {
    this(operator, parameters, wanted, growth(operator, wanted), budget, new HashMap<>());
  }

  private Continuation(
      Operator operator,
      Map<Symbol, Ball> parameters,
      int wanted,
      int growth,
      Budget budget,
      Map<Ball, Expr> places) {
    this.operator = operator;
    this.parameters = parameters;
    this.wanted = wanted;
    this.growth = growth;
    this.budget = budget;
    this.places = places;
    precision = wanted + 2 * growth + 8;
    coefficients = new Coefficients(operator, parameters, precision, budget);
    identity = Matrix.identity(field(), operator.order() + 1);
  }

  /** The terms of a step may reach about e^growth before they fall, and may cancel as much. */
  private static int growth(Operator operator, int wanted) {
    return Math.min(1024, 2 + wanted / (operator.isPolynomial() ? 8 : 16));
  }

  /** The continuation of another equation, with the same precision and the same points. */
  Continuation withOperator(Operator other) {
    return new Continuation(other, parameters, wanted, growth, budget, places);
  }

  public Operator operator() {
    return operator;
  }

  public int precision() {
    return precision;
  }

  public RealBalls field() {
    return new RealBalls(precision);
  }

  Budget budget() {
    return budget;
  }

  /** The value of an expression in the parameters. */
  public Ball number(Expr constant) {
    return valueAt(constant, Ball.ZERO, precision + 16);
  }

  /** A point of the axis. Equal balls from here stand for the same point. */
  public Ball point(Expr place) {
    Ball ball = number(place);
    if (!ball.isExact() && !Places.coincide(place, places.computeIfAbsent(ball, key -> place))) {
      throw new IndeterminateException("two points cannot be told apart");
    }
    return ball;
  }

  private Optional<Rational> shortFraction(Ball point) {
    return places.get(point) instanceof Rational fraction && fraction.bitLength() < precision / 16
        ? Optional.of(fraction)
        : Optional.empty();
  }

  /** The value of an expression in x and the parameters. */
  public Ball valueAt(Expr function, Ball point, int bits) {
    return coefficients.expansion(point, bits).of(function).coefficient(0);
  }

  /** The matrix that takes the state at one ordinary point to the state at another. */
  public Matrix<Ball> transition(Ball from, Ball to) {
    int order = operator.order();

    List<Matrix<Ball>> steps = new ArrayList<>();
    for (StepEquation step : steps(from, to)) {
      Ball[][] ends = new Ball[step.g().isEmpty() ? order : order + 1][];
      Arrays.setAll(
          ends,
          j -> PowerSeriesSum.across(step, identity.rows().get(j), j == order, precision, budget));
      steps.add(
          Matrix.of(
              field(),
              order + 1,
              order + 1,
              (i, j) -> i < order && j < ends.length ? ends[j][i] : identity.get(i, j)));
    }
    return steps.isEmpty() ? identity : composition(steps);
  }

  /**
   * The matrix that applies these one after another. Taken in order, each rotation would widen the
   * enclosures by a constant factor; in a balanced tree only each level does.
   */
  public static Matrix<Ball> composition(List<Matrix<Ball>> steps) {
    int half = steps.size() / 2;
    return half == 0
        ? steps.get(0)
        : composition(steps.subList(half, steps.size())).times(composition(steps.subList(0, half)));
  }

  /** All steps are laid out before any is summed, so a singular point on the way is found early. */
  private List<StepEquation> steps(Ball from, Ball to) {
    List<StepEquation> steps = new ArrayList<>();
    Path path = new Path(from, to);
    while (!path.isFinished()) {
      Patch patch = patch(path, operator.isPolynomial() ? path.remaining() : usualReach + 0.5, 0);
      usualReach = patch.reach() < path.remaining() ? patch.reach() : usualReach;
      Ball next = path.ahead(patch.reach());
      if (operator.isPolynomial() && BinarySplitting.mayPay(precision)) {
        steps.addAll(inShortNumbers(path.position(), next));
      } else {
        steps.add(local(patch.taylor(), path.position(), next, 0));
      }
      path.moveTo(next);
    }
    return steps;
  }

  /**
   * One step, arranged for binary splitting. A fraction at an end becomes whole by a change of
   * scale, and any other long number is reached by the bit-burst method.
   */
  private List<StepEquation> inShortNumbers(Ball from, Ball to) {
    Rational scale =
        Stream.of(from, to)
            .flatMap(end -> shortFraction(end).stream())
            .map(fraction -> Rational.of(fraction.denominator()))
            .reduce(Rational.ONE, Rational::multiply);
    Ball factor = Ball.of(scale, precision);
    List<Ball> points = Path.bitBurst(scaled(from, scale), scaled(to, scale), precision);
    List<StepEquation> steps = new ArrayList<>();
    for (int k = 1; k < points.size(); k++) {
      Ball start = points.get(k - 1);
      StepEquation step = local(coefficients.shiftedTo(start, factor), start, points.get(k), 0);
      steps.add(new StepEquation(step.p(), step.g(), step.h().divide(factor, precision)));
    }
    return steps;
  }

  private Ball scaled(Ball point, Rational scale) {
    return shortFraction(point)
        .map(fraction -> Ball.of(fraction.multiply(scale), precision))
        .orElseGet(() -> point.multiply(Ball.of(scale, precision), precision));
  }

  StepEquation local(List<List<Ball>> taylor, Ball from, Ball to, int valuation) {
    return StepEquation.of(taylor, to.subtract(from, precision), valuation, precision);
  }

  /** The coefficients at the path's position, with the longest step up to the guess they allow. */
  Patch patch(Path path, double guess, int valuation) {
    int patience = operator.isPolynomial() ? 200 : 32;
    double reach = Math.min(guess, path.remaining());
    try {
      for (int halvings = 0; halvings < MOST_HALVINGS; halvings++, reach--) {
        Optional<Patch> patch = coefficients.patch(path, reach, valuation);
        if (patch.isPresent()) {
          reach = convergent(patch.get(), valuation);
        }
        if (reach < path.remaining() && path.stalls(reach, patience)) {
          break;
        } else if (patch.isPresent()) {
          return new Patch(patch.get().taylor(), reach);
        }
      }
    } catch (NotRealException outside) {
      throw new DeadEndException("the equation is not real at " + where(path, reach));
    } catch (IndeterminateException unclear) {
      throw new UndecidedException("the equation cannot be expanded at " + where(path, reach));
    }
    throw new DeadEndException(
        "the equation is singular at or very near "
            + where(path, reach)
            + ", and no solution is continued to or through such a point");
  }

  private String where(Path path, double reach) {
    return operator.x() + " = " + path.place(reach);
  }

  /**
   * The reach within which the leading coefficient's first term outweighs its others even at twice
   * the distance, so that the series converge like 2⁻ⁿ, and their terms do not grow too far first.
   */
  private double convergent(Patch patch, int valuation) {
    int order = operator.order();
    Ball first = patch.taylor().get(order).get(valuation);
    if (first.accurateBits() < 8) {
      throw new IndeterminateException("the leading coefficient may vanish");
    }
    double reach = patch.reach();
    for (int i = 0; i <= order; i++) {
      double[] sizes = patch.taylor().get(i).stream().mapToDouble(Ball::log2).toArray();
      int lift = order - i - valuation;
      double room = first.log2() + (order - i) * Ball.of(growth).log2();
      double stretch = i == order ? 1 : 0.5;
      for (int j = Math.max(0, 1 - lift); j < sizes.length; j++) {
        reach = Math.min(reach, (room - sizes[j]) / (j + lift) - stretch);
      }
      while (total(sizes, lift, reach + stretch, room) > 1) {
        reach -= 0.125;
      }
    }
    return reach;
  }

  private static double total(double[] sizes, int lift, double reach, double unit) {
    double total = 0;
    for (int j = Math.max(0, 1 - lift); j < sizes.length; j++) {
      total += StrictMath.pow(2, sizes[j] + (j + lift) * reach - unit);
    }
    return total;
  }
}
