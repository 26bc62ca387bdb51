package dev.wronski.course;

import dev.wronski.course.Sheet.Exercise;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.util.ArrayList;
import java.util.List;

/** The document of worked solutions: each question, its steps, the answer and the evidence. */
final class SolutionsPage {
  private SolutionsPage() {}

  static AsciiDoc of(WorkedSheet worked) {
    AsciiDoc page = new AsciiDoc(worked.sheet().title());
    page.group("subtitle", List.of(Prose.of("Worked solutions")));
    for (int i = 0; i < worked.outcomes().size(); i++) {
      Exercise exercise = worked.sheet().exercises().get(i);
      Outcome outcome = worked.outcomes().get(i);
      String points = exercise.points().map(sum -> ", " + QuestionsPage.points(sum)).orElse("");
      page.section("solution", "Exercise " + (i + 1), exercise.id() + points);
      page.group("question", List.of(QuestionsPage.question(exercise)));
      page.numbered("steps", outcome.steps().stream().map(SolutionsPage::step).toList());
      page.group(
          "answer",
          outcome instanceof Outcome.NoSolution none
              ? answer(none)
              : answer((Outcome.Solved) outcome, exercise));
    }
    return page;
  }

  private static Prose step(Step step) {
    List<Prose.Block> blocks = new ArrayList<>(Prose.of(step.explanation()).blocks());
    step.formulas().forEach(formula -> blocks.add(Prose.Formula.of(formula)));
    return new Prose(blocks);
  }

  private static List<Prose> answer(Outcome.Solved solved, Exercise exercise) {
    List<Prose> parts = new ArrayList<>();
    boolean general = exercise.problem().problem().conditions().isEmpty();
    display(general ? "General solution" : "Solution", solved.solutions(), parts);
    display("Singular solutions", solved.singular(), parts);
    solved.remarks().forEach(remark -> parts.add(Prose.of(remark)));
    parts.add(evidence(solved.method(), "Substituted back", solved.evidence()));
    return parts;
  }

  private static List<Prose> answer(Outcome.NoSolution none) {
    return List.of(
        Prose.of("The problem has no solution"),
        Prose.of(none.reason()),
        evidence(none.method(), "The general solution was substituted back", none.evidence()));
  }

  private static void display(String title, List<Equation> equations, List<Prose> parts) {
    if (!equations.isEmpty()) {
      parts.add(Prose.of(title));
      equations.forEach(
          equation -> parts.add(Prose.of(Prose.Formula.of(Sentence.Formula.of(equation)))));
    }
  }

  private static Prose evidence(String method, String claim, Evidence evidence) {
    return Prose.of("Method: " + method + ". " + claim + ": " + evidence.phrase() + ".");
  }
}
