package dev.wronski.solve.value.continuation;

import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Convolution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A linear equation on one step x = c + ht, 0 ≤ t ≤ 1, in the form Σᵢ pᵢ(t)·tⁱy⁽ⁱ⁾ = g(t) with
 * polynomials pᵢ and g. The form is the same at an ordinary and at a regular singular point.
 *
 * @param p the coefficients of p₀, …, pᵣ, each from its constant term, which is always there
 */
record StepEquation(List<List<Ball>> p, List<Ball> g, Ball h) {
  private static final int ROUGH = 32;
  private static final Ball WEIGHT = Ball.exactly(1.34375);

  /**
   * From the Taylor coefficients at c of a₀, …, aᵣ and the forcing.
   *
   * @param valuation the order of the zero of aᵣ at c; the terms that it pushes to negative powers
   *     are known to vanish
   */
  static StepEquation of(List<List<Ball>> taylor, Ball h, int valuation, int precision) {
    int order = taylor.size() - 2;
    List<Ball> powers = new ArrayList<>(List.of(Ball.ONE));
    List<List<Ball>> scaled = new ArrayList<>();
    for (int i = 0; i <= order + 1; i++) {
      int lift = i > order ? order : order - i;
      List<Ball> row = new ArrayList<>();
      for (int power = valuation; power < taylor.get(i).size() + lift; power++) {
        while (powers.size() <= power) {
          powers.add(powers.get(powers.size() - 1).multiply(h, precision));
        }
        row.add(
            power < lift
                ? Ball.ZERO
                : taylor.get(i).get(power - lift).multiply(powers.get(power), precision));
      }
      while (!row.isEmpty() && row.get(row.size() - 1).isExactZero()) {
        row.remove(row.size() - 1);
      }
      scaled.add(row.isEmpty() && i <= order ? List.of(Ball.ZERO) : row);
    }
    return new StepEquation(scaled.subList(0, order + 1), scaled.get(order + 1), h);
  }

  int order() {
    return p.size() - 1;
  }

  Ball leading() {
    return p.get(order()).get(0);
  }

  /** How many earlier terms the recurrence reaches back. */
  int depth() {
    return p.stream().mapToInt(List::size).max().orElseThrow() - 1;
  }

  /** The binary logarithm of the size that the forcing gives a solution. */
  double forcedSize() {
    return g.stream().mapToDouble(Ball::log2).max().orElse(0) - leading().log2();
  }

  /** What the earlier terms of tⁱy⁽ⁱ⁾, the last ones listed, add to the next power of pᵢtⁱy⁽ⁱ⁾. */
  Ball carried(int i, List<Ball> terms, int precision) {
    int last = Math.min(terms.size(), p.get(i).size() - 1);
    return last == 0
        ? Ball.ZERO
        : Convolution.of(p.get(i), terms, terms.size(), 1, last, precision);
  }

  /**
   * A bound of Σₙ (ρ + n + 1)ᵏ|uₙ| over n ≥ N for a solution Σ uₙt^(ρ+n) and every k below the
   * order, once N is large enough to give one. With logarithms, |uₙ| is the largest coefficient of
   * the logʲt/j!, on which the operator t·d/dt has norm at most ρ + n + 1.
   *
   * <p>With ν = ρ + N and exponents of size at most R, the recurrence gives |uₙ| ≤ Σₛ cₛ|uₙ₋ₛ| +
   * |gₙ|/D for all n ≥ N, where D = |pᵣ(0)|(ν − R − 1)ʳ and cₛ = Σᵢ |pᵢₛ|(ν + 1)ⁱ/D. Summed with
   * weights wⁿ⁻ᴺ this is T ≤ κT + B for T = Σ|uₙ|wⁿ⁻ᴺ, with κ = Σ cₛwˢ and B the share of the terms
   * before N and of g. So T ≤ B/(1 − κ). For ν ≥ 4r the weights, w > e^¼, outgrow the k-th powers.
   *
   * @param nu an upper bound of ρ + N that is too large by less than 1
   * @param back the size of the term so many places before N
   * @param forcing the coefficients of g from the power N on
   */
  Optional<Ball> tail(long nu, long exponentSize, IntFunction<Ball> back, List<Ball> forcing) {
    int order = order();
    if (nu <= 4L * order || nu <= exponentSize + 2) {
      return Optional.empty();
    }
    Ball[] powers = new Ball[order + 1];
    Ball divisor = leading().abs().round(ROUGH);
    powers[0] = Ball.ONE;
    for (int i = 1; i <= order; i++) {
      powers[i] = powers[i - 1].multiply(Ball.of(nu + 1), ROUGH);
      divisor = divisor.multiply(Ball.of(nu - exponentSize - 2), ROUGH);
    }
    Ball kappa = Ball.ZERO;
    Ball share = Ball.ZERO;
    Ball earlier = Ball.ZERO;
    Ball weight = Ball.ONE;
    for (int s = 1, depth = depth(); s <= depth; s++) {
      Ball c = Ball.ZERO;
      for (int i = 0; i <= order; i++) {
        if (s < p.get(i).size()) {
          c = c.add(p.get(i).get(s).size().multiply(powers[i], ROUGH), ROUGH);
        }
      }
      weight = weight.multiply(WEIGHT, ROUGH);
      earlier = earlier.multiply(WEIGHT, ROUGH).add(back.apply(s).size(), ROUGH);
      kappa = kappa.add(c.multiply(weight, ROUGH), ROUGH);
      share = share.add(c.multiply(earlier, ROUGH), ROUGH);
    }
    Ball forced = Ball.ZERO;
    for (int n = forcing.size() - 1; n >= 0; n--) {
      forced = forced.multiply(WEIGHT, ROUGH).add(forcing.get(n).size(), ROUGH);
    }
    Ball room = divisor.subtract(kappa, ROUGH);
    return room.certainSign() <= 0
        ? Optional.empty()
        : Optional.of(
            share.add(forced, ROUGH).divide(room, ROUGH).multiply(powers[order - 1], ROUGH).size());
  }

  /** The coefficients of g from a power on. */
  List<Ball> forcingFrom(int power) {
    return g.subList(Math.min(power, g.size()), g.size());
  }

  /** The work of one term of the recurrence, in the units of a budget. */
  long costOfTerm(int precision) {
    long cost = (4L * order() + 4) * (1 + precision / 1024);
    for (List<Ball> row : p) {
      for (Ball entry : row) {
        cost += entry.bitLength() > 256 ? Convolution.cost(precision) : 1 + precision / 1024;
      }
    }
    return cost;
  }
}
