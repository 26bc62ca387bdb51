package dev.wronski.course.grading;

import dev.wronski.course.table.Student;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The grades of one student, in the order of the sheet; none, if the student is missing.
 *
 * @param repeats for each choice among attempts, which was taken and why
 */
record Result(Student student, List<Grade> grades, List<String> repeats) {
  boolean isMissing() {
    return grades.isEmpty();
  }

  boolean isPending() {
    return grades.stream().anyMatch(Grade::isPending);
  }

  /** The points that are settled. */
  BigDecimal settled() {
    return grades.stream()
        .flatMap(grade -> grade.points().stream())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Absent for a student who is missing or waits for a decision. */
  Optional<BigDecimal> total() {
    return isMissing() || isPending() ? Optional.empty() : Optional.of(settled());
  }
}
