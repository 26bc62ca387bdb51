package dev.wronski.solve.quadrature;

import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.Ode;
import dev.wronski.solve.ProblemMethod;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An equation of the first order that can be solved for y or for x, with the slope p as the
 * parameter of its solutions. Example: x = y' + ln y' has x = p + ln p, y = p²/2 + p + C.
 */
final class ParametricMethod implements ProblemMethod {
  @Override
  public String name() {
    return "parametric";
  }

  @Override
  public boolean applies(Problem problem) {
    return problem.order() == 1 && Tried.passes(() -> Ode.of(problem).firstOrder().isEmpty());
  }

  @Override
  public boolean isUsualFor(Problem problem) {
    return false;
  }

  @Override
  public boolean isLastResort() {
    return true;
  }

  @Override
  public Outcome solve(Problem problem, Solver solver) {
    return Stream.of(problem.unknown(), problem.variable())
        .flatMap(
            isolated ->
                Tried.of(
                    () -> SlopeAsParameter.of(problem, isolated).flatMap(way -> way.solve(solver)))
                    .result()
                    .stream())
        .findFirst()
        .<Outcome>map(
            curves ->
                new Outcome.Unsolved(
                    Sentence.of("The solution is in parametric form."),
                    List.of(),
                    curves.steps(),
                    Optional.of(curves)))
        .orElseGet(
            () ->
                new Outcome.Unsolved(
                    Sentence.of("No solution was found with the slope as its parameter."),
                    List.of(),
                    List.of()));
  }
}
