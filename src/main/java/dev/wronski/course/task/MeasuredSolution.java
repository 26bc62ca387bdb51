package dev.wronski.course.task;

import dev.wronski.Wronski;
import dev.wronski.algebra.Once;
import dev.wronski.notation.Notation;
import dev.wronski.notation.Reading;
import dev.wronski.notation.amount.TypedDecimals;
import dev.wronski.notation.text.Scope;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.amount.RoundedSolution;
import dev.wronski.verify.amount.RoundingRule;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import dev.wronski.verify.sampling.Numbers;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Marks a solution of a problem that may have a unit and rounded decimals, by a marking that knows
 * neither. Without a unit in the sheet, the reader passes over units as it does for {@code check}.
 *
 * @param reader reads an answer that has no unit
 */
record MeasuredSolution(
    Measure measure, GeneralProblem problem, Function<String, BestReading<Reading>> reader) {
  private static final Comparison UNEXPLAINED =
      Comparison.incorrect(Flaw.NOT_A_SOLUTION, "Rounding does not explain it.");
  private static final Sentence NOT_ONLY_ROUNDED =
      Sentence.of(
          "Rounding is allowed, but your answer is not a right one with its numbers rounded.");

  String amounts(String answer) {
    return measure.unit().isEmpty() ? answer : measure.amounts(answer, scope());
  }

  private Scope scope() {
    return Scope.ofAnswer(problem, problem.symbols(), problem.variable());
  }

  /** The target is asked for only if a wrong answer has a number that may be rounded. */
  Mark mark(
      String answer,
      Function<String, Mark> exactly,
      Supplier<RoundedSolution.Target> target,
      Wronski wronski) {
    Function<String, Mark> marking =
        amounts -> {
          Mark plain = exactly.apply(amounts);
          return plain.readAs().isPresent()
                  && plain.mistake().filter(mistake -> mistake != Mistake.TRIVIAL).isPresent()
              ? wronski.within(
                  () ->
                      butForRounding(amounts, target)
                          .filter(rounded -> !rounded.mistake().equals(plain.mistake()))
                          .orElseGet(() -> withFittingAdvice(plain)),
                  why -> measure.digits().isPresent() ? Mark.of(Comparison.undecided(why)) : plain)
              : plain;
        };
    return measure.unit().isEmpty()
        ? marking.apply(answer)
        : measure.mark(answer, scope(), marking);
  }

  /** A sheet that allows rounding does not ask for exact values. */
  private Mark withFittingAdvice(Mark mark) {
    return measure.digits().isEmpty()
        ? mark
        : new Mark(
            mark.verdict(),
            mark.mistake(),
            mark.readAs(),
            mark.feedback().stream()
                .map(
                    said ->
                        Notation.TEXT.print(said).endsWith(Numbers.GIVE_EXACT_VALUE)
                            ? NOT_ONLY_ROUNDED
                            : said)
                .toList());
  }

  private Optional<Mark> butForRounding(String amounts, Supplier<RoundedSolution.Target> target) {
    RoundedSolution rounded =
        new RoundedSolution(
            problem,
            new Once<>(target),
            new RoundingRule(TypedDecimals.of(amounts), measure.digits()));
    return Optional.of(
            reader.apply(amounts).mark(reading -> rounded.with(reading).orElse(UNEXPLAINED)))
        .filter(
            mark ->
                mark.mistake()
                    .map(mistake -> mistake != Mistake.NOT_A_SOLUTION)
                    .orElse(measure.digits().isPresent()));
  }
}
