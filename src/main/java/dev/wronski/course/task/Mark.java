package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Check;
import dev.wronski.verify.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The result of checking an answer to a task.
 *
 * @param mistake present exactly if the verdict is incorrect
 * @param readAs how the answer was read; absent if it could not be
 * @param feedback what to tell the student. It never holds the solution or a part of it
 */
public record Mark(
    Verdict verdict,
    Optional<Mistake> mistake,
    Optional<Prose.Formula> readAs,
    List<Sentence> feedback) {
  public Mark {
    feedback = List.copyOf(feedback);
  }

  static Mark correct(String feedback) {
    return new Mark(
        Verdict.CORRECT, Optional.empty(), Optional.empty(), List.of(Sentence.of(feedback)));
  }

  static Mark incorrect(Mistake mistake, String template, Object... values) {
    return new Mark(
        Verdict.INCORRECT,
        Optional.of(mistake),
        Optional.empty(),
        List.of(Sentence.of(template, values)));
  }

  /** An answer that goes to the instructor, for the reason given as a clause. */
  static Mark undecided(String why) {
    return new Mark(
        Verdict.UNDECIDED,
        Optional.empty(),
        Optional.empty(),
        Check.undecided(Optional.empty(), why).feedback());
  }

  static Mark unreadable(String message) {
    return new Mark(
        Verdict.UNREADABLE,
        Optional.empty(),
        Optional.empty(),
        List.of(Sentence.of("{}", message)));
  }

  /** The mark for a formula that was compared with the right one, and with its negative. */
  static Mark comparing(Function<UnaryOperator<Expr>, Evidence> test, String what) {
    Evidence evidence = test.apply(right -> right);
    if (evidence == Evidence.UNDECIDED) {
      return undecided("it could not be evaluated at enough points");
    } else if (holds(evidence)) {
      return correct("Your answer is " + what + ".");
    }
    return holds(test.apply(Expr::negate))
        ? incorrect(Mistake.WRONG_SIGN, "Your answer has the wrong sign.")
        : incorrect(Mistake.WRONG_ANSWER, "Your answer is not " + what + ".");
  }

  static boolean holds(Evidence evidence) {
    return evidence == Evidence.PROVED || evidence == Evidence.TESTED;
  }

  Mark readAs(Prose.Formula reading) {
    return new Mark(verdict, mistake, Optional.of(reading), feedback);
  }

  Mark adding(List<Sentence> more) {
    return new Mark(
        verdict, mistake, readAs, Stream.concat(feedback.stream(), more.stream()).toList());
  }

  /** The better of two marks for the student: a doubt is better than any mistake. */
  Mark or(Mark other) {
    return other.merit() > merit() ? other : this;
  }

  private int merit() {
    return switch (verdict) {
      case CORRECT -> 4;
      case UNDECIDED -> 3;
      case INCORRECT -> 1 + mistake.orElseThrow().usualCredit().signum();
      case UNREADABLE -> 0;
    };
  }

  /** The feedback as running text. */
  public String feedback(Notation notation) {
    return feedback.stream().map(notation::print).collect(Collectors.joining(" "));
  }
}
