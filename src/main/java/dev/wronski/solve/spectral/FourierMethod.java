package dev.wronski.solve.spectral;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Interval;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Periodic;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.quantity.BoundaryForm;
import dev.wronski.verify.fourier.SeriesParts;
import java.util.List;
import java.util.Optional;

/**
 * Periodic forcing of an equation P(D)y = f with constant coefficients. Each term of the Fourier
 * series of f has a response of the same frequency ω, which is the term divided by P(iω). Where
 * that is zero there is resonance, and the response gains a factor t. Example: y'' + 2y = Σ
 * sin(nt)/n has the periodic solution Σ sin(nt)/(n(2 − n²)).
 */
final class FourierMethod implements SeriesMethod {
  @Override
  public String name() {
    return "fourier-series";
  }

  @Override
  public boolean applies(Problem problem) {
    Symbol x = problem.variable();
    Expr typed = problem.equation().difference();
    return (SeriesParts.occurIn(typed, x)
            || (Switches.occurIn(typed, x) && Tried.passes(() -> Shift.recursIn(typed, x))))
        && Tried.passes(() -> operator(problem).isPresent());
  }

  /** With conditions, a formula in pieces says more than a series, so other methods come first. */
  @Override
  public boolean isUsualFor(Problem problem) {
    return SeriesParts.occurIn(problem.equation().difference(), problem.variable())
        || (problem.conditions().isEmpty()
            && !operator(problem).orElseThrow().coefficient(0).isZero())
        || (BoundaryForm.joinEnds(problem) && Tried.passes(() -> spansPeriods(problem)));
  }

  /** Whether the conditions lie whole periods of the forcing apart, with a junction between. */
  private static boolean spansPeriods(Problem problem) {
    NumberLine line = NumberLine.asked(problem.general());
    List<Expr> points = line.sorted(problem.general().conditionPoints());
    Expr length = points.get(points.size() - 1).minus(points.get(0));
    Expr forcing = operator(problem).orElseThrow().forcing();
    return Periodic.of(forcing, line.on(Interval.WHOLE_LINE))
            .filter(periodic -> Forms.isWhole(Simplifier.normal(length.over(periodic.period()))))
            .isPresent()
        && !Piecewise.of(forcing, line).junctions().isEmpty();
  }

  private static Optional<LinearEquation> operator(Problem problem) {
    return LinearEquation.of(problem)
        .filter(
            linear ->
                linear.order() > 0 && !new Tuple(linear.coefficients()).has(problem.variable()));
  }

  @Override
  public Outcome work(Problem problem, Solver solver, Assumptions assumptions) {
    return new FourierSolution(problem, operator(problem).orElseThrow(), solver, assumptions)
        .outcome(name());
  }
}
