package dev.wronski.course;

import dev.wronski.course.page.AsciiDoc;
import dev.wronski.course.page.Prose;
import java.math.BigDecimal;
import java.util.List;

/**
 * The document for students. It is made from the sheet alone, so no answer can get into it, and it
 * leaves out the ids, since one such as "no-solution" would be an answer too.
 */
final class QuestionsPage {
  private QuestionsPage() {}

  static AsciiDoc of(Sheet sheet, List<Variant> variants) {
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
      page.add(variants.get(i).question());
    }
    if (variants.stream().anyMatch(variant -> !variant.hints().isEmpty())) {
      page.section("hints", "Hints", "");
      for (int i = 0; i < exercises.size(); i++) {
        hints(page, i + 1, variants.get(i).hints());
      }
    }
    return page;
  }

  static String points(BigDecimal points) {
    String number = points.stripTrailingZeros().toPlainString();
    return number + (number.equals("1") ? " point" : " points");
  }

  private static void hints(AsciiDoc page, int number, List<Prose> hints) {
    if (!hints.isEmpty()) {
      page.group("for", List.of(Prose.of("Exercise " + number)));
      page.numbered("hint", hints);
    }
  }
}
