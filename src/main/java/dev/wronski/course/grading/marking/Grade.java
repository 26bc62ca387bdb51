package dev.wronski.course.grading.marking;

import dev.wronski.course.grading.responses.Answer;
import dev.wronski.course.grading.responses.Question;
import dev.wronski.course.page.Prose;
import dev.wronski.course.table.Student;
import dev.wronski.course.task.Mistake;
import dev.wronski.numeric.Decimals;
import dev.wronski.verify.Verdict;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What one answer of one student has earned.
 *
 * @param row that of the attempt in the responses; 0 if there is none
 * @param problem what the student was asked, in one paragraph
 * @param checked absent if there is no answer
 * @param doubt why the instructor must decide
 * @param entry the row of the review list that is about this answer
 */
public record Grade(
    Student student,
    Question question,
    int row,
    Prose problem,
    Answer answer,
    Optional<Checked> checked,
    Optional<Prose> doubt,
    Optional<ReviewEntry> entry) {

  /** The classes by which grades are counted. */
  public enum Standing {
    CORRECT("Correct"),
    PARTIAL("Partly correct"),
    INCORRECT("Incorrect"),
    BLANK("No answer"),
    REVIEW("Under review");

    public final String title;

    Standing(String title) {
      this.title = title;
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What a decision is tied to. The letter in front keeps a spreadsheet from making a number of it.
   */
  String key() {
    return key(problem.plainText());
  }

  /** The key that it would have if its problem were printed so. */
  String key(String printed) {
    return "k"
        + Student.digest(
            String.join(
                "\0",
                Student.folded(student.id()),
                Student.folded(question.id()),
                Decimals.plain(question.points()),
                printed,
                answer.text()));
  }

  /** The points that the instructor has given. */
  public Optional<BigDecimal> decided() {
    return entry.flatMap(each -> each.points(question.points()));
  }

  /** Absent while it waits for a decision. */
  public Optional<BigDecimal> points() {
    return decided().or(() -> doubt.isPresent() ? Optional.empty() : Optional.of(computed()));
  }

  /** What the check alone would give. */
  public BigDecimal computed() {
    return checked.map(mark -> mark.credit().multiply(question.points())).orElse(BigDecimal.ZERO);
  }

  public Standing standing() {
    Optional<BigDecimal> points = points();
    boolean decided = decided().isPresent();
    if (points.isEmpty()) {
      return Standing.REVIEW;
    } else if (decided
        ? points.get().compareTo(question.points()) == 0
        : checked.filter(Checked::isCorrect).isPresent()) {
      return Standing.CORRECT;
    } else if (points.get().signum() > 0) {
      return Standing.PARTIAL;
    }
    return answer.isBlank() ? Standing.BLANK : Standing.INCORRECT;
  }

  public boolean isPending() {
    return points().isEmpty();
  }

  /** The mistake that it was marked down for, unless a person has the last word. */
  public Optional<Mistake> mistake() {
    return doubt.isPresent() || decided().isPresent()
        ? Optional.empty()
        : checked.flatMap(Checked::mistake);
  }

  /** How the answer was read; empty if it was not. */
  public Optional<Prose.Formula> reading() {
    return checked.flatMap(Checked::readAs);
  }

  /** The same, sent to review. An earlier doubt stays in front. */
  Grade doubted(String why) {
    Prose all = Prose.join(List.of(doubt.orElse(Prose.NONE), Prose.of(why)));
    return new Grade(student, question, row, problem, answer, checked, Optional.of(all), entry);
  }

  /** The same after another check, which replaces the first unless it leaves a doubt. */
  Grade rechecked(Checked other) {
    return other.verdict() == Verdict.UNDECIDED
        ? doubted(other.feedback().plainText())
        : new Grade(
            student, question, row, problem, answer, checked.map(other::readAs), doubt, entry);
  }

  Grade with(Optional<ReviewEntry> found) {
    return new Grade(student, question, row, problem, answer, checked, doubt, found);
  }
}
