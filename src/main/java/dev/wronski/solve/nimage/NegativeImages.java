package dev.wronski.solve.nimage;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Continues α₁(n) of the adjoint to n = −1 … −m as sums of terms ξₛ(−n), one s at a time. */
final class NegativeImages {
  private final RightSide adjoint;
  private final WorkingVariable frame;
  private final Budget budget;
  private final int m;

  /** Whether the equation is y⁽ᵐ⁾ = aₘy and there is a base point. */
  private final boolean isBinomial;

  /** xᵏ/k! for each k below m. */
  private final List<TermSum> powers = new ArrayList<>();

  /** What the last step of {@link #iterate} added to each of the powers. */
  private List<TermSum> corrections;

  /** E(n, j; Hˢ) at [s][n − 1][j − 1]. */
  private final List<List<List<TermSum>>> spread = new ArrayList<>();

  /** ξₛ(−n) at [s][n − 1]. */
  private final List<List<TermSum>> terms = new ArrayList<>();

  NegativeImages(RightSide adjoint, WorkingVariable frame, Budget budget) {
    this.adjoint = adjoint;
    this.frame = frame;
    this.budget = budget;
    this.m = adjoint.order();
    this.isBinomial =
        frame.base().isPresent() && IntStream.range(1, m).allMatch(k -> adjoint.a(k).isZero());
    powers.add(TermSum.UNITY);
    for (int k = 1; k < m; k++) {
      powers.add(powers.get(k - 1).times(frame.variable(), budget).times(Rational.of(1, k)));
    }
    this.corrections = powers;
  }

  /** ξₛ(−1) … ξₛ(−m). */
  List<TermSum> terms(int s) {
    while (terms.size() <= s) {
      if (isBinomial) {
        iterate();
      } else {
        extend(terms.size());
      }
    }
    return terms.get(s);
  }

  /** Hˢ, E(n, j; Hˢ) at [n − 1][j − 1], and ξₛ(−n) at [n − 1]. */
  record Stage(List<TermSum> list, List<List<TermSum>> spread, List<TermSum> terms) {}

  /** The stages through the last, by the recurrence itself and never by Picard's short cut. */
  static List<Stage> stages(RightSide adjoint, WorkingVariable frame, Budget budget, int last) {
    NegativeImages images = new NegativeImages(adjoint, frame, budget);
    List<Stage> stages = new ArrayList<>();
    for (int s = 0; s <= last; s++) {
      List<TermSum> list = images.list(s);
      images.extend(s);
      stages.add(new Stage(list, images.spread.get(s), images.terms.get(s)));
    }
    return stages;
  }

  private <T> List<T> each(IntFunction<T> entry) {
    return IntStream.range(0, m).mapToObj(entry).toList();
  }

  /**
   * For y⁽ᵐ⁾ = aₘy the sums are Picard's iterates, term by term. Those need no products of long
   * sums, and the ξₛ follow from them by undoing the last step of the method.
   */
  private void iterate() {
    TermSum last = adjoint.a(m).times(RightSide.sign(m));
    corrections =
        corrections.stream().map(term -> frame.integral(last.times(term, budget), m)).toList();
    terms.add(each(n -> convolution(k -> corrections.get(k).times(RightSide.sign(k + 1)), n)));
  }

  /** Σ f(k)·xⁿ⁻ᵏ/(n − k)! for k from 0 to n. */
  private TermSum convolution(IntFunction<TermSum> f, int n) {
    return TermSum.sum(0, n, k -> f.apply(k).times(powers.get(n - k), budget));
  }

  private List<TermSum> list(int s) {
    return s == 0
        ? adjoint.coefficients()
        : each(
            j ->
                TermSum.sum(
                    each(k -> adjoint.a(k + 1).times(spread.get(s - 1).get(k).get(j), budget))));
  }

  private void extend(int s) {
    List<TermSum> h = list(s);
    List<List<TermSum>> integrals =
        each(j -> Stream.iterate(h.get(j), frame::integral).limit(m + j + 1L).toList());
    spread.add(each(n -> each(j -> spread(integrals, n, j))));
    terms.add(each(n -> spread.get(s).get(n).get(0).plus(earlierStages(s, n).negate())));
  }

  /** E(n + 1, j + 1; H), from the repeated integrals of each entry of H. */
  private TermSum spread(List<List<TermSum>> integrals, int n, int j) {
    return TermSum.sum(
        0, m - j - 1, i -> integrals.get(j + i).get(n + 1 + i).times(Rational.binomial(-n - 1, i)));
  }

  /** Σ E(n + 1, j; Hᵗ)·ξₛ₋₁₋ₜ(−j) over every j and every t below s. */
  private TermSum earlierStages(int s, int n) {
    List<TermSum> products = new ArrayList<>();
    for (int t = 0; t < s; t++) {
      for (int j = 0; j < m; j++) {
        products.add(spread.get(t).get(n).get(j).times(terms.get(s - 1 - t).get(j), budget));
      }
    }
    return TermSum.sum(products);
  }

  /** Y₁ … Yₘ from the terms through s = last. */
  List<TermSum> basis(int last) {
    // (−1)ᵏ α(−k), with 1 taken from α(−1); Yᵢ is (−1)ⁱ times their convolution with the powers.
    List<TermSum> alphas =
        each(
            k ->
                TermSum.sum(0, last, s -> terms(s).get(k))
                    .plus(k == 0 ? TermSum.UNITY.negate() : TermSum.NOTHING)
                    .times(RightSide.sign(k + 1)));
    return each(i -> convolution(alphas::get, i).times(RightSide.sign(i + 1)));
  }
}
