package dev.wronski.solve.system.reduction;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.system.OdeSystem;
import dev.wronski.solve.system.SystemMethod;
import dev.wronski.solve.system.SystemSolution;
import java.util.List;
import java.util.Optional;

/**
 * Solves a plane autonomous system x' = f, y' = g from its trajectories. If dy/dx = g/f gives y as
 * a function of x, then x' = f is one separable equation. For x' = xy², y' = x²y with x(0) = y(0) =
 * 1, the trajectory is y = x, and x' = x³ is left.
 *
 * <p>Where no method solves the system, the trajectories are what can still be said.
 */
final class AlongTrajectories implements SystemMethod {
  @Override
  public String name() {
    return "trajectories";
  }

  @Override
  public Optional<Plan> recognise(OdeSystem system) {
    return PlaneTrajectories.of(system)
        .filter(curves -> curves.plane().state().equals(system.unknowns()))
        .map(curves -> sheet -> solve(curves, new Subproblems(system, sheet)));
  }

  /**
   * A conserved sum, as in a reaction or an epidemic, is the first thing that a teacher would use.
   */
  @Override
  public boolean isPreferredFor(OdeSystem system) {
    return Block.smallest(system.problem()).isEmpty()
        && PlaneTrajectories.of(system)
            .filter(curves -> curves.areLines() && curves.plane().start().isPresent())
            .isPresent();
  }

  @Override
  public Optional<Outcome> lastResort(OdeSystem system) {
    return PlaneTrajectories.of(system).flatMap(PlaneTrajectories::outcome);
  }

  private static SystemSolution solve(PlaneTrajectories curves, Subproblems parts) {
    FirstOrderForm plane = curves.plane();
    Worksheet sheet = parts.sheet();
    Symbol x = plane.state().get(0);
    Symbol y = plane.state().get(1);
    Optional<FirstOrderForm.Start> start = plane.start();
    Step division = curves.division();
    sheet.step(division.explanation(), division.formulas().get(0));
    List<Condition> through =
        start
            .map(
                given ->
                    Subproblems.startingFrom(
                        given.values().get(0), List.of(y), given.values().subList(1, 2)))
            .orElse(List.of());
    List<Condition> conditions =
        start
            .map(
                given ->
                    Subproblems.startingFrom(
                        given.point(), List.of(x), given.values().subList(0, 1)))
            .orElse(List.of());
    SystemSolution paths =
        parts.solve(parts.poseIn(x, List.of(y), List.of(curves.equation()), through));
    if (start.isEmpty() && !curves.areLines()) {
      sheet.remark(
          "The division by {} may have lost solutions along which {} is constant.",
          plane.rates().get(0),
          x);
    }
    return new Branches(
            plane.state(),
            List.of(y),
            (path, work) -> along(new Equation(y, path.get(0)), plane, conditions, work),
            parts)
        .follow(paths, any -> true);
  }

  /** The motion along one curve y = φ(x). */
  private static SystemSolution along(
      Equation curve, FirstOrderForm plane, List<Condition> conditions, Subproblems parts) {
    Symbol x = plane.state().get(0);
    Expr height = curve.right().canonical();
    Equation motion =
        new Equation(
            x.withPrimes(1),
            Simplifier.exactly(plane.rates().get(0).substitute(curve.left(), height)));
    parts
        .sheet()
        .explain("Along {}, with the derivative by {} again,", curve, plane.variable())
        .show(motion);
    GeneralProblem part = parts.pose(List.of(x), List.of(motion), conditions);
    parts.requireOwnIntegrals(part);
    return parts.concluded(
        Sentence.of("Put that into {}.", curve),
        Subproblems.changed(
            parts.solve(part),
            found ->
                List.of(
                    found.get(0),
                    Simplifier.exactly(height.substitute(x, found.get(0).canonical())))));
  }
}
