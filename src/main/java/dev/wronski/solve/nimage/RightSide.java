package dev.wronski.solve.nimage;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Rational;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The right side of y⁽ᵐ⁾ = a₁y⁽ᵐ⁻¹⁾ + … + aₘy, as the list a₁ … aₘ. */
record RightSide(List<TermSum> coefficients) {
  /** The right side of this order whose aₖ is given for each k. */
  private static RightSide of(int order, IntFunction<TermSum> a) {
    return new RightSide(IntStream.rangeClosed(1, order).mapToObj(a).toList());
  }

  int order() {
    return coefficients.size();
  }

  /** aₖ, counted from 1. */
  TermSum a(int k) {
    return coefficients.get(k - 1);
  }

  static Rational sign(int power) {
    return power % 2 == 0 ? Rational.ONE : Rational.MINUS_ONE;
  }

  /** bₖ = Σᵢ (−1)ⁱ C(m − i, m − k) aᵢ⁽ᵏ⁻ⁱ⁾. */
  RightSide adjoint() {
    int m = order();
    List<List<TermSum>> jets = coefficients.stream().map(a -> a.jet(m)).toList();
    return of(
        m,
        k ->
            TermSum.sum(
                1,
                k,
                i ->
                    jets.get(i - 1)
                        .get(k - i)
                        .times(sign(i).multiply(Rational.binomial(m - i, m - k)))));
  }

  /** The coefficients αₚ(n) of y⁽ᵐ⁺ⁿ⁾ in the lower derivatives, for n from 0 on. */
  Stream<RightSide> images(Budget budget) {
    return Stream.iterate(this, image -> of(order(), p -> next(image, p, budget)));
  }

  /** αₚ(n + 1) = αₚ(n)' + αₚ₊₁(n) + α₁(n)·aₚ. */
  private TermSum next(RightSide image, int p, Budget budget) {
    TermSum shifted = p < order() ? image.a(p + 1) : TermSum.NOTHING;
    return TermSum.sum(List.of(image.a(p).derivative(), shifted, image.a(1).times(a(p), budget)));
  }

  /** Σ aₚy⁽ᵐ⁻ᵖ⁾. */
  TermSum applyTo(TermSum y, Budget budget) {
    List<TermSum> jet = y.jet(order());
    return TermSum.sum(1, order(), p -> a(p).times(jet.get(order() - p), budget));
  }

  /** The equation for z, where y = z·exp(∫a₁/m). Its first coefficient is zero. */
  RightSide withoutFirst(Budget budget) {
    int m = order();
    TermSum w = a(1).times(Rational.of(1, m));
    // The k-th derivative of exp(∫w), divided by exp(∫w).
    List<TermSum> growth =
        Stream.iterate(TermSum.UNITY, g -> g.derivative().plus(g.times(w, budget)))
            .limit(m + 1L)
            .toList();
    return of(
        m,
        k ->
            TermSum.sum(
                0,
                k,
                p ->
                    (p == 0 ? TermSum.UNITY.negate() : a(p))
                        .times(growth.get(k - p), budget)
                        .times(Rational.binomial(m - p, m - k))));
  }
}
