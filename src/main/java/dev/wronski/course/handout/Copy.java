package dev.wronski.course.handout;

import dev.wronski.course.Audience;
import dev.wronski.course.Scores;
import dev.wronski.course.Sheet;
import dev.wronski.course.Variant;
import dev.wronski.course.page.AsciiDoc;
import dev.wronski.course.page.Prose;
import dev.wronski.course.table.Student;
import dev.wronski.course.task.Solution;
import dev.wronski.numeric.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One person's copy of a sheet: a student's, or the one that everyone gets. */
public record Copy(Sheet sheet, Optional<Student> student) {
  static final String QUESTIONS = "questions";
  static final String SOLUTIONS = "solutions";

  public static List<Copy> of(Sheet sheet, Audience audience) {
    if (audience instanceof Audience.Each each) {
      return each.students().stream().map(one -> new Copy(sheet, Optional.of(one))).toList();
    }
    return List.of(
        new Copy(
            sheet,
            audience instanceof Audience.One one ? Optional.of(one.student()) : Optional.empty()));
  }

  public Variant variant(int exercise) {
    return sheet.exercises().get(exercise).variantFor(student.map(Student::id).orElse(""));
  }

  /**
   * The document for students. It is made from the sheet alone, so no answer can get into it, and
   * it leaves out the ids, since one such as "no-solution" would be an answer too.
   */
  public AsciiDoc questions() {
    List<Variant> variants = variants();
    AsciiDoc page = heading(QUESTIONS, "Questions" + total());
    page.add(sheet.introduction());
    if (!sheet.notes().isEmpty()) {
      page.section("notes", "Notes", "");
      page.add(sheet.notes());
    }
    for (int i = 0; i < variants.size(); i++) {
      Variant variant = variants.get(i);
      page.section("exercise", title(i), variant.exercise().points().map(Copy::points).orElse(""));
      page.add(variant.question());
      String file = figureName(QUESTIONS, i);
      variant.questionInset().ifPresent(svg -> page.figure(file, "Direction field", svg));
    }
    if (variants.stream().anyMatch(variant -> !variant.hints().isEmpty())) {
      page.section("hints", "Hints", "");
    }
    for (int i = 0; i < variants.size(); i++) {
      List<Prose> hints = variants.get(i).hints();
      if (!hints.isEmpty()) {
        page.group("for", List.of(Prose.of(title(i))));
        page.numbered("hint", hints);
      }
    }
    return page;
  }

  /** The document of worked solutions: each question, its steps, the answer and a plot. */
  AsciiDoc solutions() {
    AsciiDoc page = heading(SOLUTIONS, "Worked solutions");
    for (int i = 0; i < sheet.exercises().size(); i++) {
      Variant variant = variant(i);
      Solution solution = variant.solution();
      String points = variant.exercise().points().map(sum -> ", " + points(sum)).orElse("");
      page.section("solution", title(i), variant.exercise().id() + points);
      page.group("question", List.of(variant.question()));
      page.numbered("steps", solution.steps().stream().map(Prose::of).toList());
      page.group("answer", () -> answer(page, solution));
      String file = figureName(SOLUTIONS, i);
      variant.solutionInset().ifPresent(svg -> page.figure(file, "Plot", svg));
    }
    return page;
  }

  private static void answer(AsciiDoc page, Solution solution) {
    solution.answer().forEach(part -> page.add("part", Prose.of(part)));
    solution.remarks().forEach(remark -> page.add(Prose.of(remark)));
    page.add("evidence", Prose.of(solution.evidence()));
  }

  private List<Variant> variants() {
    return IntStream.range(0, sheet.exercises().size()).mapToObj(this::variant).toList();
  }

  /** The name of its "questions" or "solutions", without an extension. */
  String fileName(String kind) {
    return sheet.name() + student.map(one -> "-" + one.fileName()).orElse("") + "-" + kind;
  }

  private String figureName(String kind, int exercise) {
    return fileName(kind) + "-" + (exercise + 1) + ".svg";
  }

  private static String title(int exercise) {
    return "Exercise " + (exercise + 1);
  }

  private static String points(BigDecimal points) {
    return Decimals.plain(points) + (points.compareTo(BigDecimal.ONE) == 0 ? " point" : " points");
  }

  /** The sum of the points, if every exercise has some. */
  private String total() {
    List<BigDecimal> all =
        sheet.exercises().stream().flatMap(exercise -> exercise.points().stream()).toList();
    return all.size() < sheet.exercises().size() ? "" : ", " + points(Scores.sum(all.stream()));
  }

  /** The start of its "questions" or "solutions". */
  private AsciiDoc heading(String kind, String subtitle) {
    AsciiDoc page = new AsciiDoc(sheet.title(), sheet.title().plainText() + ": " + kind);
    page.group(
        "subtitle",
        () -> {
          page.add(Prose.of(subtitle));
          student.ifPresent(one -> page.addressTo(label(one)));
        });
    return page;
  }

  private static String label(Student student) {
    return student.name().isEmpty() || student.name().equals(student.id())
        ? student.id()
        : student.id() + " · " + student.name();
  }
}
