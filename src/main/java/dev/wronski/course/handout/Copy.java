package dev.wronski.course.handout;

import dev.wronski.course.Audience;
import dev.wronski.course.Exercise;
import dev.wronski.course.Scores;
import dev.wronski.course.Sheet;
import dev.wronski.course.Variant;
import dev.wronski.course.page.AsciiDoc;
import dev.wronski.course.page.Prose;
import dev.wronski.course.table.Student;
import dev.wronski.course.task.Solution;
import dev.wronski.course.variant.ExerciseName;
import dev.wronski.numeric.Decimals;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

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

  /** This person's variant of one of {@link Sheet#questions}. */
  public Variant variant(int question) {
    return variant(sheet.questions().get(question));
  }

  private Variant variant(Exercise part) {
    return part.variantFor(student.map(Student::id).orElse(""));
  }

  /**
   * The document for students. It is made from the sheet alone, so no answer can get into it, and
   * it leaves out the ids, since one such as "no-solution" would be an answer too.
   */
  public AsciiDoc questions() {

    AsciiDoc page = heading(QUESTIONS, "Questions" + total());
    page.add(sheet.introduction());
    if (!sheet.notes().isEmpty()) {
      page.section("notes", "Notes", "");
      page.add(sheet.notes());
    }
    sheet.exercises().forEach(exercise -> ask(page, exercise));
    List<Variant> variants = sheet.questions().stream().map(this::variant).toList();
    if (variants.stream().anyMatch(variant -> !variant.hints().isEmpty())) {
      page.section("hints", "Hints", "");
    }
    for (Variant variant : variants) {
      ExerciseName name = variant.exercise().name();
      if (!name.isLaterPart()) {
        hints(page, "Exercise " + name.number(), variant.stem().hints());
      }
      hints(page, title(variant.exercise()), variant.own().hints());
    }
    return page;
  }

  private void ask(AsciiDoc page, Exercise exercise) {
    List<Variant> parts = exercise.parts().stream().map(this::variant).toList();
    page.section("exercise", title(exercise), exercise.points().map(Copy::points).orElse(""));
    if (parts.get(0).exercise().name().isPart()) {
      page.add(parts.get(0).stem().question());
      page.numbered("parts", parts.stream().map(Copy::withPoints).toList());
    } else {
      page.add(parts.get(0).question());
    }
    Set<String> shown = new HashSet<>();
    for (Variant part : parts) {
      part.questionInset()
          .filter(shown::add)
          .ifPresent(svg -> page.figure(figureName(QUESTIONS, part), "Figure", svg));
    }
  }

  private static Prose withPoints(Variant part) {
    Prose question = part.own().question();
    return part.exercise()
        .points()
        .map(sum -> question.after("(" + points(sum) + ") "))
        .orElse(question);
  }

  private static void hints(AsciiDoc page, String title, List<Prose> hints) {
    if (!hints.isEmpty()) {
      page.group("for", List.of(Prose.of(title)));
      page.numbered("hint", hints);
    }
  }

  /** The document of worked solutions: each question, its steps, the answer and a plot. */
  AsciiDoc solutions() {
    AsciiDoc page = heading(SOLUTIONS, "Worked solutions");
    for (Exercise exercise : sheet.exercises()) {
      Set<String> shown = new HashSet<>();
      SharedWorking working = new SharedWorking();
      for (Exercise part : exercise.parts()) {
        Variant variant = variant(part);
        Solution solution = variant.solution();
        String points = part.points().map(sum -> ", " + points(sum)).orElse("");
        page.section("solution", title(part), part.id() + points);
        page.group("question", List.of(variant.questionInTurn()));
        Prose explanation =
            part.name().isLaterPart() ? variant.own().explanation() : variant.explanation();
        if (!explanation.isEmpty()) {
          page.group("explanation", List.of(explanation));
        }
        page.numbered("steps", working.of(part.name().letter(), solution.working()));

        page.group("answer", () -> answer(page, solution));
        variant
            .solutionInset()
            .filter(shown::add)
            .ifPresent(svg -> page.figure(figureName(SOLUTIONS, variant), "Plot", svg));
      }
    }
    return page;
  }

  private static void answer(AsciiDoc page, Solution solution) {
    solution.answer().forEach(part -> page.add("part", Prose.of(part)));
    solution.remarks().forEach(remark -> page.add(Prose.of(remark)));
    page.add("evidence", Prose.of(solution.evidence()));
  }

  /** The name of its "questions" or "solutions", without an extension. */
  String fileName(String kind) {
    return sheet.name() + student.map(one -> "-" + one.fileName()).orElse("") + "-" + kind;
  }

  private String figureName(String kind, Variant variant) {
    return fileName(kind) + "-" + variant.exercise().name().label() + ".svg";
  }

  private static String title(Exercise exercise) {
    return "Exercise " + exercise.name().label();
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
