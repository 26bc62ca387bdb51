package dev.wronski.solve.stepping;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.series.Centre;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.Signpost;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/** Refuses the problems on which no step can be taken, and says what to change. */
final class SteppableProblem {
  private static final int ROUGH = 256;

  private SteppableProblem() {}

  /**
   * The problem as a system of the first order with a start, all in real numbers.
   *
   * @throws IllegalArgumentException if it is none
   */
  static FirstOrderForm form(GeneralProblem problem, StepRequest request) {
    Expr equations = problem.differences();
    Optional<Signpost> unfit =
        Signpost.in(equations)
            .filter(
                EnumSet.of(
                        Signpost.UNKNOWN_UNDER_INTEGRAL, Signpost.GIVEN_FUNCTION, Signpost.IMPULSE)
                    ::contains);
    if (unfit.isPresent()) {
      throw refusal(Sentence.of("{}", unfit.get().refusal("A one-step method")));
    } else if (!problem.parameters().isEmpty()) {
      throw refusal(Sentence.of("Put numbers for the parameters: {}.", problem.parameters()));
    }
    List<Symbol> highest =
        problem.unknowns().stream().map(GeneralProblem.Unknown::highest).toList();
    FirstOrderForm form =
        FirstOrderForm.of(problem)
            .filter(found -> found.size() > 0)
            .orElseThrow(
                () ->
                    refusal(
                        Sentence.of(
                            "A one-step method needs a formula for {}. Solve for that first.",
                            highest)));
    FirstOrderForm.Start start =
        form.start()
            .orElseThrow(
                () ->
                    refusal(
                        Sentence.of(
                            "A one-step method starts from initial values. Give {} at one"
                                + " point and no other condition, after commas, as in {}.",
                            form.state(),
                            new Equation(
                                new Condition.Value(form.state().get(0), Rational.ZERO)
                                    .expression(),
                                Rational.ONE))));
    requireReal("The step", request.step());
    requireReal("The point", request.at());
    requireReal("The point of the initial values", start.point());
    start.values().forEach(value -> requireReal("Each initial value", value));
    Optional<Sentence> outside =
        problem.range().objection(Centre.at(problem.variable(), request.at()));
    if (outside.isPresent()) {
      throw refusal(outside.get());
    }
    return form;
  }

  private static void requireReal(String subject, Expr number) {
    if (!isReal(number)) {
      throw refusal(Sentence.of("{} must be a real number, such as 2, 0.1 or pi/10.", subject));
    }
  }

  private static boolean isReal(Expr number) {
    try {
      return number.symbols().isEmpty()
          && new Evaluator(new Budget(Long.MAX_VALUE)).value(number.canonical(), ROUGH).isReal();
    } catch (UndefinedException | IndeterminateException none) {
      return false;
    }
  }

  private static IllegalArgumentException refusal(Sentence why) {
    return new IllegalArgumentException(Notation.TEXT.print(why));
  }
}
