package dev.wronski.verify.amount;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.verify.identity.Comparison;
import java.util.List;
import java.util.Optional;

/**
 * Tells whether a formula that is not exactly the right one is that one with its numbers rounded.
 */
public record RoundedMatch(RoundingRule rule, Symbol x) {

  /** What the sheet makes of the rounding; empty if the formula is wrong in another way. */
  public Optional<Comparison> of(Expr typed, Expr right) {
    return rule.decimals().digits().isEmpty()
        ? Optional.empty()
        : rule.verdict(
            typed,
            (opened, decimals) ->
                RoundingRule.everywhere(List.of(Sum.difference(opened, right)), decimals, x, 0));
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
