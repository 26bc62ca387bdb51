package dev.wronski.solve.quantity;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Decimals;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.TaylorExpansion;
import dev.wronski.numeric.TaylorSeries;
import dev.wronski.problem.Evidence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.Approximation;
import dev.wronski.verify.identity.Identity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A formula, in which some letters stand for numbers that are known only by their enclosures.
 *
 * @param numbers the enclosure of each such letter, at a precision in bits
 */
public record Enclosed(Expr formula, Map<Symbol, IntFunction<Ball>> numbers) {
  private static final int LONGEST_SHOWN = 36;
  private static final int GUARD_BITS = 32;
  private static final int MOST_EXTRA_BITS = 512;

  static Ball number(Expr constant, int bits) {
    return new Enclosed(constant, Map.of()).at(bits);
  }

  /** Whether the formula is all there is to it. */
  public boolean isExact() {
    return numbers.keySet().stream().noneMatch(formula::has);
  }

  /**
   * Whether it is exact, and short enough to tell a reader more than its decimal does, which a
   * product of roots such as 2^(4/5)·3^(2/5) is not.
   */
  public boolean isShort() {
    return isExact()
        && formula.size() <= LONGEST_SHOWN
        && formula
                .find(
                    node ->
                        node.base() instanceof Rational
                            && node.exponent() instanceof Rational power
                            && !power.isInteger())
                .size()
            < 2;
  }

  /** The letters that stand for no number. */
  public List<Symbol> letters() {
    return formula.symbols().stream().filter(letter -> !numbers.containsKey(letter)).toList();
  }

  Ball at(int bits) {
    Map<Symbol, TaylorSeries> values = new HashMap<>();
    formula
        .symbols()
        .forEach(
            letter ->
                values.put(
                    letter,
                    TaylorSeries.constant(
                        Objects.requireNonNull(numbers.get(letter)).apply(bits))));
    return new TaylorExpansion(values, new Evaluator(new Budget(200_000_000)), bits)
        .of(formula)
        .coefficient(0);
  }

  /** The number to so many significant digits, each of them right. It must have no letters. */
  public Approximation toDigits(int digits, Evidence evidence) {
    try {
      if (isExact()
          && Identity.holds(new Identity(List.of(), Rational.ONE).of(formula, Rational.ZERO))) {
        return new Approximation.Found("0", evidence);
      }
      for (int extra = GUARD_BITS; extra <= MOST_EXTRA_BITS; extra *= 4) {
        Optional<String> decimal = Decimals.fixedBy(at(Decimals.bits(digits) + extra), digits);
        if (decimal.isPresent()) {
          return new Approximation.Found(decimal.get(), evidence);
        }
      }
      return new Approximation.GaveUp("The number could not be told from zero.");
    } catch (NotRealException complex) {
      return new Approximation.NotApplicable("The number is not real.");
    } catch (DeadEndException | IndeterminateException | LimitExceededException stopped) {
      return new Approximation.GaveUp("No number can be given: " + stopped.getMessage() + ".");
    }
  }
}
