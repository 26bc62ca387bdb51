package dev.wronski.verify.model;

import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.model.TypedModel;
import dev.wronski.problem.Equation;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Premises;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.amount.RoundedMatch;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Marks a model: its equations must be equivalent to the problem's, and so must its conditions. */
public record ModelKey(GeneralProblem problem, RoundedMatch rounding) {
  private static final Symbol GRAVITY = Symbol.of("g");

  /** The values of g that books use, in cm/s² and in hundredths of ft/s². */
  private static final List<Integer> HUNDREDFOLD_GRAVITY = List.of(980, 981, 1000, 3200, 3220);

  public Comparison with(TypedModel typed) {
    List<Symbol> strangers = typed.strangers(problem);
    List<Symbol> unused =
        problem.parameters().stream().filter(letter -> !typed.formulas().has(letter)).toList();
    boolean isDifferential =
        typed.equations().stream()
            .anyMatch(equation -> FormulaSyntax.hasDerivative(equation.difference()));
    if (strangers.size() == 1 && unused.size() == 1 && strangers.get(0).primes() == 0) {
      return with(typed.with(Map.of(strangers.get(0), unused.get(0)))); // r for k
    } else if (!strangers.isEmpty() && isDifferential) {
      return Comparison.unreadable(
          "The letter "
              + Notation.TEXT.print(strangers.get(0).withPrimes(0))
              + " has no meaning in this exercise. Use the letters of the question, and put in the"
              + " numbers that it gives.");
    }
    Comparison equations = new SameEquations(problem, rounding).with(typed.equations());
    if (equations.verdict() == Verdict.INCORRECT && isDifferential) {
      if ((hasSurplus() && !unused.isEmpty())
          || (unused.contains(GRAVITY) && holdsOnEarth(typed))) {
        return Comparison.undecided("it may have a number in place of a letter of the question");
      } else if (holdsWithOtherSign(typed)) {
        equations =
            hasSurplus()
                ? SameEquations.SAME
                : Comparison.undecided("it is right if its constant has the other sign");
      }
    }
    return joined(
        equations, new SameConditions(problem, rounding).fault(typed.conditions()), typed);
  }

  /** Whether a condition is there to determine a letter, as T(5) = 70 is in a cooling problem. */
  private boolean hasSurplus() {
    return problem.conditions().size() > problem.order();
  }

  private boolean holdsOnEarth(TypedModel typed) {
    TypedModel right = new TypedModel(problem.equations(), List.of(), Set.of(), false);
    return HUNDREDFOLD_GRAVITY.stream()
        .map(value -> right.with(Map.of(GRAVITY, Rational.of(value, 100))).equations())
        .anyMatch(
            equations -> areEquivalent(problem.with(equations, List.of()), typed.equations()));
  }

  private boolean areEquivalent(GeneralProblem right, List<Equation> typed) {
    return new SameEquations(right, rounding).with(typed).verdict() == Verdict.CORRECT;
  }

  /**
   * Books write both T' = -k(T - 20) and T' = k(T - 20), so a factor of the whole rate has either
   * sign unless one is stated.
   */
  private boolean holdsWithOtherSign(TypedModel typed) {
    return FirstOrderForm.of(problem).stream()
        .flatMap(
            form ->
                problem.parameters().stream()
                    .filter(letter -> Premises.of(problem).sign(letter) == 0)
                    .filter(
                        letter ->
                            form.rates().stream()
                                .noneMatch(
                                    rate -> Simplifier.normal(rate.over(letter)).has(letter))))
        .map(letter -> typed.with(Map.of(letter, letter.negate())).equations())
        .anyMatch(flipped -> areEquivalent(problem, flipped));
  }

  private Comparison joined(
      Comparison equations, Optional<Comparison> conditions, TypedModel typed) {
    if (conditions.isEmpty() || equations.verdict() == Verdict.UNDECIDED) {
      return equations;
    }
    Comparison fault = conditions.get();
    boolean isCertain = fault.verdict() == Verdict.INCORRECT && !typed.mayHoldMore();
    if (equations.verdict() == Verdict.CORRECT) {
      return isCertain
          ? Comparison.incorrect(
              fault.flaw().orElseThrow(), "Your {} is right. {}", problem.noun(), fault.feedback())
          : fault.verdict() == Verdict.UNDECIDED
              ? fault
              : Comparison.undecided(
                  "its "
                      + problem.noun()
                      + " is right, but its conditions could not be read for certain");
    }
    return isCertain && !typed.equations().isEmpty()
        ? Comparison.incorrect(Flaw.WRONG_ANSWER, "{} {}", equations.feedback(), fault.feedback())
        : equations;
  }
}
