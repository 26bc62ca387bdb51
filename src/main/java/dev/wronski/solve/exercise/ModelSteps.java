package dev.wronski.solve.exercise;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The worked solution of a model: what each term does to the unknown, and what the conditions say.
 */
public record ModelSteps(GeneralProblem problem) {

  public List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    boolean isOfRates = problem.unknowns().stream().allMatch(unknown -> unknown.order() == 1);
    steps.add(
        new Step(
            Sentence.of(
                "{}, with one term for each cause in the question. Every term must have the same"
                    + " units.",
                isOfRates
                    ? Sentence.of(
                        "Say how fast {} with {}",
                        problem.unknowns().size() == 1
                            ? Sentence.of("{} changes", problem.symbols())
                            : "each unknown changes",
                        problem.variable())
                    : "Write down the law that applies, such as the balance of forces or of"
                        + " voltages"),
            problem.equations().stream().map(Sentence.Formula::of).toList()));
    FirstOrderForm.of(problem)
        .filter(any -> isOfRates)
        .ifPresent(
            form ->
                problem.symbols().forEach(unknown -> signs(unknown, form).ifPresent(steps::add)));
    if (!problem.conditions().isEmpty()) {
      int surplus = problem.conditions().size() - problem.order();
      steps.add(
          new Step(
              Sentence.of(
                  "The {} is of order {}, so it takes {} to single out a solution.{} The question"
                      + " gives",
                  problem.noun(),
                  problem.order(),
                  problem.order() == 1 ? "one condition" : problem.order() + " conditions",
                  surplus > 0 && !problem.parameters().isEmpty()
                      ? Sentence.of(
                          " What is known beyond that determines {}.",
                          List.copyOf(problem.parameters()))
                      : ""),
              problem.conditions().stream()
                  .filter(condition -> !condition.bounded())
                  .map(condition -> Sentence.Formula.of(condition.equation()))
                  .toList()));
    }
    return steps;
  }

  /**
   * The check that a teacher makes of a balance: do the gains and the losses have the right signs?
   */
  private Optional<Step> signs(Symbol unknown, FirstOrderForm form) {
    List<Expr> terms = form.inState(unknown.withPrimes(1)).terms();
    Expr gains = Expr.sum(terms.stream().filter(term -> term.coefficient().signum() > 0).toList());
    Expr losses =
        Expr.sum(
            terms.stream()
                .filter(term -> term.coefficient().signum() < 0)
                .map(Expr::negate)
                .toList());
    return Optional.of(
            Step.of(
                Sentence.of(
                    "Check the signs against the question: in each unit of {}, {} gains {} and"
                        + " loses {}.",
                    problem.variable(),
                    unknown,
                    gains,
                    losses)))
        .filter(any -> !gains.isZero() && !losses.isZero());
  }
}
