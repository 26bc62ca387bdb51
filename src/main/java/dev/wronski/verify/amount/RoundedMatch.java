package dev.wronski.verify.amount;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Tells whether a formula that is not exactly the right one is that one with its numbers rounded.
 */
public record RoundedMatch(RoundingRule rule, Symbol x) {
  /** Orders the verdicts on single numbers: too rough, in doubt, rounded, and correct. */
  public static final Comparator<Comparison> WORST_FIRST =
      Comparator.comparingInt(
          verdict ->
              verdict
                  .flaw()
                  .map(flaw -> flaw == Flaw.ROUNDED ? 2 : 0)
                  .orElse(verdict.verdict() == Verdict.CORRECT ? 3 : 1));

  /** What the sheet makes of the rounding; empty if the formula is wrong in another way. */
  public Optional<Comparison> of(Expr typed, Expr right) {
    return rule.decimals().digits().isEmpty() ? Optional.empty() : fitted(typed, right);
  }

  /** Likewise for a coefficient or a coordinate, which may be rounded to a whole number. */
  public Optional<Comparison> ofNumber(Expr typed, Expr right) {
    return rule.digits().isPresent() && typed instanceof Rational
        ? fitted(typed, right)
        : of(typed, right);
  }

  private Optional<Comparison> fitted(Expr typed, Expr right) {
    return rule.verdict(
        typed,
        (opened, decimals) ->
            RoundingRule.everywhere(List.of(Sum.difference(opened, right)), decimals, x, 0));
  }

  /** Whether the answer has decimals, and the sheet allows them to be rounded. */
  public boolean hasAllowedDecimals() {
    return rule.digits().isPresent() && !rule.decimals().digits().isEmpty();
  }

  /** The worst of the verdicts on several formulas; empty if one of them is. */
  public static Optional<Comparison> ofAll(List<Optional<Comparison>> verdicts) {
    return verdicts.contains(Optional.<Comparison>empty())
        ? Optional.empty()
        : verdicts.stream()
            .flatMap(Optional::stream)
            .reduce((one, other) -> one.or(other).equals(one) ? other : one);
  }
}
