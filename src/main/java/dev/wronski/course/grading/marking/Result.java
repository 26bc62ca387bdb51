package dev.wronski.course.grading.marking;

import dev.wronski.course.Scores;
import dev.wronski.course.table.Student;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The grades of one student, in the order of the sheet; none, if the student is missing.
 *
 * @param repeats for each choice among attempts, which was taken and why
 */
public record Result(Student student, List<Grade> grades, List<String> repeats) {
  public boolean isMissing() {
    return grades.isEmpty();
  }

  public boolean isPending() {
    return grades.stream().anyMatch(Grade::isPending);
  }

  /** The points that are settled. */
  public BigDecimal settled() {
    return Scores.sum(grades.stream().flatMap(grade -> grade.points().stream()));
  }

  /** Absent for a student who is missing or waits for a decision. */
  public Optional<BigDecimal> total() {
    return isMissing() || isPending() ? Optional.empty() : Optional.of(settled());
  }
}
