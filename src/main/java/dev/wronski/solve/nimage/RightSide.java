package dev.wronski.solve.nimage;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Rational;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The right side of y⁽ᵐ⁾ = a₁y⁽ᵐ⁻¹⁾ + … + aₘy, as the list a₁ … aₘ. */
record RightSide(List<TermSum> coefficients) {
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
    return new RightSide(
        IntStream.rangeClosed(1, m)
            .mapToObj(
                k ->
                    TermSum.sum(
                        IntStream.rangeClosed(1, k)
                            .mapToObj(
                                i ->
                                    jets.get(i - 1)
                                        .get(k - i)
                                        .times(sign(i).multiply(Rational.binomial(m - i, m - k))))
                            .toList()))
            .toList());
  }

  /** The coefficients αₚ(n) of y⁽ᵐ⁺ⁿ⁾ in the lower derivatives, for n from 0 on. */
  Stream<RightSide> images(Budget budget) {
    return Stream.iterate(
        this,
        image ->
            new RightSide(
                IntStream.rangeClosed(1, order())
                    .mapToObj(
                        p ->
                            TermSum.sum(
                                List.of(
                                    image.a(p).derivative(),
                                    p < order() ? image.a(p + 1) : TermSum.NOTHING,
                                    image.a(1).times(a(p), budget))))
                    .toList()));
  }

  /** Σ aₚy⁽ᵐ⁻ᵖ⁾. */
  TermSum applyTo(TermSum y, Budget budget) {
    List<TermSum> jet = y.jet(order());
    return TermSum.sum(
        IntStream.rangeClosed(1, order())
            .mapToObj(p -> a(p).times(jet.get(order() - p), budget))
            .toList());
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
    return new RightSide(
        IntStream.rangeClosed(1, m)
            .mapToObj(
                k ->
                    TermSum.sum(
                        IntStream.rangeClosed(0, k)
                            .mapToObj(
                                p ->
                                    (p == 0 ? TermSum.UNITY.negate() : a(p))
                                        .times(growth.get(k - p), budget)
                                        .times(Rational.binomial(m - p, m - k)))
                            .toList()))
            .toList());
  }
}
