package dev.wronski.course.task;

import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadSystem;
import dev.wronski.notation.amount.TypedDecimals;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Identity;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A task whose answer has a reader of its own, and is marked by the best of its readings.
 *
 * @param <T> one reading of an answer
 */
abstract class ReadingTask<T> extends Task {
  private static final int ROUNDED_DIGITS = 3;

  ReadingTask(Given given) {
    super(given);
  }

  /**
   * Reads an answer.
   *
   * @throws UnreadableException if it is malformed
   */
  abstract BestReading<T> read(String answer);

  @Override
  final Prose.Formula reading(String answer) {
    return read(answer).readAs();
  }

  final Function<String, Mark> marking(Function<T, Comparison> comparison) {
    return answer -> read(answer).mark(comparison);
  }

  /**
   * The same for a comparison that cannot tell a rounded number from a wrong one, and so leaves
   * both to a person.
   */
  final Function<String, Mark> markingUnlessRounded(Function<T, Comparison> comparison) {
    return answer ->
        read(answer)
            .mark(
                comparison.andThen(
                    found ->
                        found.verdict() == Verdict.INCORRECT && hasLongDecimal(answer)
                            ? Comparison.undecided(
                                "it is not exactly right, but its decimals may be the right numbers"
                                    + " rounded")
                            : found));
  }

  private boolean hasLongDecimal(String answer) {
    return TypedDecimals.of(answer).digits().entrySet().stream()
        .anyMatch(
            number ->
                number.getValue() >= ROUNDED_DIGITS
                    && !system().orElseThrow().decimals().contains(number.getKey()));
  }

  /** The problem as linear equations, which the task with this name needs. */
  final OperatorMatrix linear(TaskKind kind) {
    return OperatorMatrix.of(general())
        .filter(any -> general().order() > 0)
        .orElseThrow(
            () ->
                TaskException.at(
                    "problem",
                    "The task '"
                        + kind.word()
                        + "' takes a linear differential "
                        + general().noun()
                        + "."));
  }

  /** The exercise's problem, with another one's equations and conditions. */
  final ReadSystem readAs(GeneralProblem other) {
    ReadSystem read = system().orElseThrow();
    return new ReadSystem(other, read.variableAssumed(), read.decimals(), List.of());
  }

  final GeneralProblem unconditioned() {
    return general().with(general().equations(), List.of());
  }

  /** The solutions of a problem that belongs to the exercise's, by the exercise's method. */
  final Outcome.Solved solved(GeneralProblem other) {
    if (SolveTask.outcome(given.about(readAs(other))) instanceof Outcome.Solved solved) {
      return solved;
    }
    throw TaskException.at("problem", "The problem has no solution.");
  }

  /** A result that the solver's own time limit does not guard. */
  final <R> R computed(Supplier<R> work) {
    return result(wronski.compute(() -> new Computed.Found<>(work.get())));
  }

  /** What is said of a result that a second route has confirmed. */
  static Sentence confirmed(String route, Evidence evidence) {
    if (!Identity.holds(evidence)) {
      throw TaskException.unsolved("The result could not be confirmed.");
    }
    return Sentence.of("{}: {}.", route, evidence.phrase());
  }

  /** Formulas as a student could type them. */
  static String typed(List<Sentence.Formula> formulas) {
    return formulas.stream().map(Notation.PLAIN::print).collect(Collectors.joining(", "));
  }

  static List<Step> followed(List<Step> steps, Stream<Step> more) {
    return Stream.concat(steps.stream(), more).toList();
  }
}
