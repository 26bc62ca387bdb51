package dev.wronski.solve.quantity;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.Layout;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What remains of every solution of a linear problem when the decaying terms are dropped. Example:
 * x' + x = 2 + e⁻²ᵗ has the steady state 2.
 *
 * @param formulas one for each unknown
 * @param step the step that leads to them from the solution
 */
public record SteadyState(List<Expr> formulas, Step step) {
  /**
   * Empty unless the terms with constants are seen to decay, and each other term to decay or to
   * remain.
   */
  public static Optional<SteadyState> of(SolutionStructure solution) {
    GeneralProblem problem = solution.problem();
    Transients transients = new Transients(problem);
    boolean forgetsItsStart =
        transients.isDamped()
            || solution.basis().stream()
                .flatMap(List::stream)
                .allMatch(
                    entry ->
                        transients
                            .of(entry)
                            .filter(split -> split.remaining().isZero())
                            .isPresent());
    List<Transients.Split> splits =
        solution.at(ZERO).stream().flatMap(formula -> transients.of(formula).stream()).toList();
    if (!forgetsItsStart || splits.size() < problem.unknowns().size()) {
      return Optional.empty();
    }
    List<Expr> formulas =
        splits.stream().map(split -> Layout.tidy(split.remaining(), problem.variable())).toList();
    List<Expr> decaying =
        Stream.concat(
                solution.basis().stream().flatMap(List::stream),
                splits.stream().map(Transients.Split::decaying))
            .filter(term -> !term.isZero())
            .map(Expr::withoutCoefficient)
            .distinct()
            .toList();
    Sentence reason =
        decaying.isEmpty()
            ? Sentence.of("No term of the solution decays, so all of it remains.")
            : Sentence.of(
                "As {} grows, {} {} to 0. Drop {}, and the steady state remains.",
                problem.variable(),
                decaying,
                decaying.size() == 1 ? "tends" : "tend",
                decaying.size() == 1 ? "that transient term" : "those transient terms");
    return Optional.of(
        new SteadyState(
            formulas, new Step(reason, SolutionStructure.named(problem, "ss", formulas))));
  }
}
