package dev.wronski.solve.piecewise;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Solver;
import dev.wronski.solve.form.Equations;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The solution of one smooth problem on the way.
 *
 * @param formula as the method laid it out
 */
record SmoothPart(Problem problem, Expr formula, List<Equation> singular, List<Step> steps) {
  /** Throws {@link DeadEndException} unless there is one explicit solution, or family of them. */
  static SmoothPart of(Problem problem, Solver solver, Assumptions assumptions) {
    return solved(problem, problem, solver, assumptions);
  }

  /**
   * Likewise for conditions at one place. An equation that looks the same from everywhere is solved
   * in the distance from that place, which keeps its constants simple.
   */
  static SmoothPart from(Expr place, Problem problem, Solver solver, Assumptions assumptions) {
    Symbol x = problem.variable();
    boolean looksTheSame =
        LinearEquation.of(problem)
            .map(
                linear ->
                    linear.hasConstantCoefficients(x)
                        && QuasiPolynomial.of(linear.forcing(), x).isPresent())
            .orElse(!problem.equation().difference().has(x));
    if (!looksTheSame || place.isZero()) {
      return of(problem, solver, assumptions);
    }
    Delay delay = new Delay(x, place);
    List<Condition> conditions =
        problem.conditions().stream()
            .map(
                given ->
                    startingAt(ZERO, given.values().get(0).function(), given.equation().right()))
            .toList();
    UnaryOperator<Expr> distance = end -> end.minus(place);
    Interval range =
        new Interval(problem.range().from().map(distance), problem.range().to().map(distance));
    Problem moved =
        problem
            .with(Equations.onBothSides(problem.equation(), delay::toDistance), conditions)
            .on(range);
    SmoothPart part = solved(moved, problem, solver, assumptions);
    return new SmoothPart(problem, delay.fromDistance(part.formula), List.of(), List.of());
  }

  static Condition startingAt(Expr place, Symbol function, Expr value) {
    return new Condition(new Equation(new Condition.Value(function, place).expression(), value));
  }

  private static SmoothPart solved(
      Problem asked, Problem meant, Solver solver, Assumptions assumptions) {
    Outcome outcome = solver.solvePart(asked, assumptions);
    Outcome found =
        outcome instanceof Outcome.Unsolved unsolved && !unsolved.withIntegrals().isEmpty()
            ? unsolved.indirect().<Outcome>map(withIntegrals -> withIntegrals).orElse(outcome)
            : outcome;
    if (found instanceof Outcome.Solved solved
        && solved.solutions().size() == 1
        && solved.solutions().get(0).isExplicitFor(asked.unknown())) {
      return new SmoothPart(
          meant, solved.solutions().get(0).right(), solved.singular(), solved.steps());
    }

    Sentence where =
        meant.range().isWholeLine()
            ? Sentence.of("")
            : Sentence.of(" for {}", meant.range().around(List.of(meant.variable())));
    throw new DeadEndException(
        Notation.TEXT.print(
            Sentence.of("the piece {}{} {}", meant.equation(), where, lack(found))));
  }

  private static String lack(Outcome outcome) {
    if (outcome instanceof Outcome.Solved solved) {
      return solved.solutions().size() > 1 ? "has several solutions" : "was solved only implicitly";
    }
    return outcome instanceof Outcome.NoSolution ? "cannot meet its conditions" : "was not solved";
  }
}
