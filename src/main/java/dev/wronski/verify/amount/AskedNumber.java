package dev.wronski.verify.amount;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.amount.TypedDecimals;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Evaluator;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import dev.wronski.verify.identity.NearNumber;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A number within a tolerance, as a sheet marks it: it may be rounded, and must not be a guess.
 *
 * @param digits how many significant digits a rounded number needs in order to be correct
 * @param creditsRounding whether a number that is rounded to three digits has a reason of its own
 * @param obvious the numbers that can be read off the problem
 */
public record AskedNumber(
    NearNumber near, Optional<Integer> digits, boolean creditsRounding, List<Expr> obvious) {
  private static final int USUAL_DIGITS = 3;
  private static final int BITS = 256;

  /** The values of several unknowns. One that is tiny beside the others may be given as 0. */
  public static Comparison each(
      NearValues right,
      Optional<Integer> digits,
      List<Expr> obvious,
      List<Expr> typed,
      TypedDecimals decimals) {
    List<AskedNumber> numbers =
        right.numbers().stream()
            .map(near -> new AskedNumber(near, digits, false, obvious))
            .toList();
    List<Comparison> each =
        IntStream.range(0, numbers.size())
            .mapToObj(i -> numbers.get(i).with(typed.get(i), decimals))
            .toList();
    boolean isGuess =
        each.stream().anyMatch(one -> one.flaw().equals(Optional.of(Flaw.TRIVIAL)))
            && IntStream.range(0, each.size())
                .allMatch(
                    i ->
                        each.get(i).verdict() == Verdict.INCORRECT
                            || numbers.get(i).near().value().signum() == 0);
    if (each.size() == 1 || isGuess) {
      return each.stream()
          .filter(one -> one.verdict() != Verdict.CORRECT)
          .findFirst()
          .orElse(each.get(0));
    }
    Comparison plain = right.with(typed);
    return plain.verdict() == Verdict.INCORRECT
            && each.stream().allMatch(one -> one.verdict() == Verdict.CORRECT)
        ? Comparison.correct("Your numbers are correctly rounded.")
        : plain;
  }

  public Comparison with(Expr typed, TypedDecimals decimals) {
    Comparison plain = near.with(typed);
    if (plain.verdict() == Verdict.CORRECT) {
      return isBesideThePoint(typed)
          ? Comparison.incorrect(
              Flaw.TRIVIAL,
              "The number is so small that even 0 is within the tolerance. Give its first digits.")
          : plain;
    } else if (plain.verdict() != Verdict.INCORRECT) {
      return plain;
    } else if (digits.filter(least -> isRounding(typed, decimals, least)).isPresent()) {
      return Comparison.correct("Your number is correctly rounded.");
    } else if (creditsRounding && digits.isEmpty() && isRounding(typed, decimals, USUAL_DIGITS)) {
      return Comparison.incorrect(
          Flaw.ROUNDED, "Your number is correctly rounded, but the tolerance needs more digits.");
    }
    Comparison found =
        creditsRounding && isRounding(typed, decimals, 2)
            ? Comparison.incorrect(Flaw.IMPRECISE, "Your number is near, but has too few digits.")
            : plain;
    return found.flaw().equals(Optional.of(Flaw.IMPRECISE)) && obvious.contains(typed.canonical())
        ? Comparison.incorrect(
            Flaw.TRIVIAL,
            "That number can be read off the problem, and is not within the tolerance.")
        : found;
  }

  /** Whether a number is off by half of the right one or more, as 0 is. */
  private boolean isBesideThePoint(Expr typed) {
    return near.value().signum() != 0
        && new NearNumber(near.value(), near.value().abs().divide(BigDecimal.valueOf(2)))
                .with(typed)
                .verdict()
            == Verdict.INCORRECT;
  }

  /**
   * In 4.53·10⁻⁵, or in a number that was converted, the rounded number has exact ones around it.
   */
  private boolean isRounding(Expr typed, TypedDecimals decimals, int least) {
    Symbol exact = Symbol.of("the exact number");
    List<Rational> numbers =
        typed.find(Rational.class::isInstance).stream()
            .map(Rational.class::cast)
            .filter(
                number ->
                    decimals.digits().containsKey(number.abs())
                        || (number.isInteger()
                            && typed
                                .find(part -> !part.parts().isEmpty() && !(part instanceof Product))
                                .isEmpty()))
            .toList();
    return numbers.stream()
        .anyMatch(
            number -> {
              Expr line = typed.substituteAsGiven(Map.of(number, exact)).canonical();
              Expr slope = line.derivative(exact);
              if (slope.has(exact) || slope.isZero()) {
                return false;
              }
              Evaluator evaluator = new Evaluator(new Budget(6_000_000));
              Ball value =
                  Ball.of(Rational.of(near.value()), BITS)
                      .widen(Ball.of(Rational.of(near.value().ulp()), BITS));
              Ball meant =
                  value
                      .subtract(
                          evaluator.value(line.substitute(exact, Rational.ZERO), BITS).re(), BITS)
                      .divide(evaluator.value(slope.times(number.signum()), BITS).re(), BITS);
              return Rounded.of(number, decimals, least)
                  .filter(rounded -> rounded.admits(meant, BITS))
                  .isPresent();
            });
  }
}
