package dev.wronski.verify.identity;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Check;
import dev.wronski.verify.Verdict;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * What came of comparing an answer with a verified result.
 *
 * @param flaw present exactly if the verdict is incorrect
 * @param feedback what to tell the student. It never holds the result or a part of it
 */
public record Comparison(Verdict verdict, Optional<Flaw> flaw, Sentence feedback) {
  public static Comparison correct(String feedback) {
    return new Comparison(Verdict.CORRECT, Optional.empty(), Sentence.of(feedback));
  }

  public static Comparison incorrect(Flaw flaw, String template, Object... values) {
    return new Comparison(Verdict.INCORRECT, Optional.of(flaw), Sentence.of(template, values));
  }

  /** An answer that goes to the instructor, for the reason given as a clause. */
  public static Comparison undecided(String why) {
    return new Comparison(
        Verdict.UNDECIDED,
        Optional.empty(),
        Check.undecided(Optional.empty(), why).feedback().get(0));
  }

  public static Comparison unreadable(String message) {
    return new Comparison(Verdict.UNREADABLE, Optional.empty(), Sentence.of("{}", message));
  }

  /**
   * Compares a formula with the right one, and then with its negative.
   *
   * @param test compares it with the right one after that has been given a sign
   */
  public static Comparison upToSign(Function<UnaryOperator<Expr>, Evidence> test, String what) {
    Evidence evidence = test.apply(right -> right);
    if (evidence == Evidence.UNDECIDED) {
      return undecided("it could not be evaluated at enough points");
    } else if (Identity.holds(evidence)) {
      return correct("Your answer is " + what + ".");
    }
    return Identity.holds(test.apply(Expr::negate))
        ? incorrect(Flaw.WRONG_SIGN, "Your answer has the wrong sign.")
        : incorrect(Flaw.WRONG_ANSWER, "Your answer is not " + what + ".");
  }

  /** The better of the two for the student: a doubt is better than any flaw. */
  public Comparison or(Comparison other) {
    return other.merit() > merit() ? other : this;
  }

  private int merit() {
    return switch (verdict) {
      case CORRECT -> 4;
      case UNDECIDED -> 3;
      case INCORRECT -> flaw.orElseThrow().isPartial() ? 2 : 1;
      case UNREADABLE -> 0;
    };
  }
}
