package dev.wronski.course.task;

import dev.wronski.api.Internal;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.verify.Verdict;
import java.util.List;
import java.util.Optional;

/** An answer in words, which a person marks. The sheet may give a model of it. */
final class WrittenTask extends Task {
  WrittenTask(Given given) {
    super(given);
  }

  /** Words where a reading is shown. */
  static Prose.Formula words(String text) {
    return new Prose.Formula("\\text{" + Notation.LATEX.print(Sentence.of("{}", text)) + "}", text);
  }

  @Override
  public Sentence instruction() {
    return Sentence.of("Answer in a few sentences.");
  }

  @Override
  @Internal
  public boolean needsAPerson() {
    return true;
  }

  @Override
  Prose.Formula reading(String answer) {
    return words("an answer in words");
  }

  @Override
  Key solve() {
    String model = given.word("expect").orElse("The answers will differ.");
    return new Key(
        new Solution(
            List.of(),
            List.of(Step.of(Sentence.of("{}", model))),
            List.of(),
            Sentence.of("An instructor marks this answer."),
            model),
        answer ->
            new Mark(
                Verdict.UNDECIDED,
                Optional.empty(),
                Optional.empty(),
                List.of(Sentence.of("Your instructor will read this answer."))));
  }
}
