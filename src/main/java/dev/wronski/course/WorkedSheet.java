package dev.wronski.course;

import dev.wronski.Wronski;
import dev.wronski.course.Sheet.Exercise;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A sheet with every exercise answered.
 *
 * @param outcomes in the order of the exercises; each is solutions, or a proof that there are none
 */
record WorkedSheet(Sheet sheet, List<Outcome> outcomes) {

  /**
   * Solves each exercise.
   *
   * @throws SheetException if one is not solved, or a mistake was found earlier
   */
  static WorkedSheet solve(
      Sheet sheet, Wronski wronski, Diagnostics diagnostics, Consumer<String> progress) {
    List<Outcome> outcomes = new ArrayList<>();
    for (Exercise exercise : sheet.exercises()) {
      progress.accept("Solving " + (outcomes.size() + 1) + " of " + sheet.exercises().size());
      Problem problem = exercise.problem().problem();
      Outcome outcome =
          exercise
              .method()
              .map(method -> wronski.solve(problem, method))
              .orElseGet(() -> wronski.solve(problem));
      if (outcome instanceof Outcome.Unsolved unsolved) {
        diagnostics.unsolved(
            exercise.line(),
            "The exercise was not solved. " + Notation.TEXT.print(unsolved.reason()));
      } else if (outcome instanceof Outcome.TimedOut) {
        diagnostics.unsolved(exercise.line(), "The exercise was not solved within the time limit.");
      }
      outcomes.add(outcome);
    }
    if (diagnostics.hasMistakes()) {
      throw diagnostics.exception();
    }
    return new WorkedSheet(sheet, List.copyOf(outcomes));
  }
}
