package dev.wronski.course.grading.marking;

import dev.wronski.course.Scores;
import dev.wronski.course.grading.Attempts;
import dev.wronski.course.grading.responses.Answer;
import dev.wronski.course.grading.responses.Attempt;
import dev.wronski.course.grading.responses.Chronology;
import dev.wronski.course.grading.responses.Question;
import dev.wronski.course.grading.responses.Submission;
import dev.wronski.course.table.Student;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Chooses the attempt of a student that counts, grades it, and applies the decisions. */
public record Examiner(
    List<Question> questions,
    Attempts rule,
    Chronology chronology,
    Marker marker,
    CarriedMistakes carried,
    ReviewList review) {

  /** An attempt that could still be the best counts as such, and so waits for its decisions. */
  private static final Comparator<List<Grade>> PROMISE =
      Comparator.<List<Grade>, BigDecimal>comparing(
              grades -> sum(grades, grade -> grade.question().points()))
          .thenComparing(grades -> sum(grades, grade -> BigDecimal.ZERO));

  public Result result(Submission submission) {
    Student student = submission.student();
    if (submission.attempts().isEmpty()) {
      return new Result(student, List.of(), List.of());
    }
    // The rows of a wide table all compete; in a long one, those for the same exercise do.
    Map<Set<Question>, List<Attempt>> rivals = new LinkedHashMap<>();
    for (Attempt attempt : submission.attempts()) {
      rivals.computeIfAbsent(attempt.answers().keySet(), key -> new ArrayList<>()).add(attempt);
    }
    List<String> repeats = new ArrayList<>();
    Map<Question, Grade> counted = new HashMap<>();
    for (List<Attempt> attempts : rivals.values()) {
      choose(submission, attempts, repeats).forEach(grade -> counted.put(grade.question(), grade));
    }
    Function<Question, Grade> unanswered =
        question -> review.applied(marker.grade(student, question, 0, Answer.BLANK));
    List<Grade> grades =
        questions.stream()
            .map(question -> review.overridden(counted.computeIfAbsent(question, unanswered)))
            .toList();
    return new Result(student, carried.followed(grades), repeats);
  }

  private List<Grade> choose(Submission submission, List<Attempt> all, List<String> repeats) {
    List<Attempt> eligible =
        preferring(preferring(all, each -> !each.isBlank()), Attempt::finished);
    if (all.size() == 1) {
      return grades(submission, all.get(0), List.of());
    }
    Optional<List<Attempt>> timed = chronology.ordered(eligible);
    List<Attempt> ordered = timed.orElse(eligible);
    List<Grade> grades =
        switch (rule) {
          case FIRST -> grades(submission, ordered.get(0), List.of());
          case LAST -> grades(submission, ordered.get(ordered.size() - 1), ordered);
          case BEST ->
              ordered.stream()
                  .map(attempt -> grades(submission, attempt, List.of()))
                  .reduce(
                      (best, next) ->
                          PROMISE.compare(carried.followed(next), carried.followed(best)) >= 0
                              ? next
                              : best)
                  .orElseThrow();
        };
    String why = rule.name().toLowerCase(Locale.ROOT);
    if (eligible.stream().allMatch(each -> each.finished() && !each.isBlank())) {
      why += eligible.size() < all.size() ? " that is finished and not blank" : "";
      if (rule != Attempts.BEST && eligible.size() > 1) {
        why += timed.isPresent() ? " by time" : " by row order, as no times tell";
      }
    } else {
      why += "; none is both finished and filled in";
    }
    String rows =
        all.stream().map(each -> "" + each.row().number()).collect(Collectors.joining(", "));
    repeats.add(
        "%s: of rows %s, row %d counts (the %s)."
            .formatted(submission.student().id(), rows, grades.get(0).row(), why));
    return grades;
  }

  /** Those that pass the test; all, if none does. */
  private static List<Attempt> preferring(List<Attempt> attempts, Predicate<Attempt> test) {
    List<Attempt> passing = attempts.stream().filter(test).toList();
    return passing.isEmpty() ? attempts : passing;
  }

  /** A student who hands in again may have filled in only what was to change. */
  private List<Grade> grades(Submission submission, Attempt attempt, List<Attempt> earlier) {
    int row = attempt.row().number();
    List<Grade> grades =
        attempt.answers().entrySet().stream()
            .map(each -> marker.grade(submission.student(), each.getKey(), row, each.getValue()))
            .toList();
    return marker.withOtherHandouts(grades, submission.aliases()).stream()
        .map(grade -> grade.answer().isBlank() ? withEarlier(grade, earlier) : grade)
        .map(grade -> attempt.finished() ? grade : grade.doubted("The attempt was not finished."))
        .map(review::applied)
        .toList();
  }

  private Grade withEarlier(Grade blank, List<Attempt> earlier) {
    for (int i = earlier.size() - 1; i >= 0; i--) {
      Answer answer = earlier.get(i).answers().getOrDefault(blank.question(), Answer.BLANK);
      if (!answer.isBlank()) {
        int row = earlier.get(i).row().number();
        return marker
            .grade(blank.student(), blank.question(), blank.row(), answer)
            .doubted("The last attempt leaves it blank; this answer is from row " + row + ".");
      }
    }
    return blank;
  }

  private static BigDecimal sum(List<Grade> grades, Function<Grade, BigDecimal> whilePending) {
    return Scores.sum(
        grades.stream().map(grade -> grade.points().orElseGet(() -> whilePending.apply(grade))));
  }
}
