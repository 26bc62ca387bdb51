package dev.wronski.course.task;

import dev.wronski.api.Internal;
import java.math.BigDecimal;
import java.util.Locale;

/** Why an answer is incorrect. Partial credit goes by this. */
public enum Mistake {
  /** It solves only the homogeneous equation. */
  MISSES_FORCING(30),
  NOT_A_SOLUTION(0),
  /** It solves the equation, but misses a condition. */
  CONDITION_FAILS(50),
  TOO_FEW_CONSTANTS(50),
  /** It has enough letters, but they do not act independently. */
  DEPENDENT_CONSTANTS(50),
  /** It is right as far as it goes, but that takes no work: y = 0, or the start of a series. */
  TRIVIAL(0),
  /** A coefficient of a series is wrong. */
  WRONG_TERM(0),
  /** A series is right, but stops too early. */
  TOO_FEW_TERMS(50),
  /** An exponent, an equilibrium or its kind, or one side of a Green's function is missing. */
  INCOMPLETE(50),
  /** It is the negative of the right formula. */
  WRONG_SIGN(50),
  /** A number misses the tolerance, but not ten times the tolerance. */
  IMPRECISE(50),
  /** It is not the formula or the number that was asked for. */
  WRONG_ANSWER(0),

  /** The equilibria are right, but not all that is said of them. */
  @Internal
  MISCLASSIFIED(50),

  /** It is right but for its decimals, which are correctly rounded. */
  @Internal
  ROUNDED(80),
  /** It follows correctly from the student's own wrong answer to an earlier part. */
  @Internal
  FOLLOWS_THROUGH(75);

  private final int percent;

  Mistake(int percent) {
    this.percent = percent;
  }

  /** The mistake with the name of a reason or a flaw that the verifier found. */
  static Mistake of(Enum<?> found) {
    return valueOf(found.name());
  }

  /** The word used in sheets and in output, such as {@code wrong-sign}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The share of the points that it earns unless the sheet says otherwise. */
  public BigDecimal usualCredit() {
    return BigDecimal.valueOf(percent, 2);
  }
}
