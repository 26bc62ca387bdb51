package dev.wronski.course.task;

import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.amount.Measured;
import dev.wronski.notation.amount.Unit;
import dev.wronski.notation.text.Scope;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.identity.Comparison;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** How an exercise wants its amounts given: in which unit, and to how many significant digits. */
record Measure(Optional<Unit> unit, Optional<Integer> digits) {
  static final TaskKey UNIT = TaskKey.of("unit", TaskKey.Form.TEXT);
  static final TaskKey DIGITS = TaskKey.number("digits");
  private static final int MOST_DIGITS = 12;

  static Measure of(Given given) {
    try {
      return new Measure(
          given.word(UNIT.name()).map(Unit::of),
          given.formula(DIGITS.name()).map(any -> given.whole(DIGITS.name(), 1, MOST_DIGITS, 1)));
    } catch (UnreadableException malformed) {
      throw TaskException.at(UNIT.name(), String.valueOf(malformed.getMessage()));
    }
  }

  /** What the question says of both, after what else it demands. */
  Optional<Sentence> demand(Optional<Sentence> first) {
    List<Sentence> all =
        Stream.of(
                first,
                digits.map(
                    count ->
                        Sentence.of(
                            "You may round to {} significant digit{} or more.",
                            count,
                            count == 1 ? "" : "s")),
                unit.map(given -> Sentence.of("Give the answer in {}.", given.name())))
            .flatMap(Optional::stream)
            .toList();
    return Optional.of(Sentence.join(all)).filter(any -> !all.isEmpty());
  }

  /** The heading of an answer, with its unit. */
  Sentence heading(Sentence words) {
    return unit.map(given -> Sentence.of("{}, in {}", words, given.name())).orElse(words);
  }

  /** The answer as the readers are to see it: without its unit, and converted. */
  String amounts(String answer, Scope scope) {
    return Measured.of(answer, unit, scope).map(Measured::amounts).orElse(answer);
  }

  /** Marks an answer that may have units, by a marking that knows none. */
  Mark mark(String answer, Scope scope, Function<String, Mark> marking) {
    Optional<Measured> read = Measured.of(answer, unit, scope);
    if (read.isEmpty()) {
      Mark bare = marking.apply(answer);
      return bare.verdict() == Verdict.INCORRECT
              && unit.flatMap(given -> given.ifUnscaled(answer))
                  .flatMap(other -> ifCorrect(other, marking))
                  .isPresent()
          ? doubted(
              bare, "it is right only as a plain number, and not in " + unit.orElseThrow().name())
          : bare;
    }
    Measured measured = read.get();
    Mark mark = marking.apply(measured.amounts());
    boolean isRight = mark.verdict() == Verdict.CORRECT && measured.misfit().isEmpty();
    Optional<Mark> asProduct =
        measured
            .asProduct()
            .filter(any -> !isRight)
            .flatMap(product -> ifCorrect(product, marking));
    if (asProduct.isPresent()) {
      return measured.endsInOwnUnit()
          ? doubted(mark, "its last letter may be the unit, or a constant")
          : asProduct.get();
    } else if (measured.misfit().isPresent()
        && mark.mistake().filter(mistake -> mistake.usualCredit().signum() == 0).isEmpty()) {
      return mark.verdict() == Verdict.UNREADABLE
          ? mark
          : doubted(
              mark, "\"" + measured.misfit().get() + "\" is not a unit of what was asked for");
    } else if (mark.verdict() == Verdict.INCORRECT
        && measured.otherAmounts().stream()
            .anyMatch(other -> ifCorrect(other, marking).isPresent())) {
      return doubted(mark, "it may be right in the unit that you gave");
    }
    return mark.with(measured.notes());
  }

  private static Optional<Mark> ifCorrect(String answer, Function<String, Mark> marking) {
    try {
      return Optional.of(marking.apply(answer)).filter(mark -> mark.verdict() == Verdict.CORRECT);
    } catch (UnreadableException notThatWay) {
      return Optional.empty();
    }
  }

  private static Mark doubted(Mark mark, String why) {
    Mark doubt = Mark.of(Comparison.undecided(why));
    return mark.readAs().map(doubt::readAs).orElse(doubt);
  }
}
