package dev.wronski.verify;

import dev.wronski.api.Internal;
import dev.wronski.notation.Notation;
import dev.wronski.notation.Reading;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The result of checking a typed answer.
 *
 * @param reason present exactly if the verdict is incorrect
 * @param evidence absent only if the answer is unreadable
 * @param reading how the answer was read; absent if it could not be
 * @param feedback what to tell the student
 * @param ranOutOfTime whether it is undecided because of the wall-clock limit
 */
public record Check(
    Verdict verdict,
    Optional<Reason> reason,
    Optional<Evidence> evidence,
    Optional<Reading> reading,
    List<Sentence> feedback,
    boolean ranOutOfTime) {
  public Check {
    feedback = List.copyOf(feedback);
  }

  /** An answer that goes to the instructor, for the reason given as a clause. */
  public static Check undecided(Optional<Reading> reading, String why) {
    return undecided(
        reading,
        Sentence.of("This answer could not be decided: {}. It needs an instructor's eye.", why));
  }

  static Check undecided(Optional<Reading> reading, Sentence feedback) {
    return new Check(
        Verdict.UNDECIDED,
        Optional.empty(),
        Optional.of(Evidence.UNDECIDED),
        reading,
        List.of(feedback),
        false);
  }

  static Check unreadable(Sentence hint) {
    return new Check(
        Verdict.UNREADABLE,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(hint),
        false);
  }

  /** The verdict on the answer "no solution", given what came of solving the problem. */
  @Internal
  public static Check ofNoSolution(Outcome outcome) {
    if (outcome instanceof Outcome.NoSolution none) {
      return new Check(
          Verdict.CORRECT,
          Optional.empty(),
          Optional.of(none.evidence()),
          Optional.empty(),
          List.of(Sentence.of("The problem has no solution.")),
          false);
    } else if (outcome instanceof Outcome.Solved) {
      return new Check(
          Verdict.INCORRECT,
          Optional.of(Reason.NOT_A_SOLUTION),
          Optional.of(Evidence.REFUTED),
          Optional.empty(),
          List.of(Sentence.of("The problem does have a solution.")),
          false);
    }
    return outcome instanceof Outcome.TimedOut
        ? outOfTime()
        : undecided(Optional.empty(), "Wronski could not tell whether the problem has a solution");
  }

  /** An answer whose check was stopped by the clock. */
  public static Check outOfTime() {
    return new Check(
        Verdict.UNDECIDED,
        Optional.empty(),
        Optional.of(Evidence.UNDECIDED),
        Optional.empty(),
        undecided(Optional.empty(), "the time limit ran out").feedback(),
        true);
  }

  /** The feedback as running text. */
  public String feedback(Notation notation) {
    return feedback.stream().map(notation::print).collect(Collectors.joining(" "));
  }
}
