package dev.wronski.verify.systems;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.verify.systems.Hint.Kind.MISPLACED_CONSTANT;
import static dev.wronski.verify.systems.Hint.Kind.UNTIED_CONSTANTS;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.OperatorMatrix;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Hints on an answer whose arbitrary constants stand in the wrong places.
 *
 * @param equations the problem without its conditions
 */
record ConstantHints(
    GeneralProblem equations, OperatorMatrix system, List<Expr> formulas, List<Symbol> constants) {
  /** The hints, given the constants whose terms are no solutions. */
  Stream<Hint> of(List<Symbol> wrong) {
    return Stream.of(untied(), misplaced(wrong), split(wrong)).flatMap(Optional::stream);
  }

  /** Each component was solved for by itself, and its constants were never tied to the others'. */
  private Optional<Hint> untied() {
    boolean areApart =
        constants.stream()
            .allMatch(c -> formulas.stream().filter(formula -> formula.has(c)).count() <= 1);
    return system
        .dimension()
        .filter(dimension -> areApart && constants.size() > dimension)
        .map(
            dimension ->
                Hint.of(
                    UNTIED_CONSTANTS,
                    "Each component has constants of its own, but the equations tie them together,"
                        + " so that only {} can be chosen freely. Substitute into the system to"
                        + " find how they are related.",
                    dimension));
  }

  /**
   * A constant that stands in front of the particular solution, or of only a part of its own
   * solution.
   */
  private Optional<Hint> misplaced(List<Symbol> wrong) {

    if (wrong.size() > 1 || !Mistakes.solves(equations, at(Map.of(wrong.get(0), ONE)))) {
      return Optional.empty();
    }
    return Optional.of(
        Hint.of(
            MISPLACED_CONSTANT,
            system.isHomogeneous()
                ? "The terms with {} solve the system only together with those that have no"
                    + " constant, so it must multiply those too."
                : new FreeSolutions(system).include(at(Map.of()))
                    ? "The terms with {} are a particular solution, which may not be multiplied by"
                        + " an arbitrary constant."
                    : "Your answer solves the system only if {} is 1. Check which terms it should"
                        + " multiply.",
            wrong));
  }

  /** Two constants in front of the two parts of one solution. */
  private Optional<Hint> split(List<Symbol> wrong) {
    return wrong.size() == 2
            && new FreeSolutions(system)
                .include(
                    formulas.stream()
                        .map(
                            formula ->
                                formula
                                    .derivative(wrong.get(0))
                                    .plus(formula.derivative(wrong.get(1))))
                        .toList())
        ? Optional.of(
            Hint.of(
                MISPLACED_CONSTANT,
                "The terms with {} are two parts of one solution, so {} must equal {}.",
                wrong,
                wrong.get(1),
                wrong.get(0)))
        : Optional.empty();
  }

  /** The answer with these values for some constants, and 0 for the others. */
  private List<Expr> at(Map<Symbol, Expr> chosen) {
    Map<Symbol, Expr> values = LinearSystem.particular(chosen, constants);
    return formulas.stream().map(formula -> formula.substitute(values)).toList();
  }
}
