package dev.wronski.course.grading.responses;

import dev.wronski.course.Exercise;
import dev.wronski.course.Scores;
import dev.wronski.course.Sheet;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What takes one answer: an exercise without parts, or one part.
 *
 * @param index its place among all those of the sheet, from 0
 */
public record Question(int index, Exercise exercise) {
  public static List<Question> of(Sheet sheet) {
    List<Exercise> parts = sheet.questions();
    return IntStream.range(0, parts.size()).mapToObj(i -> new Question(i, parts.get(i))).toList();
  }

  public static BigDecimal total(List<Question> questions) {
    return Scores.sum(questions.stream().map(Question::points));
  }

  public String id() {
    return exercise.id();
  }

  /** As the handout shows it: "3", or "3b" for a part. */
  public String label() {
    return exercise.name().label();
  }

  public BigDecimal points() {
    return exercise.points().orElse(BigDecimal.ONE);
  }

  @Override
  public String toString() {
    return "exercise " + label() + " (" + id() + ")";
  }
}
