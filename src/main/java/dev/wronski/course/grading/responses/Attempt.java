package dev.wronski.course.grading.responses;

import dev.wronski.course.table.Cell;
import dev.wronski.course.table.Row;
import java.util.Map;

/**
 * One row of the responses: answers to all the exercises, or in a long table to one.
 *
 * @param time when it was handed in; it may be empty
 */
public record Attempt(Row row, Cell time, boolean finished, Map<Question, Answer> answers) {
  public boolean isBlank() {
    return answers.values().stream().allMatch(Answer::isBlank);
  }
}
