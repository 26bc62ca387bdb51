package dev.wronski.course.grading.responses;

import dev.wronski.course.Exercise;
import dev.wronski.course.Scores;
import dev.wronski.course.Sheet;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An exercise in its place on the sheet.
 *
 * @param number from 1, as the handout shows it
 */
public record Question(int number, Exercise exercise) {
  public static List<Question> of(Sheet sheet) {
    List<Exercise> exercises = sheet.exercises();
    return IntStream.range(0, exercises.size())
        .mapToObj(i -> new Question(i + 1, exercises.get(i)))
        .toList();
  }

  public static BigDecimal total(List<Question> questions) {
    return Scores.sum(questions.stream().map(Question::points));
  }

  public String id() {
    return exercise.id();
  }

  public BigDecimal points() {
    return exercise.points().orElse(BigDecimal.ONE);
  }

  @Override
  public String toString() {
    return "exercise " + number + " (" + id() + ")";
  }
}
