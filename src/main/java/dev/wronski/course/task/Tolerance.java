package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.value.Approximation;
import dev.wronski.verify.identity.NearNumber;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.IntFunction;

/**
 * How near a typed number must be to the right one: within a distance, or a share of it.
 *
 * @param takesZero whether a share of the number 0 is allowed, and then admits only 0
 */
record Tolerance(Rational size, boolean relative, boolean takesZero) {
  private static final Rational USUAL = Rational.of(1, 1000);
  private static final Rational LEAST = Rational.of(10).raise(-100);

  static Tolerance of(Given given) {
    if (given.formula("tolerance").map(Expr::canonical).orElse(USUAL) instanceof Rational size
        && size.compareTo(LEAST) >= 0
        && size.compareTo(LEAST.reciprocal()) <= 0) {
      boolean relative = given.word("tolerance").isPresent();
      return new Tolerance(relative ? size.divide(Rational.of(100)) : size, relative, false);
    }
    throw TaskException.at(
        "tolerance",
        "'tolerance' must be a positive number from 1e-100, such as 0.001, or a share, such as"
            + " 0.1%.");
  }

  /** Likewise, where the default is a share of the number. */
  static Tolerance relative(Given given) {
    Tolerance stated = of(given);
    return new Tolerance(
        stated.size, stated.relative || given.formula("tolerance").isEmpty(), true);
  }

  Sentence demand() {
    return Sentence.of("Give a number that is off by at most {}.", words());
  }

  Sentence demandOfEach(List<Symbol> unknowns) {
    return Sentence.of(
        "Give a number for each of {}, in this order. Each may be off by at most {}.",
        unknowns,
        words());
  }

  private String words() {
    return decimal(relative ? size.multiply(Rational.of(100)) : size).toPlainString()
        + (relative ? "%" : "");
  }

  private static BigDecimal decimal(Rational number) {
    return new BigDecimal(number.numerator())
        .divide(new BigDecimal(number.denominator()), new MathContext(12, RoundingMode.DOWN))
        .stripTrailingZeros();
  }

  /**
   * The number, to so many digits that its own error does not count.
   *
   * @throws TaskException if there is none
   */
  Approximation.Found find(IntFunction<Approximation> toDigits) {
    int digits = Approximation.USUAL_DIGITS;
    Approximation.Found found = found(toDigits.apply(digits));
    BigDecimal value = new BigDecimal(found.decimal());
    if (relative && !takesZero && value.signum() == 0) {
      throw TaskException.at("tolerance", "The number is 0, so give the tolerance as a distance.");
    }
    int needed = magnitude(value) - magnitude(allowed(value)) + NearNumber.GUARD_DIGITS;
    return needed <= digits ? found : found(toDigits.apply(needed));
  }

  private static int magnitude(BigDecimal number) {
    return number.precision() - number.scale();
  }

  private BigDecimal allowed(BigDecimal value) {
    return relative
        ? decimal(size).multiply(value.signum() == 0 ? decimal(size).pow(3) : value.abs())
        : decimal(size);
  }

  private static Approximation.Found found(Approximation result) {
    if (result instanceof Approximation.Found found) {
      return found;
    } else if (result instanceof Approximation.NotApplicable refused) {
      throw TaskException.at("problem", refused.why());
    }
    throw result instanceof Approximation.GaveUp stopped
        ? TaskException.unsolved(stopped.why())
        : TaskException.outOfTime();
  }

  NearNumber around(Approximation.Found found) {
    BigDecimal value = new BigDecimal(found.decimal());
    return new NearNumber(value, allowed(value));
  }

  /** How many significant digits the number for a page has. */
  int digitsShown(Approximation.Found found) {
    BigDecimal value = new BigDecimal(found.decimal());
    return magnitude(value) + 4 - magnitude(allowed(value));
  }

  /** The number for a page, with three digits beyond those that count. */
  Rational shown(Approximation.Found found) {
    BigDecimal value = new BigDecimal(found.decimal());
    return Rational.of(value.setScale(4 - magnitude(allowed(value)), RoundingMode.HALF_EVEN));
  }
}
