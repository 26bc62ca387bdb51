package dev.wronski.verify.series;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.amount.RoundedMatch;
import dev.wronski.verify.identity.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The difference of a typed series from the right one, with what rounding explains set apart.
 *
 * @param verdicts what the sheet makes of each rounded coefficient
 */
record RoundedTerms(TermList unexplained, List<Comparison> verdicts) {
  /** How near a coefficient must be to the right one, relatively, to raise a doubt. */
  private static final double NEAR = 0.01;

  static RoundedTerms of(TermList typed, TermList difference, RoundedMatch rounding) {
    NavigableMap<TermList.Place, Expr> rest = new TreeMap<>(difference.terms());
    List<Comparison> verdicts = new ArrayList<>();
    for (TermList.Place place : difference.terms().keySet()) {
      Expr given = typed.at(place);
      Expr right = Simplifier.normal(given.minus(difference.at(place)));
      if (!given.isZero() && !right.isZero()) {
        rounding
            .ofNumber(given, right)
            .or(() -> doubt(given, right, rounding))
            .ifPresent(
                verdict -> {
                  verdicts.add(verdict);
                  rest.remove(place);
                });
      }
    }
    return new RoundedTerms(new TermList(rest), verdicts);
  }

  /** A coefficient that comes of multiplying out, as in 2(1 + 0.167x), shows no typed digits. */
  private static Optional<Comparison> doubt(Expr given, Expr right, RoundedMatch rounding) {
    boolean isTyped =
        given instanceof Rational number
            && rounding.rule().decimals().digits().containsKey(number.abs());
    return rounding.hasAllowedDecimals()
            && !isTyped
            && Math.abs(Signs.roughly(given.over(right)) - 1) < NEAR
        ? Optional.of(
            Comparison.undecided("its rounded numbers are not the coefficients themselves"))
        : Optional.empty();
  }

  /** Rounding decides the mark of an answer that has no other fault. */
  static Comparison after(Comparison mark, Stream<Comparison> verdicts) {
    return mark.verdict() == Verdict.CORRECT
        ? verdicts.min(RoundedMatch.WORST_FIRST).orElse(mark)
        : mark;
  }
}
