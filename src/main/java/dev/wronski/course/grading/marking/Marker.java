package dev.wronski.course.grading.marking;

import dev.wronski.course.Exercise;
import dev.wronski.course.SheetException;
import dev.wronski.course.Variant;
import dev.wronski.course.cache.Recent;
import dev.wronski.course.grading.responses.Answer;
import dev.wronski.course.grading.responses.Question;
import dev.wronski.course.grading.responses.Submission;
import dev.wronski.course.page.Prose;
import dev.wronski.course.table.Student;
import dev.wronski.course.task.Award;
import dev.wronski.course.task.Solution;
import dev.wronski.course.task.Task;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Marks answers against a student's variants, and sends to review whatever may be unfair. */
public final class Marker {
  private static final int RESULTS_KEPT = 20_000;
  private static final int STUDENTS_SAMPLED = 20;
  private static final int MOST_LOST_ZEROS = 4;

  private final Recent<Case, Checked> marks = new Recent<>(RESULTS_KEPT);
  private final Recent<Case, Prose> problems = new Recent<>(RESULTS_KEPT);
  private final boolean commonVariant;

  private record Case(int question, long variant, String answer) {}

  /**
   * Without a roster, the handout may have been one for all or one for each id. Then the answers of
   * the first students show which.
   */
  public Marker(List<Submission> submissions, boolean hasRoster) {
    this.commonVariant =
        !hasRoster && correct(submissions, student -> "") > correct(submissions, Student::id);
  }

  /** What to say if the exercises vary and there is no roster. */
  public String guess() {
    return "The exercises vary, and there is no roster. The answers were graded against "
        + (commonVariant
            ? "the handout without a roster, which they fit best."
            : "the variants of the ids in the responses.")
        + " If the handouts were made from a roster, name it with --roster.";
  }

  /** The variant that the student was given, unless its numbers make no problem. */
  public Optional<Variant> variant(Question question, Student student) {
    return variant(question, commonVariant ? "" : student.id());
  }

  Grade grade(Student student, Question question, int row, Answer answer) {
    Optional<Variant> variant = variant(question, student);
    Optional<Checked> checked =
        answer.isBlank() ? Optional.empty() : Optional.of(check(question, variant, answer));
    return new Grade(
        student,
        question,
        row,
        variant.map(each -> problem(question, each)).orElse(Prose.NONE),
        answer,
        checked,
        variant.isEmpty()
            ? Optional.of(
                Prose.of("This student's variant makes no problem. Run wronski validate."))
            : checked.flatMap(mark -> doubt(mark, answer, variant.get())),
        Optional.empty());
  }

  /**
   * A student may have been given the handout without a roster, or one made for another of their
   * identifiers. If an answer is correct for such a handout, then all that would earn more there go
   * to review.
   */
  List<Grade> withOtherHandouts(List<Grade> grades, Set<String> aliases) {
    List<Grade> fair = new ArrayList<>(grades);
    List<String> others = new ArrayList<>(List.of(""));
    others.addAll(aliases);
    others.addAll(withLostZeros(grades));
    for (String alias : others) {
      Map<Integer, Checked> better = new TreeMap<>();
      for (int i = 0; i < fair.size(); i++) {
        Grade grade = fair.get(i);
        Exercise exercise = grade.question().exercise();
        if (exercise.varies()
            && grade.doubt().isEmpty()
            && grade.checked().flatMap(Checked::mistake).isPresent()) {
          Checked other = check(grade.question(), variant(grade.question(), alias), grade.answer());
          if (other.credit().compareTo(grade.checked().get().credit()) > 0) {
            better.put(i, other);
          }
        }
      }
      if (better.values().stream().anyMatch(Checked::isCorrect)) {
        better.forEach((i, other) -> fair.set(i, fair.get(i).doubted(fits(other, alias))));
      }
    }
    return fair;
  }

  /**
   * What a numeric id may have been before a spreadsheet dropped its zeros. That would make most
   * answers wrong, so the extra checks are spent only then.
   */
  private static List<String> withLostZeros(List<Grade> grades) {
    String id = grades.get(0).student().id();
    int balance =
        grades.stream()
            .filter(grade -> grade.question().exercise().varies())
            .flatMap(grade -> grade.checked().stream())
            .mapToInt(mark -> mark.isCorrect() ? 1 : -1)
            .sum();
    return balance <= 0 && id.matches("[1-9]\\d*")
        ? IntStream.rangeClosed(1, MOST_LOST_ZEROS).mapToObj(n -> "0".repeat(n) + id).toList()
        : List.of();
  }

  private static String fits(Checked other, String alias) {
    return "It is incorrect for this student's variant, but %s for that of %s."
        .formatted(
            other.isCorrect() ? "correct" : "partly correct",
            alias.isEmpty() ? "the handout without a roster" : "the id '" + alias + "'");
  }

  private static Optional<Prose> doubt(Checked mark, Answer answer, Variant variant) {
    if (mark.isCorrect()) {
      return Optional.empty();
    } else if (answer.doubt().isPresent()) {
      return answer.doubt().map(Prose::of);
    } else if (mark.verdict() != Verdict.INCORRECT) {
      return Optional.of(
          mark.feedback().isEmpty() ? Prose.of(mark.verdict().word()) : mark.feedback());
    }
    return answer.numeric() && !answer.text().matches("-?\\d{1,3}") && asksForList(variant)
        ? Optional.of(Prose.of("A spreadsheet may have made one number of a list, as of 0,5."))
        : Optional.empty();
  }

  private static boolean asksForList(Variant variant) {
    return solution(variant).map(solved -> solved.typed().contains(",")).orElse(true);
  }

  /**
   * The solution, if Wronski finds it. As in a check, not even a fault of its own in one variant
   * may stop the grading of a class; {@code validate} shows the cause.
   */
  public static Optional<Solution> solution(Variant variant) {
    try {
      return Optional.of(variant.solution());
    } catch (RuntimeException unsolved) {
      return Optional.empty();
    }
  }

  private Checked check(Question question, Optional<Variant> variant, Answer answer) {
    if (variant.isEmpty() || answer.lost()) {
      return Checked.undecided("It was not checked.");
    }
    return marks.get(
        new Case(question.index(), variant.get().number(), answer.text()),
        () ->
            guarded(
                () ->
                    Checked.of(
                        Award.of(
                            variant.get().task().check(answer.text()),
                            question.exercise()::credit))));
  }

  /** Not even a fault of Wronski's own in one check may stop the grading of a class. */
  static Checked guarded(Supplier<Checked> check) {
    try {
      return check.get();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
      return Checked.undecided(
          "Wronski ran into a fault of its own (" + fault.getClass().getSimpleName() + ").");
    }
  }

  /** It leaves out the author's text, so that mending a typo there keeps the decisions. */
  private Prose problem(Question question, Variant variant) {
    return problems.get(
        new Case(question.index(), variant.number(), ""), () -> asked(variant.task()));
  }

  private static Prose asked(Task task) {
    List<Prose.Span> spans = new ArrayList<>(Prose.of(task.instruction()).spans());
    spans.addAll(List.of(new Prose.Words(" "), task.statement()));
    task.demand().ifPresent(demand -> spans.addAll(Prose.of(Sentence.of(". {}", demand)).spans()));
    return Prose.of(new Prose.Paragraph(spans));
  }

  private static Optional<Variant> variant(Question question, String id) {
    try {
      return Optional.of(question.exercise().variantFor(id));
    } catch (SheetException noProblem) {
      return Optional.empty();
    }
  }

  private long correct(List<Submission> all, Function<Student, String> id) {
    long correct = 0;
    for (Submission submission : all.subList(0, Math.min(all.size(), STUDENTS_SAMPLED))) {
      String whose = id.apply(submission.student());
      correct +=
          submission.attempts().stream()
              .flatMap(attempt -> attempt.answers().entrySet().stream())
              .filter(each -> each.getKey().exercise().varies() && !each.getValue().isBlank())
              .map(each -> check(each.getKey(), variant(each.getKey(), whose), each.getValue()))
              .filter(Checked::isCorrect)
              .count();
    }
    return correct;
  }
}
