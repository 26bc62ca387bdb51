package dev.wronski.course.task;

import dev.wronski.algebra.UndefinedException;
import dev.wronski.api.Internal;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Verdict;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Marks an incorrect answer once more, as if the student's own answers to earlier parts were right.
 * Someone who sets up a wrong equation and then solves it has made one mistake, not two.
 *
 * @param credit the share of the points for each mistake
 */
@Internal
public record FollowThrough(TaskKind kind, Task task, Function<Mistake, BigDecimal> credit) {
  static final int LONGEST_PREMISE = 500;
  private static final int MOST_SUPPOSITIONS = 8;

  /** The tasks whose answer is a step towards the solution. */
  private static final Set<TaskKind> STEPS =
      Set.of(
          TaskKind.CHARACTERISTIC, TaskKind.BASIS, TaskKind.INTEGRATING_FACTOR, TaskKind.TRANSFORM);

  /** The tasks whose answer is read off the solution. */
  private static final Set<TaskKind> READINGS =
      Set.of(
          TaskKind.VALUE,
          TaskKind.NUMBER,
          TaskKind.FORMULA,
          TaskKind.CHOICE,
          TaskKind.STEADY_STATE,
          TaskKind.INTERVAL);

  /** The tasks that lie between those. */
  private static final Set<TaskKind> STAGES =
      Set.of(
          TaskKind.SOLVE,
          TaskKind.BASIS,
          TaskKind.PARTICULAR,
          TaskKind.TRIAL_FORM,
          TaskKind.EXPONENTS);

  /** A rebuilt task, with the parts whose wrong answers it takes for right. */
  private record Supposed(Task task, List<String> letters) {}

  /**
   * A right model may use a letter in its own way: k is negative in T' = k(T - 20), and positive in
   * T' = -k(T - 20).
   */
  private static boolean mayChangeLetters(EarlierAnswer right) {
    return right.kind().hidesProblem() && !right.task().general().parameters().isEmpty();
  }

  /** Whether that answer could change what is right in this part. */
  public boolean restsOn(EarlierAnswer earlier) {
    if ((earlier.verdict() == Verdict.CORRECT && !mayChangeLetters(earlier))
        || task.system().isEmpty()
        || earlier.task().system().isEmpty()
        || !task.general().equations().equals(earlier.task().general().equations())) {
      return false;
    }
    boolean isReading = READINGS.contains(kind);
    if (earlier.kind() == TaskKind.SOLVE) {
      return isReading
          || (kind == TaskKind.SOLVE
              && earlier.task().general().conditions().isEmpty()
              && !task.general().conditions().isEmpty());
    }
    return earlier.kind().hidesProblem()
        ? !kind.hidesProblem()
        : STEPS.contains(earlier.kind())
            && kind != earlier.kind()
            && (isReading || STAGES.contains(kind));
  }

  /**
   * What the answer earns after these earlier ones, if that is more than its own share or needs a
   * person.
   *
   * @param own the mistake that it has as an answer to the true problem
   */
  public Optional<Award> award(String answer, Mistake own, List<EarlierAnswer> earlier) {
    boolean isWorthIt = credit.apply(Mistake.FOLLOWS_THROUGH).compareTo(credit.apply(own)) > 0;
    List<EarlierAnswer> premises =
        earlier.stream()
            .filter(each -> restsOn(each) && (isWorthIt || each.verdict() == Verdict.CORRECT))
            .toList();
    if (premises.isEmpty()) {
      return Optional.empty();
    }
    return task.wronski.within(
        () -> best(answer, credit.apply(own), premises),
        why ->
            Optional.of(open(premises.stream().map(EarlierAnswer::letter).toList(), "but " + why)));
  }

  private Optional<Award> best(String answer, BigDecimal own, List<EarlierAnswer> premises) {
    List<Award> awards = new ArrayList<>();
    List<Supposed> supposed = suppositions(premises, awards);
    for (Supposed each : supposed) {
      Optional<Award> award = award(answer, each);
      if (award
          .flatMap(Award::share)
          .filter(
              share ->
                  share.compareTo(credit.apply(Mistake.FOLLOWS_THROUGH)) >= 0
                      && share.compareTo(own) > 0)
          .isPresent()) {
        return award;
      }
      award.ifPresent(awards::add);
    }
    return awards.stream()
        .filter(award -> award.share().isEmpty())
        .findFirst()
        .or(
            () ->
                awards.stream()
                    .max(Comparator.comparing(award -> award.share().orElseThrow()))
                    .filter(award -> award.share().orElseThrow().compareTo(own) > 0));
  }

  /**
   * Each answer is laid on the true problem, and on what the answers before it have made of that.
   * The latest come first.
   */
  private List<Supposed> suppositions(List<EarlierAnswer> premises, List<Award> doubts) {
    Deque<Supposed> all = new ArrayDeque<>();
    for (EarlierAnswer earlier : premises) {
      Optional<Premise> premise = earlier.premise();
      if (premise.isEmpty() && earlier.verdict() != Verdict.INCORRECT) {
        doubts.add(
            open(
                List.of(earlier.letter()),
                "which could not be "
                    + (earlier.verdict() == Verdict.UNREADABLE ? "read" : "marked")));
      }
      List<Supposed> bases =
          new ArrayList<>(
              premise.filter(Premise.Solved.class::isInstance).isPresent() ? List.of() : all);
      bases.add(new Supposed(task, List.of()));
      for (Supposed base : bases) {
        List<String> letters =
            Stream.concat(
                    base.letters().stream(),
                    Stream.of(earlier.letter()).filter(any -> earlier.verdict() != Verdict.CORRECT))
                .toList();
        try {
          premise.stream()
              .flatMap(
                  each -> new Suppositions(earlier.task(), kind, base.task()).on(each).stream())
              .forEach(rebuilt -> all.addFirst(new Supposed(rebuilt, letters)));
        } catch (TaskException unfit) {
          if (unfit.isUnsolved()) {
            doubts.add(open(letters, "from which Wronski could not go on"));
          }
        } catch (UndefinedException | IndeterminateException nothingFollows) {
          // An answer that is undefined where it is needed leads to nothing.
        }
      }
      while (all.size() > MOST_SUPPOSITIONS) {
        all.removeLast();
      }
    }
    return List.copyOf(all);
  }

  private Optional<Award> award(String answer, Supposed supposed) {
    Mark mark = supposed.task().check(answer);
    if (supposed.letters().isEmpty()) {
      return Optional.of(Award.of(mark, credit)).filter(award -> award.share().isPresent());
    } else if (mark.verdict() == Verdict.UNDECIDED) {
      return isWellSet(supposed.task())
          ? Optional.of(open(supposed.letters(), "but that could not be decided"))
          : Optional.empty();
    }
    List<Sentence> feedback =
        new ArrayList<>(
            List.of(
                Sentence.of(
                    mark.verdict() == Verdict.CORRECT
                        ? "Your answer follows correctly from your answer to {}, which has a"
                            + " mistake."
                        : "It was marked against your own answer to {}, which has a mistake too.",
                    parts(supposed.letters()))));
    mark.mistake().ifPresent(any -> feedback.addAll(mark.feedback()));
    return Award.of(mark, credit)
        .share()
        .map(
            share ->
                new Award(
                    new Mark(
                        Verdict.INCORRECT,
                        Optional.of(Mistake.FOLLOWS_THROUGH),
                        mark.readAs(),
                        feedback),
                    Optional.of(share.multiply(credit.apply(Mistake.FOLLOWS_THROUGH)))));
  }

  /**
   * A student's problem may have no answer to the question at all, and then none follows from it.
   */
  private static boolean isWellSet(Task rebuilt) {
    try {
      rebuilt.solution();
      return true;
    } catch (TaskException failure) {
      return failure.isUnsolved();
    }
  }

  private static Award open(List<String> letters, String why) {
    Sentence feedback =
        Sentence.of(
            "This is not the right answer. It may follow from the answer to {}, {}.",
            parts(letters),
            why);
    return new Award(
        new Mark(Verdict.UNDECIDED, Optional.empty(), Optional.empty(), List.of(feedback)),
        Optional.empty());
  }

  private static Sentence parts(List<String> letters) {
    return Sentence.of(
        letters.size() == 1 ? "part {}" : "parts {}",
        letters.stream().map(letter -> "(" + letter + ")").toList());
  }
}
