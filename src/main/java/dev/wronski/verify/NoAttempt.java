package dev.wronski.verify;

import dev.wronski.notation.ProblemReader;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.statement.Words;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import java.util.List;
import java.util.Optional;

/** Answers that have no formula to read, and plainly give no solution: they need no person. */
final class NoAttempt {
  private NoAttempt() {}

  /** The verdict on an answer that gives up, or only says the equation again, or says 0 = 0. */
  static Optional<Check> of(GeneralProblem problem, String answer) {
    String text = answer.strip();
    Optional<Sentence> why =
        Words.giveUp(text)
            ? Optional.of(Sentence.of("No solution was given."))
            : text.matches("(\\d++) *+= *+\\1")
                ? Optional.of(
                    Sentence.of(
                        "This is true of any function, so it does not say what {} {}.",
                        problem.symbols(),
                        problem.unknowns().size() == 1 ? "is" : "are"))
                : restates(problem, text)
                    ? Optional.of(
                        Sentence.of(
                            "This is the {} itself. Solve it for {}.",
                            problem.noun(),
                            problem.symbols()))
                    : Optional.empty();
    return why.map(
        sentence ->
            new Check(
                Verdict.INCORRECT,
                Optional.of(Reason.NOT_A_SOLUTION),
                Optional.of(Evidence.REFUTED),
                Optional.empty(),
                List.of(sentence),
                false));
  }

  private static boolean restates(GeneralProblem problem, String text) {
    if (text.chars().filter(c -> c == '=').count()
        > problem.equations().size() + problem.conditions().size()) {
      return false;
    }
    try {
      return ProblemReader.readSystem(text)
          .problem()
          .differences()
          .canonical()
          .equals(problem.differences().canonical());
    } catch (UnreadableException other) {
      return false;
    }
  }
}
