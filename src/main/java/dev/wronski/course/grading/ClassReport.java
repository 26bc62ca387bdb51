package dev.wronski.course.grading;

import dev.wronski.course.page.Excerpt;
import dev.wronski.course.page.Fragments;
import dev.wronski.course.task.Mistake;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page for the instructor: how each exercise went, and what needs attention. */
final class ClassReport {
  private static final int COMMONEST = 5;
  private static final int MOST_REVIEWS_SHOWN = 200;
  private static final int LONGEST_TEXT = 200;

  private ClassReport() {}

  static String page(
      String title, List<Question> questions, List<Result> results, Summary summary) {
    WebPage page = new WebPage(title + ": class report");
    page.add(WebPage.element("h1", title + ": class report"));
    List<BigDecimal> totals = results.stream().flatMap(each -> each.total().stream()).toList();
    page.add(
        WebPage.element(
            "p",
            summary.counts() + " Mean total: " + mean(totals, Question.total(questions)) + "."));
    List<Grade> grades = results.stream().flatMap(result -> result.grades().stream()).toList();
    Map<Question, List<Grade>> byQuestion =
        grades.stream()
            .collect(
                Collectors.groupingBy(Grade::question, LinkedHashMap::new, Collectors.toList()));
    List<String> headings = new ArrayList<>(List.of("Exercise", "Mean"));
    Stream.of(Grade.Standing.values()).forEach(standing -> headings.add(standing.title));
    page.table(
        headings,
        byQuestion.entrySet().stream()
            .map(each -> counts(each.getKey(), each.getValue()))
            .toList());
    page.list("Warnings", summary.warnings());
    addReviews(page, grades.stream().filter(Grade::isPending).toList());
    byQuestion.forEach((question, its) -> addMistakes(page, question, its));
    page.list("Unknown students, not graded", summary.unknown());
    page.list("Missing students", summary.missing());
    page.list("Repeated attempts", summary.repeated());
    page.list("How the columns were read", summary.columns());
    return page.text();
  }

  private static List<String> counts(Question question, List<Grade> grades) {
    List<String> row = new ArrayList<>();
    row.add(Fragments.escape(question.number() + ". " + question.id()));
    row.add(
        mean(
            grades.stream().flatMap(grade -> grade.points().stream()).toList(), question.points()));
    for (Grade.Standing standing : Grade.Standing.values()) {
      row.add("" + grades.stream().filter(grade -> grade.standing() == standing).count());
    }
    return row;
  }

  private static String mean(List<BigDecimal> points, BigDecimal most) {
    if (points.isEmpty()) {
      return "none yet";
    }
    BigDecimal sum = points.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    return Csv.number(sum.divide(BigDecimal.valueOf(points.size()), 2, RoundingMode.HALF_UP))
        + " of "
        + Csv.number(most);
  }

  private static void addReviews(WebPage page, List<Grade> open) {
    if (open.isEmpty()) {
      return;
    }
    page.add("<h2>To review</h2>");
    page.add(
        "<p>Answers: %d. Type your decisions into review.csv, and grade again.</p>"
            .formatted(open.size()));
    page.table(
        List.of("Student", "Exercise", "Answer", "Cause"),
        open.stream()
            .limit(MOST_REVIEWS_SHOWN)
            .map(
                grade ->
                    List.of(
                        text("span", grade.student().id()),
                        text("span", grade.question().id()),
                        text("code", grade.answer().text()),
                        text("span", grade.doubt().orElse(""))))
            .toList());
    if (open.size() > MOST_REVIEWS_SHOWN) {
      page.add("<p>The rest are in review.csv.</p>");
    }
  }

  private static void addMistakes(WebPage page, Question question, List<Grade> grades) {
    page.add(WebPage.element("h2", "Exercise " + question.number() + ": " + question.id()));
    boolean varies = grades.stream().map(Grade::problem).distinct().count() > 1;
    page.add(text("p class=\"aside\"", (varies ? "One variant: " : "") + grades.get(0).problem()));
    List<Grade> wrong = grades.stream().filter(grade -> grade.mistake().isPresent()).toList();
    if (wrong.isEmpty()) {
      page.add("<p>The check marked no answer down.</p>");
    }
    page.table(
        List.of("Mistake", "Students", "Points each"),
        commonestFirst(wrong, ClassReport::reason)
            .map(
                alike ->
                    List.of(
                        reason(alike.get(0)),
                        "" + alike.size(),
                        Csv.number(alike.get(0).computed())))
            .toList());
    page.table(
        List.of("Commonest wrong answers", "Students", "Mistake"),
        commonestFirst(wrong, grade -> grade.problem() + "\n" + reading(grade))
            .limit(COMMONEST)
            .map(
                alike ->
                    List.of(
                        text("code", reading(alike.get(0)))
                            + (varies
                                ? "<br>" + text("small class=\"aside\"", alike.get(0).problem())
                                : ""),
                        "" + alike.size(),
                        reason(alike.get(0))))
            .toList());
  }

  private static Stream<List<Grade>> commonestFirst(
      List<Grade> grades, Function<Grade, String> likeness) {
    return grades.stream()
        .collect(Collectors.groupingBy(likeness, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .sorted(Comparator.comparingInt(alike -> -alike.size()));
  }

  private static String reason(Grade grade) {
    return grade.mistake().map(Mistake::word).orElse("");
  }

  private static String reading(Grade grade) {
    return grade
        .checked()
        .map(Checked::readAs)
        .filter(text -> !text.isEmpty())
        .orElse(grade.answer().text());
  }

  private static String text(String tag, String text) {
    return WebPage.element(tag, Excerpt.of(text, LONGEST_TEXT));
  }
}
