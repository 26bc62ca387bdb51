package dev.wronski.course.task;

import static dev.wronski.algebra.Function.VALUE_AT;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.notation.amount.Criterion;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.quantity.Enclosed;
import dev.wronski.solve.quantity.Quantities;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What an exercise's {@code expect} speaks of: the problem's solution, or a student's.
 *
 * @param claim a student's formula for each unknown, for a part that follows from an earlier one
 */
record Expectation(Given given, Optional<List<Expr>> claim) {
  static final TaskKey EXPECT =
      TaskKey.of("expect", TaskKey.Form.QUANTITY).required("what is expected", "Q(10)");
  static final TaskKey WORDS = TaskKey.of("expect", TaskKey.Form.TEXT);
  static final TaskKey WHEN = TaskKey.of("when", TaskKey.Form.CRITERION);
  static final TaskKey PROBLEM = TaskKey.of("problem", TaskKey.Form.SYSTEM);

  Expectation(Given given) {
    this(given, Optional.empty());
  }

  Expr formula() {
    return given.formula(EXPECT.name()).orElseThrow();
  }

  /** The condition of {@code when}. An inequality begins to hold where its sides are equal. */
  Optional<Equation> when() {
    return given
        .formula(WHEN.name())
        .map(Criterion::ofTree)
        .map(Criterion::comparisons)
        .map(
            all -> {
              if (all.size() != 1 || all.get(0).relation() == Sentence.Relation.UNEQUAL) {
                throw TaskException.at(
                    WHEN.name(), "'when' takes one equation, such as Q(t) = 50.");
              }
              return new Equation(all.get(0).sides().get(0), all.get(0).sides().get(1));
            });
  }

  /** The problem. One that does not name its variable takes the t or x that the keys have. */
  Optional<GeneralProblem> problem() {
    Set<Symbol> letters = new Tuple(List.copyOf(given.formulas().values())).symbols();
    return given
        .system()
        .map(
            read -> {
              GeneralProblem problem = read.problem();
              return Stream.of(Symbol.of("t"), Symbol.of("x"))
                  .filter(
                      letter ->
                          read.variableAssumed()
                              && !letters.contains(problem.variable())
                              && letters.contains(letter))
                  .filter(
                      letter ->
                          !problem.isUnknown(letter) && !problem.parameters().contains(letter))
                  .findFirst()
                  .map(
                      letter ->
                          new GeneralProblem(
                              letter,
                              problem.unknowns(),
                              problem.equations(),
                              problem.conditions(),
                              problem.assumptions(),
                              problem.range()))
                  .orElse(problem);
            });
  }

  boolean speaksOfSolution() {
    return when().isPresent() || formula().calls(VALUE_AT);
  }

  Expectation onSolution(List<Expr> formulas) {
    return new Expectation(given, Optional.of(formulas));
  }

  Quantities quantities() {
    return claim
        .map(formulas -> Quantities.onClaim(problem().orElseThrow(), formulas))
        .orElseGet(() -> Quantities.of(problem(), this::solved));
  }

  private Outcome solved(GeneralProblem problem) {
    Outcome outcome = SolveTask.attempt(given, problem);
    if (outcome instanceof Outcome.TimedOut) {
      throw TaskException.outOfTime();
    }
    return outcome;
  }

  /**
   * Does some work on the quantities, under the time limit.
   *
   * @throws TaskException if it gets stuck
   */
  <T> T within(Supplier<T> work) {
    return Task.result(
        given
            .wronski()
            .compute(
                () -> {
                  try {
                    return new Computed.Found<>(work.get());
                  } catch (DeadEndException | IndeterminateException stuck) {
                    return new Computed.GaveUp<>(
                        Sentence.of(
                            "What is expected was not found: {}.",
                            String.valueOf(stuck.getMessage())));
                  } catch (UndefinedException | NotRealException undefined) {
                    throw TaskException.at(EXPECT.name(), "What is expected has no real value.");
                  }
                }));
  }

  /** What is expected as it was asked, unless that is its value already. */
  Optional<Expr> name(Enclosed value) {
    return Optional.of(formula()).filter(asked -> !asked.equals(value.formula()));
  }

  /** The steps to the value. A formula in the parameters alone is shown with its letters. */
  List<Step> steps(Quantities quantities, Enclosed value) {
    return quantities.outcome().isPresent()
        ? quantities.steps()
        : AsWritten.of(given, EXPECT.name())
            .map(written -> written.step(problem(), value.formula()))
            .stream()
            .toList();
  }

  static Sentence evidence(Quantities quantities) {
    return quantities
        .outcome()
        .map(
            outcome ->
                outcome instanceof Outcome.Solved solved && quantities.hasFormulas()
                    ? SolveTask.evidence(
                        solved.method(), "The solution was substituted back", solved.evidence())
                    : Sentence.of("Tested, with Taylor steps in ball arithmetic."))
        .orElse(Sentence.of("This is the answer that the sheet gives."));
  }
}
