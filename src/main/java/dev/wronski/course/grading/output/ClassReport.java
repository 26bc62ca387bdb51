package dev.wronski.course.grading.output;

import dev.wronski.course.Scores;
import dev.wronski.course.grading.Summary;
import dev.wronski.course.grading.marking.ClassResults;
import dev.wronski.course.grading.marking.Grade;
import dev.wronski.course.grading.responses.Question;
import dev.wronski.course.page.Excerpt;
import dev.wronski.course.page.Fragments;
import dev.wronski.course.page.Prose;
import dev.wronski.course.task.Mistake;
import dev.wronski.numeric.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The page for the instructor: how each exercise went, and what needs attention. */
public final class ClassReport {
  private static final int COMMONEST = 5;
  private static final int MOST_REVIEWS_SHOWN = 200;
  private static final int LONGEST_TEXT = 200;

  private ClassReport() {}

  public static String page(Prose title, ClassResults results, Summary summary) {
    WebPage page = new WebPage(title.plainText() + ": class report");
    page.add("<h1>" + page.inline(title) + ": class report</h1>");
    page.add(
        "p", summary.counts() + " Mean total: " + mean(results.totals(), results.most()) + ".");
    List<String> headings = new ArrayList<>(List.of("Exercise", "Mean"));
    Stream.of(Grade.Standing.values()).forEach(standing -> headings.add(standing.title));
    page.table(headings, results.questions().stream(), each -> counts(each, results.grades(each)));
    page.list("Warnings", summary.warnings());
    addReviews(page, results.pending());
    results.questions().forEach(each -> addMistakes(page, each, results.grades(each)));
    page.list("Unknown students, not graded", summary.unknown());
    page.list("Missing students", summary.missing());
    page.list("Repeated attempts", summary.repeated());
    page.list("How the columns were read", summary.columns());
    return page.text();
  }

  private static List<String> counts(Question question, List<Grade> grades) {
    List<String> row = new ArrayList<>();
    row.add(Fragments.escape(question.label() + ". " + question.id()));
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
    BigDecimal count = BigDecimal.valueOf(points.size());
    return Scores.outOf(Scores.sum(points.stream()).divide(count, 2, RoundingMode.HALF_UP), most);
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
        open.stream().limit(MOST_REVIEWS_SHOWN),
        grade ->
            List.of(
                text("span", grade.student().id()),
                text("span", grade.question().id()),
                text("code", grade.answer().text()),
                page.ofStudent(grade.doubt().orElseThrow())));
    if (open.size() > MOST_REVIEWS_SHOWN) {
      page.add("<p>The rest are in review.csv.</p>");
    }
  }

  private static void addMistakes(WebPage page, Question question, List<Grade> grades) {
    page.add("h2", "Exercise " + question.label() + ": " + question.id());
    boolean varies = grades.stream().map(Grade::problem).distinct().count() > 1;
    page.add(
        "<p class=\"aside\">"
            + (varies ? "One variant: " : "")
            + page.inline(grades.get(0).problem())
            + "</p>");
    List<Grade> wrong = grades.stream().filter(grade -> grade.mistake().isPresent()).toList();
    if (wrong.isEmpty()) {
      page.add("<p>The check marked no answer down.</p>");
    }
    page.table(
        List.of("Mistake", "Students", "Points each"),
        commonestFirst(wrong, grade -> reason(grade) + Decimals.plain(grade.computed())),
        alike ->
            List.of(reason(alike.first), "" + alike.count, Decimals.plain(alike.first.computed())));
    page.table(
        List.of("Commonest wrong answers", "Students", "Mistake"),
        commonestFirst(wrong, grade -> grade.problem().plainText() + "\n" + reading(grade))
            .limit(COMMONEST),
        alike -> List.of(answer(page, alike.first, varies), "" + alike.count, reason(alike.first)));
  }

  private record Alike(Grade first, int count) {}

  private static Stream<Alike> commonestFirst(
      List<Grade> grades, Function<Grade, String> likeness) {
    Map<String, Alike> groups = new LinkedHashMap<>();
    for (Grade grade : grades) {
      groups.merge(
          likeness.apply(grade),
          new Alike(grade, 1),
          (some, one) -> new Alike(some.first, some.count + 1));
    }
    return groups.values().stream().sorted(Comparator.comparingInt(alike -> -alike.count));
  }

  private static String answer(WebPage page, Grade grade, boolean withProblem) {
    return grade
            .reading()
            .map(read -> page.ofStudent(Prose.of(read)))
            .orElseGet(() -> text("code", grade.answer().text()))
        + (withProblem
            ? "<div class=\"aside\"><small>" + page.inline(grade.problem()) + "</small></div>"
            : "");
  }

  private static String reason(Grade grade) {
    return grade.mistake().map(Mistake::word).orElse("");
  }

  private static String reading(Grade grade) {
    return grade.reading().map(Prose.Formula::text).orElse(grade.answer().text());
  }

  private static String text(String tag, String text) {
    return WebPage.element(tag, Excerpt.of(text, LONGEST_TEXT));
  }
}
