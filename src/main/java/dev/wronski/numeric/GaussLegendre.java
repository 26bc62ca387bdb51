package dev.wronski.numeric;

import dev.wronski.algebra.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * The rule ∫ f ≈ Σ wₖ f(xₖ) on [−1, 1], whose nodes are the zeros of the Legendre polynomial Pₙ. It
 * is exact for polynomials of degree below 2n.
 */
record GaussLegendre(List<Ball> nodes, List<Ball> weights) {

  /** Enclosures of the nodes and weights for an even n. */
  static GaussLegendre of(int n, int precision, Budget budget) {
    // The recurrence widens a ball by about 1.3 bits a step, and is run on its own results once.
    int work = precision + 3 * n + 32;
    budget.spend(4L * n * n * Convolution.cost(work));
    List<Ball> nodes = new ArrayList<>();
    List<Ball> weights = new ArrayList<>();
    for (int k = 1; k <= n / 2; k++) {
      Ball node = zero(n, StrictMath.cos(Math.PI * (k - 0.25) / (n + 0.5)), work);
      Ball slope = Legendre.at(n, node, work).slope();
      Ball gap = Ball.ONE.subtract(node.multiply(node, work), work);
      Ball weight = Ball.of(2).divide(gap.multiply(slope, work).multiply(slope, work), precision);
      nodes.addAll(List.of(node.round(precision), node.round(precision).negate()));
      weights.addAll(List.of(weight, weight));
    }
    return new GaussLegendre(nodes, weights);
  }

  /** By Newton's method. A polynomial of degree n has a zero within n·|P/P'| of any point. */
  private static Ball zero(int n, double guess, int work) {
    Ball x = Ball.exactly(guess);
    for (int bits = 12; ; bits *= 2) {
      int precision = Math.min(work, 2 * bits + 2 * n + 32);
      Legendre there = Legendre.at(n, x, precision);
      Ball step = there.value().divide(there.slope(), precision);
      if (bits >= work) {
        return x.widen(step.multiply(Ball.of(n), precision));
      }
      x = x.subtract(step, precision).midpoint();
    }
  }

  /** Pₙ and its derivative at a point. */
  private record Legendre(Ball value, Ball slope) {
    /** From kPₖ = (2k − 1)xPₖ₋₁ − (k − 1)Pₖ₋₂ and (x² − 1)Pₙ' = n(xPₙ − Pₙ₋₁). */
    static Legendre at(int n, Ball x, int prec) {
      Ball before = Ball.ONE;
      Ball value = x;
      for (int k = 2; k <= n; k++) {
        Ball next =
            x.multiply(value, prec)
                .multiply(Ball.of(2L * k - 1), prec)
                .subtract(before.multiply(Ball.of(k - 1L), prec), prec)
                .divide(Ball.of(k), prec);
        before = value;
        value = next;
      }
      Ball top = x.multiply(value, prec).subtract(before, prec).multiply(Ball.of(n), prec);
      return new Legendre(value, top.divide(x.multiply(x, prec).subtract(Ball.ONE, prec), prec));
    }
  }
}
