package dev.wronski.course;

import dev.wronski.course.page.AsciiDoc;
import dev.wronski.course.page.Prose;
import dev.wronski.numeric.Decimals;
import java.math.BigDecimal;
import java.util.List;

/**
 * The document for students. It is made from the sheet alone, so no answer can get into it, and it
 * leaves out the ids, since one such as "no-solution" would be an answer too.
 */
final class QuestionsPage {
  static final String KIND = "questions";

  private QuestionsPage() {}

  static AsciiDoc of(Copy copy, Drawings drawings) {
    Sheet sheet = copy.sheet();
    List<Variant> variants = copy.variants();
    AsciiDoc page = copy.heading(KIND, "Questions" + total(sheet.exercises()));
    page.add(sheet.introduction());
    if (!sheet.notes().isEmpty()) {
      page.section("notes", "Notes", "");
      page.add(sheet.notes());
    }
    for (int i = 0; i < variants.size(); i++) {
      Variant variant = variants.get(i);
      page.section(
          "exercise",
          "Exercise " + (i + 1),
          variant.exercise().points().map(QuestionsPage::points).orElse(""));
      page.add(variant.question());
      String file = copy.fileName(KIND) + "-" + (i + 1) + ".svg";
      drawings.ofQuestion(variant).ifPresent(svg -> page.figure(file, "Direction field", svg));
    }
    if (variants.stream().anyMatch(variant -> !variant.hints().isEmpty())) {
      page.section("hints", "Hints", "");
      for (int i = 0; i < variants.size(); i++) {
        hints(page, i + 1, variants.get(i).hints());
      }
    }
    return page;
  }

  static String points(BigDecimal points) {
    String number = Decimals.plain(points);
    return number + (number.equals("1") ? " point" : " points");
  }

  private static String total(List<Exercise> exercises) {
    List<BigDecimal> points =
        exercises.stream().flatMap(exercise -> exercise.points().stream()).toList();
    return points.size() < exercises.size()
        ? ""
        : ", " + points(points.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  private static void hints(AsciiDoc page, int number, List<Prose> hints) {
    if (!hints.isEmpty()) {
      page.group("for", List.of(Prose.of("Exercise " + number)));
      page.numbered("hint", hints);
    }
  }
}
