package dev.wronski.verify.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.problem.Evidence;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Identity;
import java.util.List;
import java.util.stream.IntStream;

/** Tests whether two lists of coefficients differ only by a common factor. */
final class Proportion {
  private Proportion() {}

  /**
   * Whether the typed list is a multiple of the right one by a factor other than zero.
   *
   * @param right its last entry is not zero
   */
  static Evidence of(List<Expr> typed, List<Expr> right, Identity identity) {
    if (typed.size() != right.size()) {
      return Evidence.REFUTED;
    }
    int last = right.size() - 1;
    Evidence vanishes = identity.of(typed.get(last), Rational.ZERO);
    if (vanishes != Evidence.REFUTED) {
      return Identity.holds(vanishes) ? Evidence.REFUTED : vanishes;
    }
    List<Evidence> tests =
        IntStream.range(0, last)
            .mapToObj(
                k ->
                    identity.of(
                        typed.get(k).times(right.get(last)), right.get(k).times(typed.get(last))))
            .toList();
    return tests.contains(Evidence.REFUTED)
        ? Evidence.REFUTED
        : tests.stream().reduce(Evidence.PROVED, Evidence::and);
  }

  /** An identity in which every letter is positive. */
  static Identity anywhere() {
    return new Identity(List.of(), Rational.ONE);
  }

  /**
   * The comparison of an answer that states one thing in several forms, which must all be right or
   * all be wrong.
   */
  static Comparison ofAll(List<Comparison> forms) {
    Comparison last = forms.get(forms.size() - 1);
    return forms.stream().allMatch(form -> form.verdict() == last.verdict())
        ? last
        : Comparison.undecided("its equations do not all say the same");
  }
}
