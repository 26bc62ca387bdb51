package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.ReadSystem;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Condition;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.solve.laplace.TransformPair;
import dev.wronski.solve.laplace.TransformRequest;
import dev.wronski.solve.laplace.Transforms;
import dev.wronski.solve.quantity.ImpliedProblems;
import java.util.List;
import java.util.stream.Stream;

/**
 * Rebuilds a later part's task as it would be if an earlier answer were right. Nothing is built on
 * an answer that would leave the later part no work.
 *
 * @param earlier the task that was answered
 * @param later the task of the later part, or one that was rebuilt from it before
 */
record Suppositions(Task earlier, TaskKind kind, Task later) {

  List<Task> on(Premise premise) {
    ImpliedProblems implied = implied(later.general());
    if (premise instanceof Premise.Model model) {
      return about(onModel(model.problem().problem()));
    } else if (premise instanceof Premise.Basis basis) {
      return about(implied.withBasis(basis.functions()));
    } else if (premise instanceof Premise.Factor factor) {
      return about(implied.withFactor(factor.factor()));
    } else if (premise instanceof Premise.Characteristic equation
        && later instanceof SystemExponentsTask) {
      return about(implied.withCompanionMatrix(equation.polynomial(), equation.letter()));
    } else if (premise instanceof Premise.Characteristic equation) {
      List<GeneralProblem> problems =
          implied.withPolynomial(
              equation.polynomial(),
              equation.letter(),
              earlier.given.number("about").orElse(Rational.ZERO));
      // An Euler equation has the right exponents, but its series would end after one term.
      return kind == TaskKind.SERIES ? List.of() : about(problems);
    } else if (premise instanceof Premise.Transform transform) {
      return onSolution(List.of(inverse(transform)));
    }
    return onSolution(((Premise.Solved) premise).formulas());
  }

  /**
   * The student's equations, with the student's conditions unless there are none or the later part
   * has its own.
   */
  private List<GeneralProblem> onModel(GeneralProblem model) {
    GeneralProblem problem = later.general();
    List<Condition> conditions =
        sharesConditions() && !model.conditions().isEmpty()
            ? model.conditions()
            : problem.conditions();
    return model.unknowns().equals(problem.unknowns())
        ? List.of(problem.with(model.equations(), conditions))
        : List.of();
  }

  private List<Task> onSolution(List<Expr> formulas) {
    ImpliedProblems implied = implied(later.general());
    List<Symbol> constants = implied.constantsIn(formulas);
    if (!constants.isEmpty()) {
      return about(implied.withFamily(formulas.get(0), constants));
    }
    Symbol x = later.general().variable();
    if (!sharesConditions()
        || formulas.stream().allMatch(formula -> !formula.derivative(x).has(x))) {
      return List.of();
    }
    // A task with 'expect' that declines the formulas does not speak of the solution at all.
    return later
        .onSolution(formulas)
        .map(List::of)
        .orElseGet(
            () ->
                kind == TaskKind.NUMBER || kind == TaskKind.FORMULA
                    ? List.of()
                    : tasks(implied.withSolution(formulas).stream()));
  }

  private Expr inverse(Premise.Transform transform) {
    GeneralProblem problem = later.general();
    Computed<TransformPair> pair =
        Transforms.inverse(
            new TransformRequest(
                transform.image(),
                problem.variable(),
                transform.letter(),
                problem.assumptions(),
                false));
    return Task.result(pair).function();
  }

  private boolean sharesConditions() {
    return earlier.general().conditions().equals(later.general().conditions());
  }

  private ImpliedProblems implied(GeneralProblem problem) {
    return new ImpliedProblems(problem, later.wronski::solve);
  }

  /** A problem that is trivial counts only where the true one is so too. */
  private List<Task> about(List<GeneralProblem> problems) {
    boolean isEasy = implied(later.general()).isTrivial();
    return tasks(problems.stream().filter(problem -> isEasy || !implied(problem).isTrivial()));
  }

  private List<Task> tasks(Stream<GeneralProblem> problems) {
    ReadSystem read = later.system().orElseThrow();
    // The solver's method that the sheet names need not fit another equation.
    Given given =
        kind.keys().contains(TaskKey.METHOD)
            ? later.given.without(TaskKey.METHOD.name())
            : later.given;
    return problems
        .filter(problem -> !problem.equals(read.problem()))
        .map(
            problem ->
                kind.task(
                    given.about(
                        new ReadSystem(
                            problem,
                            read.variableAssumed(),
                            read.decimals(),
                            List.of(),
                            read.vector(),
                            List.of()))))
        .toList();
  }
}
