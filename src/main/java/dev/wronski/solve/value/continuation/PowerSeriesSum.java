package dev.wronski.solve.value.continuation;

import dev.wronski.algebra.Budget;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Convolution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One solution Σ uₙtⁿ at an ordinary point, summed at t = 1 with its derivatives. */
final class PowerSeriesSum {
  private static final int TERMS_BETWEEN_CHECKS = 4;

  private final StepEquation equation;
  private final boolean forced;
  private final int order;
  private final int depth;
  private final int precision;
  private final Budget budget;

  /** For each i through the order, the last terms of tⁱy⁽ⁱ⁾. */
  private final List<List<Ball>> terms = new ArrayList<>();

  /** Each without its first term, which would gain an error by being scaled with hⁱ and back. */
  private final Ball[] sums;

  private int count;

  private PowerSeriesSum(StepEquation equation, boolean forced, int precision, Budget budget) {
    this.equation = equation;
    this.forced = forced;
    this.order = equation.order();
    this.depth = equation.depth();
    this.precision = precision;
    this.budget = budget;
    sums = Ball.zeros(order);
    for (int i = 0; i <= order; i++) {
      terms.add(new ArrayList<>());
    }
  }

  /**
   * The solution's jet (y, y', …) in x at the end of the step, from the one at its start.
   *
   * @param forced whether it solves the equation with its forcing
   */
  static Ball[] across(
      StepEquation equation, List<Ball> jet, boolean forced, int precision, Budget budget) {
    PowerSeriesSum series = new PowerSeriesSum(equation, forced, precision, budget);
    Ball scale = Ball.ONE;
    double size = forced ? equation.forcedSize() : Double.NEGATIVE_INFINITY;
    for (int n = 0; n < series.order; n++) {
      Ball term = jet.get(n).multiply(scale, precision);
      series.append(term);
      size = Math.max(size, term.log2());
      scale = scale.multiply(equation.h(), precision).divide(Ball.of(n + 1), precision);
    }
    // The k-th derivative in x is divided by hᵏ, and so is its error.
    Ball tail =
        series.sumUntil(size - precision + (series.order - 1) * Math.min(0, equation.h().log2()));
    Ball[] end = new Ball[series.order];
    Ball power = Ball.ONE;
    for (int k = 0; k < end.length; k++) {
      end[k] = jet.get(k).add(series.sums[k].widen(tail).divide(power, precision), precision);
      power = power.multiply(equation.h(), precision);
    }
    return end;
  }

  /** Adds terms until the bound of the rest, which is returned, is at most 2^tolerance. */
  private Ball sumUntil(double tolerance) {
    Optional<BinarySplitting> splitting =
        BinarySplitting.mayPay(precision)
            ? Optional.of(new BinarySplitting(equation, precision)).filter(s -> s.blockLength() > 0)
            : Optional.empty();
    long cost = equation.costOfTerm(precision);
    while (true) {
      if (splitting.isPresent() && count >= depth && count >= equation.g().size()) {
        leap(splitting.get());
      } else {
        budget.spend(TERMS_BETWEEN_CHECKS * cost);
        for (int k = 0; k < TERMS_BETWEEN_CHECKS; k++) {
          append(next());
        }
      }
      if (depth == 0 || (double) back(1).magnitude() <= tolerance + 1) {
        Optional<Ball> tail =
            equation.tail(
                count, order - 1, this::back, forced ? equation.forcingFrom(count) : List.of());
        if (tail.isPresent() && tail.get().log2() <= tolerance) {
          return tail.get();
        }
      }
    }
  }

  private Ball back(int places) {
    List<Ball> u = terms.get(0);
    return places > u.size() ? Ball.ZERO : u.get(u.size() - places);
  }

  private Ball next() {
    Ball rest = forced && count < equation.g().size() ? equation.g().get(count) : Ball.ZERO;
    for (int i = 0; i <= order; i++) {
      rest = rest.subtract(equation.carried(i, terms.get(i), precision), precision);
    }
    if (rest.isExactZero()) {
      return rest;
    }
    Ball divisor = equation.leading();
    for (int i = 0; i < order; i++) {
      divisor = divisor.multiply(Ball.of(count - i), precision);
    }
    return rest.divide(divisor, precision);
  }

  private void append(Ball term) {
    remember(term);
    for (int i = 0; i < Math.min(order, count - 1); i++) {
      sums[i] = sums[i].add(terms.get(i).get(terms.get(i).size() - 1), precision);
    }
  }

  private void remember(Ball term) {
    Ball derived = term;
    for (int i = 0; i <= order; i++) {
      List<Ball> last = terms.get(i);
      if (last.size() > 2 * depth + 8) {
        last.subList(0, last.size() - depth).clear();
      }
      last.add(derived);
      derived = i < order ? derived.multiply(Ball.of(count - i), precision) : derived;
    }
    count++;
  }

  /** Adds one block of terms in each residue class. */
  private void leap(BinarySplitting splitting) {
    int stride = splitting.stride();
    int size = splitting.size();
    int length = Math.max(size, splitting.blockLength());
    Ball[] latest = Ball.zeros(depth);
    for (int residue = 0; residue < stride; residue++) {
      Ball[] before = new Ball[size];
      boolean vanishes = true;
      for (int k = 0; k < size; k++) {
        before[k] = back((k + 1) * stride - residue);
        vanishes &= before[k].isExactZero();
      }
      if (!vanishes) {
        budget.spend((long) size * size * (size + order) * (Convolution.cost(precision) + length));
        BinarySplitting.Block block = splitting.block((long) count + residue, length);
        Ball inverse = Ball.ONE.divide(block.denominator(), precision);
        for (int k = 0; k < size; k++) {
          before[k] = before[k].multiply(inverse, precision);
        }
        for (int k = 0; k < size; k++) {
          latest[depth - (k + 1) * stride + residue] = splitting.dot(block.terms()[k], before);
        }
        for (int i = 0; i < order; i++) {
          sums[i] = sums[i].add(splitting.dot(block.sums()[i], before), precision);
        }
      }
    }
    count += length * stride - depth;
    terms.forEach(List::clear);
    for (Ball term : latest) {
      remember(term);
    }
  }
}
