package dev.wronski.solve.exercise;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.PartialExpansion;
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
   * The check that a teacher makes: do the terms with a plus sign raise the quantity, and the
   * others lower it?
   */
  private Optional<Step> signs(Symbol unknown, FirstOrderForm form) {
    Expr rate = form.inState(unknown.withPrimes(1));
    Expr terms = Expr.sum(PartialExpansion.of(rate, problem::isUnknown));
    List<Expr> gains =
        terms.terms().stream().filter(term -> term.coefficient().signum() > 0).toList();
    List<Expr> losses =
        terms.terms().stream()
            .filter(term -> term.coefficient().signum() < 0)
            .map(Expr::negate)
            .toList();

    List<Sentence> effects = new ArrayList<>();
    if (!gains.isEmpty()) {
      effects.add(Sentence.of("gains {}", Expr.sum(gains)));
    }
    if (!losses.isEmpty()) {
      effects.add(Sentence.of("loses {}", Expr.sum(losses)));
    }
    return Optional.of(
            Step.of(
                Sentence.of(
                    "Check the signs against the question: in each unit of {}, {} {}.",
                    problem.variable(),
                    unknown,
                    effects)))
        .filter(step -> !effects.isEmpty());
  }
}
