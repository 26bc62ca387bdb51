package dev.wronski.solve.piecewise;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import dev.wronski.solve.conditions.Hazard;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The equation y' = p(x) g(y) with endless junctions in p, such as growth at a seasonal rate. In
 * the new variable s = ∫ p dx it is dy/ds = g(y), which is smooth, and s is a sum of steps.
 */
record ChangeOfClock(Problem problem, Expr rate, Expr law) {
  /** Empty unless the equation has this form, with an initial value or no condition. */
  static Optional<ChangeOfClock> of(Problem problem) {
    Symbol x = problem.variable();
    boolean hasStart =
        problem.conditions().isEmpty()
            || (problem.conditions().size() == 1 && problem.general().initialState().size() > 1);
    return Ode.of(problem)
        .firstOrder()
        .map(equation -> Simplifier.factor(equation.slope()))
        .map(
            slope ->
                new ChangeOfClock(
                    problem,
                    Forms.factorsWhere(slope, factor -> factor.has(x)),
                    Forms.factorsWhere(slope, factor -> !factor.has(x))))
        .filter(
            split ->
                hasStart && !split.rate.has(problem.unknown()) && split.law.has(problem.unknown()));
  }

  /** The line has a start. */
  Journey solve(NumberLine line, Solver solver, Assumptions assumptions) {
    Symbol x = problem.variable();
    Symbol y = problem.unknown();
    Symbol s = MarchSteps.freeLetter(problem, "s", "w");
    Expr start =
        problem.general().conditionPoints().stream()
            .findFirst()
            .or(line.range()::from)
            .orElseThrow();
    Problem integration =
        new Problem(
            new Equation(s.withPrimes(1), rate),
            s,
            x,
            List.of(SmoothPart.startingAt(start, s, ZERO)),
            problem.assumptions(),
            line.range());
    List<Condition> height =
        problem.conditions().stream()
            .map(given -> SmoothPart.startingAt(ZERO, y, given.equation().right()))
            .toList();
    Problem smooth =
        new Problem(
            new Equation(y.withPrimes(1), law),
            y,
            s,
            height,
            problem.assumptions(),
            Interval.WHOLE_LINE);
    SmoothPart clock = SmoothPart.of(integration, solver, assumptions);
    SmoothPart curve = SmoothPart.of(smooth, solver, assumptions);
    Expr solution = curve.formula().substituteAsGiven(Map.of(s, clock.formula()));
    List<Step> steps = new ArrayList<>();
    steps.add(
        Step.of(
            Sentence.of(
                "Take the integral {} of {} as the new variable. Piece by piece, it is", s, rate),
            Formula.equal(s, clock.formula())));
    steps.add(
        Step.of(
            Sentence.of("With respect to {} the equation is smooth:", s),
            Formula.of(smooth.equation())));
    steps.addAll(curve.steps());
    steps.add(Step.of(Sentence.of("Put in the formula for {}.", s), Formula.equal(y, solution)));
    boolean mayEnd = !Hazard.in(curve.formula().canonical(), node -> node.has(s)).isEmpty();
    List<Sentence> remarks =
        mayEnd
            ? List.of(
                Sentence.of(
                    "The solution exists for as long as this formula stays finite and real."))
            : List.of();
    Journey whole = Journey.whole(problem, line, solution, steps, remarks);
    if (!mayEnd || problem.conditions().isEmpty()) {
      return whole;
    }
    // The first pieces are shown in cases, so an end among them must be known.
    return Tried.of(
            () ->
                Shift.ofJunctions(solution, line)
                    .map(shift -> line.on(SolutionCases.firstPeriods(start, shift)))
                    .map(early -> new March(problem, early, solver, assumptions).run()))
        .result()
        .filter(Journey::ends)
        .map(whole::endingLike)
        .orElse(whole);
  }
}
