package dev.wronski.course.grading;

import dev.wronski.course.Variant;
import dev.wronski.course.cache.Recent;
import dev.wronski.course.page.Excerpt;
import dev.wronski.course.page.Fragments;
import dev.wronski.course.page.Prose;
import dev.wronski.course.table.Student;
import dev.wronski.verify.Verdict;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The page that each student gets. Typesetting takes a global lock and is slow beside a check, so
 * formulas are given as text, apart from the author's LaTeX, which has no other form.
 */
final class FeedbackPages {
  private static final int FORMULAS_KEPT = 1000;
  private static final int LONGEST_ANSWER = 10_000;
  private static final Pattern LATEX = Pattern.compile("[\\\\{_^]");

  private final Recent<Prose.Formula, String> typeset = new Recent<>(FORMULAS_KEPT);
  private final Prose title;
  private final BigDecimal most;
  private final Marker marker;
  private final boolean showsSolutions;

  FeedbackPages(Prose title, BigDecimal most, Marker marker, boolean showsSolutions) {
    this.title = title;
    this.most = most;
    this.marker = marker;
    this.showsSolutions = showsSolutions;
  }

  String page(Result result) {
    Student student = result.student();
    WebPage page = new WebPage(title.plainText() + ": " + student.id());
    page.add("<h1>" + Fragments.inline(title, (formula, displayed) -> formula(formula)) + "</h1>");
    page.add(
        WebPage.element(
            "p class=\"aside\"",
            "Feedback for "
                + (student.name().isEmpty()
                    ? student.id()
                    : student.name() + " (" + student.id() + ")")));
    String points = Csv.number(result.settled()) + " of " + Csv.number(most);
    page.add(
        "<p>"
            + WebPage.element(
                "strong",
                result.isMissing()
                    ? "No response was found, so there is no grade."
                    : result.isPending()
                        ? "So far " + points + "; your instructor has yet to look at the rest."
                        : "Total: " + points + ".")
            + "</p>");
    result.grades().forEach(grade -> add(page, grade));
    return page.text();
  }

  private void add(WebPage page, Grade grade) {
    Question question = grade.question();
    Grade.Standing standing = grade.standing();
    String outOf = Csv.number(question.points());
    String points =
        grade.points().map(p -> Csv.number(p) + " of " + outOf).orElse("worth " + outOf);
    page.add(
        "<h2>Exercise %d %s</h2>"
            .formatted(
                question.number(),
                WebPage.element(
                    "span class=\"" + standing.word() + "\"", standing.title + ", " + points)));
    Optional<Variant> variant = marker.variant(question, grade.student());
    variant.ifPresent(asked -> page.add(html(asked.question())));
    page.add("<table>");
    String typed = grade.answer().text();
    row(
        page,
        "You typed",
        "code",
        typed.length() > LONGEST_ANSWER ? Excerpt.of(typed, LONGEST_ANSWER) : typed);
    row(page, "Read as", "span class=\"formula\"", grade.checked().map(Checked::readAs).orElse(""));
    row(
        page,
        "Reason",
        "span",
        grade.mistake().map(each -> each.word().replace('-', ' ')).orElse(""));
    addFeedback(page, grade);
    row(page, "Comment", "span", grade.entry().map(ReviewEntry::comment).orElse(""));
    if (standing != Grade.Standing.CORRECT
        && (showsSolutions || question.exercise().showsSolution())) {
      variant.ifPresent(asked -> row(page, "Right answer", solution(asked)));
    }
    page.add("</table>");
  }

  private static void addFeedback(WebPage page, Grade grade) {
    Optional<Checked> checked = grade.checked();
    if (grade.decided().isPresent()) {
      row(page, "Feedback", "span", "Your instructor gave these points.");
    } else if (!grade.isPending()) {
      row(page, "Feedback", "span", checked.map(Checked::feedback).orElse(""));
    } else {
      checked
          .filter(mark -> mark.verdict() == Verdict.UNREADABLE && grade.answer().doubt().isEmpty())
          .ifPresent(mark -> row(page, "Not read", "code", mark.feedback()));
      row(page, "Feedback", "span", "Your instructor will look at this answer.");
    }
  }

  private static void row(WebPage page, String heading, String tag, String text) {
    if (!text.isEmpty()) {
      row(page, heading, WebPage.element(tag, text));
    }
  }

  private static void row(WebPage page, String heading, String markup) {
    page.add("<tr><th scope=\"row\">" + heading + "</th><td>" + markup + "</td></tr>");
  }

  private String solution(Variant variant) {
    try {
      return html(variant.solution().answerProse());
    } catch (RuntimeException unsolved) {
      return "Wronski has not solved this exercise itself.";
    }
  }

  private String html(Prose prose) {
    return Fragments.html(prose, (formula, displayed) -> formula(formula));
  }

  private String formula(Prose.Formula formula) {
    String text = formula.text();
    boolean isLatex =
        text.contains("\\") || (text.equals(formula.latex()) && LATEX.matcher(text).find());
    return isLatex
        ? typeset.get(formula, () -> typeset(formula))
        : WebPage.element("span class=\"formula\"", text);
  }

  private static String typeset(Prose.Formula formula) {
    try {
      Fragments fragments = new Fragments("f" + Student.digest(formula.latex()).substring(8) + "g");
      return fragments.inline(Prose.of(formula)) + fragments.glyphs();
    } catch (UnsupportedOperationException noFonts) {
      return WebPage.element("code", formula.text());
    }
  }
}
