package dev.wronski.course;

import dev.wronski.course.Sheet.Exercise;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * The document for students. It is made from the sheet alone, so no answer can get into it, and it
 * leaves out the ids, since one such as "no-solution" would be an answer too.
 */
final class QuestionsPage {
  private QuestionsPage() {}

  static AsciiDoc of(Sheet sheet) {
    AsciiDoc page = new AsciiDoc(sheet.title());
    List<Exercise> exercises = sheet.exercises();
    if (exercises.stream().allMatch(exercise -> exercise.points().isPresent())) {
      BigDecimal total =
          exercises.stream()
              .flatMap(exercise -> exercise.points().stream())
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      page.group("subtitle", List.of(Prose.of("Questions, " + points(total))));
    }
    page.add(sheet.introduction());
    if (!sheet.notes().isEmpty()) {
      page.section("notes", "Notes", "");
      page.add(sheet.notes());
    }
    for (int i = 0; i < exercises.size(); i++) {
      Exercise exercise = exercises.get(i);
      page.section(
          "exercise",
          "Exercise " + (i + 1),
          exercise.points().map(QuestionsPage::points).orElse(""));
      page.add(question(exercise));
    }
    if (exercises.stream().anyMatch(exercise -> !exercise.hints().isEmpty())) {
      page.section("hints", "Hints", "");
      for (int i = 0; i < exercises.size(); i++) {
        hints(page, i + 1, exercises.get(i).hints());
      }
    }
    return page;
  }

  /** What to do, then the problem as it was read. */
  static Prose question(Exercise exercise) {
    ReadProblem read = exercise.problem();
    Prose text = exercise.text().isEmpty() ? Prose.of(task(read.problem())) : exercise.text();
    List<Prose.Block> blocks = new ArrayList<>(text.blocks());
    blocks.add(new Prose.Formula(read.readAs(Notation.LATEX), read.readAs(Notation.TEXT)));
    return new Prose(blocks);
  }

  static String points(BigDecimal points) {
    String number = points.stripTrailingZeros().toPlainString();
    return number + (number.equals("1") ? " point" : " points");
  }

  private static String task(Problem problem) {
    long places =
        problem.conditions().stream()
            .flatMap(condition -> condition.values().stream())
            .map(Condition.Value::point)
            .distinct()
            .count();
    if (places == 0) {
      return "Find the general solution.";
    }
    return places == 1
        ? "Solve the initial value problem."
        : "Find all solutions of the boundary value problem, or show that there are none.";
  }

  private static void hints(AsciiDoc page, int number, List<Prose> hints) {
    if (!hints.isEmpty()) {
      page.group("for", List.of(Prose.of("Exercise " + number)));
      page.numbered("hint", hints);
    }
  }
}
