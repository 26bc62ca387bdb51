package dev.wronski.course.grading.marking;

import dev.wronski.course.Variant;
import dev.wronski.course.cache.Recent;
import dev.wronski.course.grading.responses.Question;
import dev.wronski.course.task.EarlierAnswer;
import dev.wronski.course.task.FollowThrough;
import dev.wronski.course.task.Mistake;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Gives the later parts of a student's exercises the credit for following from the earlier ones.
 * Threads may share it.
 */
public final class CarriedMistakes {
  private static final int RESULTS_KEPT = 20_000;

  private final Marker marker;
  private final Recent<Case, Checked> results = new Recent<>(RESULTS_KEPT);

  /** Two students share a result only if the answers that it rests on are the same too. */
  private record Case(int question, long variant, String answer, List<List<String>> earlier) {}

  public CarriedMistakes(Marker marker) {
    this.marker = marker;
  }

  /**
   * A student's grades, with each incorrect later part marked again. Parts that are not among them
   * play no role.
   */
  List<Grade> followed(List<Grade> grades) {
    return grades.stream()
        .map(
            grade ->
                grade.question().exercise().name().isLaterPart() ? followed(grade, grades) : grade)
        .toList();
  }

  private Grade followed(Grade grade, List<Grade> all) {
    Optional<Mistake> mistake = grade.checked().flatMap(Checked::mistake);
    Optional<Variant> variant =
        mistake.flatMap(any -> marker.variant(grade.question(), grade.student()));
    if (variant.isEmpty()) {
      return grade;
    }
    FollowThrough followThrough = variant.get().followThrough();
    List<EarlierAnswer> earlier =
        all.stream()
            .filter(other -> isBefore(other.question(), grade.question()))
            .sorted(Comparator.comparingInt(other -> other.question().index()))
            .flatMap(other -> answered(other).stream())
            .filter(followThrough::restsOn)
            .toList();
    if (earlier.isEmpty()) {
      return grade;
    }
    String answer = grade.answer().text();
    Checked own = grade.checked().orElseThrow();
    Checked again =
        results.get(
            new Case(
                grade.question().index(),
                variant.get().number(),
                answer,
                earlier.stream().map(each -> List.of(each.letter(), each.text())).toList()),
            () ->
                Marker.guarded(
                    () ->
                        followThrough
                            .award(answer, mistake.orElseThrow(), earlier)
                            .map(Checked::of)
                            .orElse(own)));
    return again.equals(own) ? grade : grade.rechecked(again);
  }

  private static boolean isBefore(Question one, Question other) {
    return one.index() < other.index()
        && one.exercise().name().number() == other.exercise().name().number();
  }

  /** An answer to which the instructor has given full points holds no mistake to carry on. */
  private Optional<EarlierAnswer> answered(Grade grade) {
    return grade
        .checked()
        .filter(
            mark ->
                mark.isCorrect()
                    || grade.decided().isEmpty()
                    || grade.standing() != Grade.Standing.CORRECT)
        .flatMap(
            mark ->
                marker
                    .variant(grade.question(), grade.student())
                    .map(variant -> variant.answered(grade.answer().text(), mark.verdict())));
  }
}
