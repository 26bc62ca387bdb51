package dev.wronski.course;

import dev.wronski.course.page.AsciiDoc;
import dev.wronski.course.page.Prose;
import dev.wronski.course.task.Solution;
import java.util.List;

/** The document of worked solutions: each question, its steps, the answer and a plot. */
final class SolutionsPage {
  static final String KIND = "solutions";

  private SolutionsPage() {}

  static AsciiDoc of(Copy copy, Drawings drawings) {
    List<Variant> variants = copy.variants();
    AsciiDoc page = copy.heading(KIND, "Worked solutions");
    for (int i = 0; i < variants.size(); i++) {
      Variant variant = variants.get(i);
      Solution solution = variant.solution();
      String points =
          variant.exercise().points().map(sum -> ", " + QuestionsPage.points(sum)).orElse("");
      page.section("solution", "Exercise " + (i + 1), variant.exercise().id() + points);
      page.group("question", List.of(variant.question()));
      page.numbered("steps", solution.steps().stream().map(Prose::of).toList());
      page.group("answer", () -> answer(page, solution));
      String file = copy.fileName(KIND) + "-" + (i + 1) + ".svg";
      drawings.ofSolution(variant).ifPresent(svg -> page.figure(file, "Plot", svg));
    }
    return page;
  }

  private static void answer(AsciiDoc page, Solution solution) {
    solution.answer().forEach(part -> page.add("part", Prose.of(part)));
    solution.remarks().forEach(remark -> page.add(Prose.of(remark)));
    page.add("evidence", Prose.of(solution.evidence()));
  }
}
