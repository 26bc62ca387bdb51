package dev.wronski.course;

import dev.wronski.course.page.AsciiDoc;
import dev.wronski.course.page.Prose;
import dev.wronski.course.task.Solution;
import java.util.List;

/** The document of worked solutions: each question, its steps, the answer and the evidence. */
final class SolutionsPage {
  private SolutionsPage() {}

  static AsciiDoc of(Sheet sheet, List<Variant> variants) {
    AsciiDoc page = new AsciiDoc(sheet.title());
    page.group("subtitle", List.of(Prose.of("Worked solutions")));
    for (int i = 0; i < variants.size(); i++) {
      Variant variant = variants.get(i);
      Solution solution = variant.solution();
      String points =
          variant.exercise().points().map(sum -> ", " + QuestionsPage.points(sum)).orElse("");
      page.section("solution", "Exercise " + (i + 1), variant.exercise().id() + points);
      page.group("question", List.of(variant.question()));
      page.numbered("steps", solution.steps().stream().map(Prose::of).toList());
      page.group("answer", List.of(solution.answerProse(), Prose.of(solution.evidence())));
    }
    return page;
  }
}
