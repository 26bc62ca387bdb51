package dev.wronski.solve.quantity;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.series.SystemSeries;
import dev.wronski.verify.identity.NearNumber;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How the values of a system's unknowns are found by hand: from a closed form, or from their
 * series. A route's numbers are shown only if they lead to the verified values.
 *
 * @param values the verified value of each unknown, with its tolerance
 */
public record SystemValueSteps(GeneralProblem problem, Expr point, List<NearNumber> values) {
  private static final int MOST_BY_HAND = 12;

  /**
   * The steps.
   *
   * @param formula solves the problem. Only a linear one is put to it
   * @param series gives so many terms of each series about the point of the conditions
   */
  public List<Step> steps(Supplier<Outcome> formula, IntFunction<Optional<SystemSeries>> series) {
    return closedForm(formula)
        .or(() -> summed(series))
        .orElseGet(
            () ->
                List.of(
                    Step.of(
                        Sentence.of(
                            "Carry the solution to {} in short stages. In each, find the Taylor"
                                + " series of all unknowns from the equations, and sum them at its"
                                + " end. Those values start the next stage.",
                            place()))));
  }

  private Sentence.Formula place() {
    return Sentence.Formula.equal(problem.variable(), point);
  }

  private Optional<List<Step>> closedForm(Supplier<Outcome> formula) {
    return OperatorMatrix.of(problem).isPresent()
            && formula.get() instanceof Outcome.Solved solved
            && reach(solved.solutions())
        ? Optional.of(
            Stream.concat(
                    solved.steps().stream(),
                    Stream.of(
                        ValueSteps.substitution(solved.solutions(), problem.variable(), point)))
                .toList())
        : Optional.empty();
  }

  private Optional<List<Step>> summed(IntFunction<Optional<SystemSeries>> series) {
    Optional<SystemSeries> longest =
        series.apply(MOST_BY_HAND).filter(found -> reach(sums(found, MOST_BY_HAND)));
    return longest.map(
        found -> {
          int needed = MOST_BY_HAND;
          while (needed > 2 && reach(sums(found, needed - 1))) {
            needed--;
          }
          return then(
              series.apply(needed).orElse(found).steps(),
              Sentence.of(
                  "Put {} into these sums. The later terms are well below the tolerance there.",
                  place()),
              sums(found, needed));
        });
  }

  private List<Equation> sums(SystemSeries found, int terms) {
    return found.series().entrySet().stream()
        .map(each -> new Equation(each.getKey(), each.getValue().cut(terms).expression()))
        .toList();
  }

  private boolean reach(List<Equation> formulas) {
    return formulas.size() == values.size()
        && IntStream.range(0, values.size())
            .allMatch(
                i ->
                    values
                        .get(i)
                        .isWellMet(
                            ValueSteps.at(formulas.get(i).right(), problem.variable(), point)));
  }

  private static List<Step> then(List<Step> steps, Sentence explanation, List<Equation> formulas) {
    Step last = new Step(explanation, formulas.stream().map(Sentence.Formula::of).toList());
    return Stream.concat(steps.stream(), Stream.of(last)).toList();
  }
}
