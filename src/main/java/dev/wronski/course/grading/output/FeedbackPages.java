package dev.wronski.course.grading.output;

import dev.wronski.course.OutputFolder;
import dev.wronski.course.Scores;
import dev.wronski.course.Variant;
import dev.wronski.course.grading.marking.Checked;
import dev.wronski.course.grading.marking.Grade;
import dev.wronski.course.grading.marking.Marker;
import dev.wronski.course.grading.marking.Result;
import dev.wronski.course.grading.marking.ReviewEntry;
import dev.wronski.course.grading.responses.Question;
import dev.wronski.course.page.Excerpt;
import dev.wronski.course.page.Prose;
import dev.wronski.course.table.Student;
import dev.wronski.course.task.Mistake;
import dev.wronski.course.task.Solution;
import dev.wronski.numeric.Decimals;
import dev.wronski.verify.Verdict;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page that each student gets. */
public final class FeedbackPages {
  public static final String FOLDER = "feedback";

  private static final int LONGEST_ANSWER = 10_000;

  private final Prose title;
  private final BigDecimal most;
  private final Marker marker;
  private final boolean showsSolutions;

  public FeedbackPages(Prose title, BigDecimal most, Marker marker, boolean showsSolutions) {
    this.title = title;
    this.most = most;
    this.marker = marker;
    this.showsSolutions = showsSolutions;
  }

  /** Drafts a student's page. Threads may share this. */
  public void draft(OutputFolder out, Result result) throws IOException {
    out.add(FOLDER + "/" + fileName(result.student()), page(result));
  }

  /** A warning, if the folder of the grades holds pages for others than these students. */
  public static Optional<String> leftOver(Path folder, List<Student> students) throws IOException {
    Set<String> written =
        students.stream().map(FeedbackPages::fileName).collect(Collectors.toSet());
    try (Stream<Path> files = Files.list(folder.resolve(FOLDER))) {
      return files
          .filter(file -> file.toString().endsWith(".html"))
          .filter(file -> !written.contains(String.valueOf(file.getFileName())))
          .min(Comparator.naturalOrder())
          .map("Pages of an earlier run, such as %s, are of nobody in this class."::formatted);
    }
  }

  private static String fileName(Student student) {
    return student.fileName() + ".html";
  }

  private String page(Result result) {
    String id = result.student().id();
    String name = result.student().name();
    WebPage page = new WebPage(title.plainText() + ": " + id);
    page.add("<h1>" + page.inline(title) + "</h1>");
    page.add("p class=\"aside\"", "Feedback for " + (name.isEmpty() ? id : name + " (" + id + ")"));
    String points = Scores.outOf(result.settled(), most);
    String total =
        result.isMissing()
            ? "No response was found, so there is no grade."
            : result.isPending()
                ? "So far " + points + "; your instructor has yet to look at the rest."
                : "Total: " + points + ".";
    page.add("<p>" + WebPage.element("strong", total) + "</p>");
    result.grades().forEach(grade -> add(page, grade));
    return page.text();
  }

  private void add(WebPage page, Grade grade) {
    Question question = grade.question();
    Grade.Standing standing = grade.standing();
    BigDecimal worth = question.points();
    String points =
        grade.points().map(p -> Scores.outOf(p, worth)).orElse("worth " + Decimals.plain(worth));
    String label =
        WebPage.element("span class=\"" + standing.word() + "\"", standing.title + ", " + points);
    page.add("<h2>Exercise %s %s</h2>".formatted(question.label(), label));
    Optional<Variant> variant = marker.variant(question, grade.student());
    variant.ifPresent(asked -> page.add(page.ofSheet(asked.questionInTurn())));
    page.add("<table>");
    String typed = grade.answer().text();
    String shown = typed.length() > LONGEST_ANSWER ? Excerpt.of(typed, LONGEST_ANSWER) : typed;
    row(page, "You typed", "code", shown);
    grade.reading().ifPresent(read -> row(page, "Read as", page.ofStudent(Prose.of(read))));
    row(page, "Reason", "span", grade.mistake().map(Mistake::word).orElse("").replace('-', ' '));
    addFeedback(page, grade);
    row(page, "Comment", "span", grade.entry().map(ReviewEntry::comment).orElse(""));
    if (standing != Grade.Standing.CORRECT
        && (showsSolutions || question.exercise().showsSolution())) {
      variant.ifPresent(asked -> row(page, "Right answer", page.ofSheet(solution(asked))));
    }
    page.add("</table>");
  }

  private static void addFeedback(WebPage page, Grade grade) {
    Optional<Checked> checked = grade.checked();
    if (grade.decided().isPresent()) {
      row(page, "Feedback", "span", "Your instructor gave these points.");
    } else if (!grade.isPending()) {
      checked
          .map(Checked::feedback)
          .filter(feedback -> !feedback.isEmpty())
          .ifPresent(feedback -> row(page, "Feedback", page.ofStudent(feedback)));
    } else {
      checked
          .filter(mark -> mark.verdict() == Verdict.UNREADABLE && grade.answer().doubt().isEmpty())
          .ifPresent(mark -> row(page, "Not read", page.ofStudent(mark.feedback())));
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

  private static Prose solution(Variant variant) {
    return Marker.solution(variant)
        .map(Solution::answerProse)
        .orElse(Prose.of("Wronski has not solved this exercise itself."));
  }
}
