package dev.wronski.verify.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.notation.linear.DependenceClaim;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;

/**
 * Whether some functions are independent. A Wronskian that is given beside the verdict must be
 * theirs.
 */
public record DependenceKey(Span span, boolean isIndependent, Expr wronskian) {
  public Comparison with(DependenceClaim claim) {
    if (claim.isIndependent() != isIndependent) {
      return Comparison.incorrect(
          Flaw.WRONG_ANSWER,
          "The functions are not {}. They are dependent exactly if a combination of them, with"
              + " constant weights that are not all 0, is 0 throughout the interval.",
          claim.word());
    }
    // Another order of the functions may change the sign.
    return claim
            .wronskian()
            .filter(typed -> !span.vanishes(typed.canonical().pow(2).minus(wronskian.pow(2))))
            .isPresent()
        ? Comparison.undecided("its verdict is right, but its Wronskian is not")
        : Comparison.correct("The functions are linearly " + claim.word() + ".");
  }
}
