package dev.wronski.course.variant;

import dev.wronski.course.Exercise;
import dev.wronski.course.Variant;
import dev.wronski.course.task.Mark;
import dev.wronski.course.task.Mistake;
import dev.wronski.course.task.TaskKind;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadSystem;
import dev.wronski.numeric.Decimals;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.amount.Obvious;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tries what a student could type with no work, and says where that earns points. It tries only a
 * few variants, so that it costs little beside solving them all.
 */
public final class Guesses {
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.^])\\d{1,9}(?:\\.\\d{1,9})?");
  private static final int MOST_GUESSES = 12;

  /** A number is marked in well under a millisecond, and a formula in several. */
  private static final int VARIANTS_OF_A_NUMBER = 16;

  private static final int VARIANTS_OF_A_FORMULA = 2;

  /** A tolerance is too wide if one pair of neighbouring variants in so many shares its answers. */
  private static final int PAIRS_PER_CLASH = 4;

  private Guesses() {}

  /** The warnings on an exercise whose variants with these numbers are all solved. */
  public static List<String> warnings(Exercise exercise, TaskKind kind, List<Long> numbers) {
    if (kind == TaskKind.CHOICE || kind == TaskKind.WRITTEN) {
      return List.of();
    }
    boolean isNumber = kind.keyNames().contains("tolerance");
    int count = Math.min(numbers.size(), isNumber ? VARIANTS_OF_A_NUMBER : VARIANTS_OF_A_FORMULA);
    List<Integer> places =
        IntStream.range(0, count)
            .mapToObj(k -> count == 1 ? 0 : k * (numbers.size() - 1) / (count - 1))
            .toList();
    Optional<String> lucky =
        places.stream()
            .flatMap(place -> lucky(exercise.variant(numbers.get(place)), kind, isNumber).stream())
            .findFirst();
    return Stream.concat(
            lucky.stream(), isNumber ? clash(exercise, numbers, places).stream() : Stream.empty())
        .toList();
  }

  private static Optional<String> lucky(Variant variant, TaskKind kind, boolean isNumber) {
    for (String guess : guesses(variant, kind)) {
      Mark mark = variant.task().check(guess);
      BigDecimal share =
          mark.verdict() == Verdict.CORRECT
              ? BigDecimal.ONE
              : mark.mistake().map(variant.exercise()::credit).orElse(BigDecimal.ZERO);
      // One member of a list that was asked for, as an equilibrium is, may well stand in the text.
      if (share.signum() > 0 && mark.mistake().filter(Mistake.INCOMPLETE::equals).isEmpty()) {
        return Optional.of(
            with(variant)
                + "The guess %s earns %s%% of the points. %s"
                    .formatted(
                        guess,
                        Decimals.plain(share.movePointRight(2)),
                        mark.mistake()
                            .map(
                                mistake ->
                                    "Change the numbers, or the 'credit' for "
                                        + mistake.word()
                                        + ".")
                            .orElse(
                                isNumber
                                    ? "Change the numbers, or take a smaller 'tolerance'."
                                    : "Change the numbers, if it is meant to take work.")));
      } else if (isNumber
          && guess.equals("0")
          && mark.mistake().filter(Mistake.TRIVIAL::equals).isPresent()) {
        return Optional.of(
            with(variant)
                + "The tolerance is wider than the number itself. Take a smaller one, or a share"
                + " such as 1%.");
      }
    }
    return Optional.empty();
  }

  private static String with(Variant variant) {
    String part =
        variant.exercise().name().isPart()
            ? "Part (" + variant.exercise().name().letter() + "): "
            : "";
    return part + (variant.values().isEmpty() ? "" : "With " + variant.values() + ": ");
  }

  /** Only what the student sees is a guess. For a system, it is given for every unknown. */
  private static List<String> guesses(Variant variant, TaskKind kind) {
    Optional<GeneralProblem> problem = variant.task().system().map(ReadSystem::problem);
    Stream<String> ofProblem =
        problem.stream()
            .filter(any -> !variant.hidesProblem())
            .flatMap(
                given -> Stream.concat(Obvious.forcing(given).stream(), Obvious.in(given).stream()))
            .map(Notation.PLAIN::print);
    Stream<String> ofText =
        NUMBER.matcher(variant.question().plainText()).results().map(MatchResult::group);
    int unknowns =
        problem
            .filter(any -> !kind.keyNames().contains("expect"))
            .map(given -> given.unknowns().size())
            .orElse(1);
    return Stream.of(Stream.of("0", "1", "C"), ofProblem, ofText)
        .flatMap(all -> all)
        .distinct()
        .limit(MOST_GUESSES)
        .map(guess -> String.join(", ", Collections.nCopies(unknowns, guess)))
        .toList();
  }

  /** Variants with the very same answer say nothing about the tolerance. */
  private static Optional<String> clash(
      Exercise exercise, List<Long> numbers, List<Integer> places) {
    List<List<Variant>> pairs =
        places.stream()
            .filter(place -> place + 1 < numbers.size())
            .map(
                place ->
                    List.of(
                        exercise.variant(numbers.get(place)),
                        exercise.variant(numbers.get(place + 1))))
            .filter(pair -> !pair.get(0).solution().typed().equals(pair.get(1).solution().typed()))
            .toList();
    List<List<Variant>> clashes =
        pairs.stream()
            .filter(
                pair ->
                    pair.get(0).task().check(pair.get(1).solution().typed()).verdict()
                        == Verdict.CORRECT)
            .toList();
    return clashes.stream()
        .findFirst()
        .filter(any -> clashes.size() * PAIRS_PER_CLASH >= pairs.size())
        .map(
            pair ->
                with(pair.get(0))
                    + "The tolerance is so wide that the answer for "
                    + pair.get(1).values()
                    + " is accepted too. Take a smaller one, or values that are further apart.");
  }
}
