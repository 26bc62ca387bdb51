package dev.wronski.solve.value.continuation;

import dev.wronski.numeric.Ball;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One solution Σₙ t^(ρ+n) Σₖ uₙₖ·Lᵏ/k! at a regular singular point, where L is log t plus any
 * constant. On the vector uₙ the operator t·d/dt acts as ρ + n + S, with (Su)ₖ = uₖ₊₁. So the
 * recurrence is Q(ρ + n + S)uₙ = what the earlier terms leave, Q being the indicial polynomial. At
 * a root of Q of multiplicity μ this fixes uₙₖ for k ≥ μ, and the others are free.
 */
final class FrobeniusSum {
  private final StepEquation equation;
  private final Continuation continuation;
  private final Ball exponent;
  private final Map<Integer, Integer> roots;
  private final int order;
  private final int logarithms;
  private final int precision;

  /** For each k, and each i through the order, the coefficients of Lᵏ/k! in tⁱy⁽ⁱ⁾. */
  private final List<List<List<Ball>>> terms = new ArrayList<>();

  private Ball tail = Ball.ZERO;

  /**
   * Sums the series.
   *
   * @param roots the multiplicity of ρ + n as a root of Q, by n
   * @param start the k for which u₀ₖ is 1, all other free coefficients being 0; empty for the
   *     solution with the forcing, whose ρ is 0
   */
  FrobeniusSum(
      Continuation continuation,
      StepEquation equation,
      Ball exponent,
      Map<Integer, Integer> roots,
      long exponentSize,
      Optional<Integer> start) {
    this.equation = equation;
    this.continuation = continuation;
    this.exponent = exponent;
    this.roots = roots;
    order = equation.order();
    precision = continuation.precision();
    logarithms = roots.values().stream().reduce(start.isEmpty() ? 1 : 0, Integer::sum);
    for (int k = 0; k < logarithms; k++) {
      terms.add(new ArrayList<>());
      for (int i = 0; i <= order; i++) {
        terms.get(k).add(new ArrayList<>());
      }
    }
    sum(exponentSize, start);
  }

  private void sum(long exponentSize, Optional<Integer> start) {
    double tolerance =
        (start.isEmpty() ? equation.forcedSize() : 0)
            - precision
            + (order - 1) * Math.min(0, equation.h().log2());
    long cost = equation.costOfTerm(precision) * logarithms * order;
    // ρ + n is at most this plus n, and more than this plus n − 1, up to the ball's radius.
    long ceiling = (long) Math.ceil(exponent.size().doubleValue());
    for (int n = 0; ; n++) {
      continuation.budget().spend(cost);
      List<Ball> forcing = start.isEmpty() ? equation.forcingFrom(n) : List.of();
      if (n % 4 == 0 && n > 0 && size(n - 1).log2() <= tolerance) {
        int count = n;
        Optional<Ball> bound =
            equation.tail(ceiling + n, exponentSize + 1, s -> size(count - s), forcing);
        if (bound.isPresent() && bound.get().log2() <= tolerance) {
          tail = bound.get();
          return;
        }
      }
      Ball nu = exponent.add(Ball.of(n), precision);
      Ball[] u = solve(nu, roots.getOrDefault(n, 0), forcing);
      if (n == 0 && start.isPresent()) {
        u[start.get()] = Ball.ONE;
      }
      append(u, nu);
    }
  }

  private Ball[] solve(Ball nu, int multiplicity, List<Ball> forcing) {
    Ball[] q = indicialAt(nu);
    Ball[] u = Ball.zeros(logarithms);
    for (int k = logarithms - 1 - multiplicity; k >= 0; k--) {
      Ball rest = k == 0 && !forcing.isEmpty() ? forcing.get(0) : Ball.ZERO;
      for (int i = 0; i <= order; i++) {
        rest = rest.subtract(equation.carried(i, terms.get(k).get(i), precision), precision);
      }
      for (int j = multiplicity + 1; k + j < logarithms; j++) {
        rest = rest.subtract(q[j].multiply(u[k + j], precision), precision);
      }
      u[k + multiplicity] = rest.divide(q[multiplicity], precision);
    }
    return u;
  }

  /** The first coefficients of Q(ν + S) as a polynomial in S. */
  private Ball[] indicialAt(Ball nu) {
    Ball[] q = Ball.zeros(logarithms);
    for (int i = order; i >= 0; i--) {
      Ball factor = nu.subtract(Ball.of(i), precision);
      for (int j = logarithms - 1; j >= 0; j--) {
        Ball lower = j == 0 ? equation.p().get(i).get(0) : q[j - 1];
        q[j] = q[j].multiply(factor, precision).add(lower, precision);
      }
    }
    return q;
  }

  private void append(Ball[] u, Ball nu) {
    for (int i = 0; i <= order; i++) {
      Ball factor = nu.subtract(Ball.of(i), precision);
      for (int k = 0; k < logarithms; k++) {
        terms.get(k).get(i).add(u[k]);
        Ball higher = k + 1 < logarithms ? u[k + 1] : Ball.ZERO;
        u[k] = u[k].multiply(factor, precision).add(higher, precision);
      }
    }
  }

  private Ball size(int n) {
    Ball size = Ball.ZERO;
    for (int k = 0; k < logarithms && n >= 0; k++) {
      size = size.add(coefficient(n, k).size(), 32);
    }
    return size;
  }

  /** The coefficient uₙₖ, for an n below four times the order. */
  Ball coefficient(int n, int k) {
    return k < logarithms && n < terms.get(k).get(0).size()
        ? terms.get(k).get(0).get(n)
        : Ball.ZERO;
  }

  /** Whether the first term outweighs all others, so that a solution without L has no zero. */
  boolean keepsItsSign() {
    Ball others = tail;
    for (int n = 1; n < terms.get(0).get(0).size(); n++) {
      others = others.add(size(n), 32);
    }
    return Ball.ONE.subtract(others, 32).certainSign() > 0;
  }

  /** The jet in x at t = 1, where L has the given value. */
  Ball[] jet(Ball logarithm) {
    Ball[] jet = Ball.zeros(order);
    Ball power = Ball.ONE;
    for (int i = 0; i < order; i++) {
      for (int k = logarithms - 1; k >= 0; k--) {
        Ball sum = terms.get(k).get(i).stream().reduce(Ball.ZERO, (a, b) -> a.add(b, precision));
        jet[i] =
            jet[i]
                .multiply(logarithm, precision)
                .divide(Ball.of(k + 1), precision)
                .add(sum.widen(tail), precision);
      }
      jet[i] = jet[i].divide(power, precision);
      power = power.multiply(equation.h(), precision);
    }
    return jet;
  }
}
