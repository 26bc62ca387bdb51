package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.TaylorExpansion;
import dev.wronski.numeric.TaylorSeries;
import dev.wronski.problem.Problem;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.continuation.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Expands the solution of y⁽ʳ⁾ = F, and chooses steps whose error is bounded: if the Taylor
 * polynomial plus Lagrange's remainder, taken over a box, stays in that box, then so does the
 * solution.
 */
final class StepControl {
  private static final int ROUGH = 48;
  private static final int PATIENCE = 32;
  private static final int MOST_HALVINGS = 400;

  private final Problem problem;
  private final int order;
  private final int precision;
  private final int terms;
  private final Evaluator evaluator;
  private double lastReach = Double.POSITIVE_INFINITY;

  /** A step's reach, and for each derivative its remainder's coefficient. */
  record Step(double reach, List<Ball> remainders) {}

  /** The series of y, y', … and F through a point, and the expansion of any formula in them. */
  record Local(List<TaylorSeries> series, TaylorExpansion expansion) {}

  StepControl(Problem problem, int precision, Budget budget) {
    this.problem = problem;
    this.order = problem.order();
    this.precision = precision;
    this.terms = precision / 3 + order;
    this.evaluator = new Evaluator(budget);
  }

  int terms() {
    return terms;
  }

  String exactly(Path path) {
    return problem.variable() + " = " + path.position().toDecimal(6);
  }

  /** The position, to the digits that the last steps leave fixed. */
  String where(Path path) {
    return problem.variable()
        + " = "
        + path.place(Double.isFinite(lastReach) ? lastReach : Double.NEGATIVE_INFINITY);
  }

  /** The series of y, y', … through a point, each the integral of the next. */
  Local expand(Expr rightSide, Ball x, List<Ball> start, int bits) {
    List<TaylorSeries> series = new ArrayList<>();
    Map<Symbol, TaylorSeries> symbols = new HashMap<>();
    symbols.put(problem.variable(), TaylorSeries.variable(x));
    for (int i = 0; i < order; i++) {
      int next = i + 1;
      Ball value = start.get(i);
      series.add(
          TaylorSeries.of(
              k -> k == 0 ? value : series.get(next).coefficient(k - 1).divide(Ball.of(k), bits)));
      symbols.put(problem.unknown().withPrimes(i), series.get(i));
    }
    TaylorExpansion expansion = new TaylorExpansion(symbols, evaluator, bits);
    series.add(expansion.of(rightSide));
    return new Local(series, expansion);
  }

  /** The next step, on which the series of the setting's borders are as good as the solution's. */
  Step choose(Path path, SwitchSetting setting, Local local) {
    double reach =
        Math.min(Math.min(path.remaining(), lastReach + 1), estimate(local.series.get(0)));
    for (Expr border : setting.borders()) {
      reach = Math.min(reach, estimate(local.expansion.of(border)));
    }
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++, reach--) {
      if (reach < path.remaining() && path.stalls(reach, PATIENCE)) {
        break;
      }
      Optional<Step> step = verified(path, setting, local, reach);
      if (step.isPresent()) {
        lastReach = step.get().reach < path.remaining() ? step.get().reach : lastReach;
        return step.get();
      }
    }
    throw new DeadEndException(
        (local.series.get(0).coefficient(0).magnitude() > PATIENCE / 4
                ? "the solution blows up at or very near "
                : "the solution or a derivative of it is singular at or very near ")
            + where(path));
  }

  /** The reach at which the last terms are negligible beside some early one. */
  private double estimate(TaylorSeries series) {
    double reach = Double.POSITIVE_INFINITY;
    for (int k = terms - 1; k <= terms; k++) {
      Ball last = series.coefficient(k);
      double longest = Double.NEGATIVE_INFINITY;
      for (int j = 0; j < terms / 2 && !last.isExactZero(); j++) {
        double early = series.coefficient(j).log2();
        longest = Math.max(longest, (early - precision - last.log2()) / (k - j));
      }
      reach = Double.isFinite(longest) ? Math.min(reach, longest) : reach;
    }
    return reach;
  }

  /** The binary logarithm of the largest term, in the units of y; tiny if all terms vanish. */
  double size(Local local, double reach) {
    return size(local.series.subList(0, order), reach);
  }

  private double size(List<TaylorSeries> derivatives, double reach) {
    double size = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < derivatives.size(); i++) {
      for (int k = 0; k < terms; k++) {
        size = Math.max(size, derivatives.get(i).coefficient(k).log2() + (k + i) * reach);
      }
    }
    return Double.isFinite(size) ? size : -precision;
  }

  /** A step of nearly this reach whose remainders are negligible, if there is one. */
  private Optional<Step> verified(Path path, SwitchSetting setting, Local local, double reach) {
    if (local.series.get(order).coefficient(terms).isExactZero()) {
      // An equilibrium or a polynomial needs no room for error, and then stays exact.
      Optional<List<Ball>> exact =
          remainders(path, setting, local, reach, Double.NEGATIVE_INFINITY);
      if (exact.isPresent() && exact.get().stream().allMatch(Ball::isExactZero)) {
        return Optional.of(new Step(reach, exact.get()));
      }
    }
    double room = size(local, reach) - precision;
    Optional<List<Ball>> remainders = remainders(path, setting, local, reach, room + 1);
    if (remainders.isEmpty()) {
      return Optional.empty();
    }
    double excess = 0;
    for (int i = 0; i < remainders.get().size(); i++) {
      double allowed =
          i < order
              ? room - i * reach
              : size(List.of(local.expansion.of(setting.borders().get(i - order))), reach)
                  - precision;
      excess = Math.max(excess, remainders.get().get(i).log2() + terms * reach - allowed);
    }
    return excess > 2 * terms
        ? Optional.empty()
        : Optional.of(new Step(reach - excess / terms, remainders.get()));
  }

  /**
   * The first coefficients left out, of y, y', … and then of the borders, over the range of the
   * polynomials widened by 2^room.
   */
  private Optional<List<Ball>> remainders(
      Path path, SwitchSetting setting, Local local, double reach, double room) {
    Ball stretch = path.stretch(reach);
    Ball steps = stretch.subtract(path.position(), ROUGH);
    int bits = ROUGH + 2 * (int) Math.max(0, stretch.log2() - reach);
    List<Ball> box = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      Ball range = sum(local.series.get(i), Ball.ZERO, steps);
      long slack = (long) Math.ceil(room - i * reach);
      box.add(Double.isFinite(room) ? range.widen(Ball.ONE.scaleByPowerOfTwo(slack)) : range);
    }
    try {
      Local overBox = expand(setting.slope(), stretch, box, Math.max(bits, precision / 8));
      return Optional.of(
          Stream.concat(
                  overBox.series.stream().limit(order),
                  setting.borders().stream().map(overBox.expansion::of))
              .map(series -> series.coefficient(terms))
              .toList());
    } catch (IndeterminateException | NotRealException tooWide) {
      return Optional.empty();
    }
  }

  Ball sum(TaylorSeries series, Ball remainder, Ball h) {
    Ball sum = remainder;
    for (int k = terms - 1; k >= 0; k--) {
      sum = sum.multiply(h, precision).add(series.coefficient(k), precision);
    }
    return sum;
  }
}
