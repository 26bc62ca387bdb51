package dev.wronski.solve.laplace;

import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.system.OdeSystem;
import dev.wronski.solve.system.SystemMethod;
import java.util.Optional;

/**
 * Solves a linear system with constant coefficients by the Laplace transform: transform each
 * equation, solve the linear equations for X(s), Y(s) and so on, and invert.
 *
 * <p>For example, x' = y, y' = -x + δ(t - 1) at rest has X = e⁻ˢ/(s² + 1) and Y = sX.
 */
final class SystemTransform implements SystemMethod {
  @Override
  public String name() {
    return LaplaceMethods.NAME;
  }

  @Override
  public Optional<WholePlan> recognise(OdeSystem system) {
    return Optional.of(system.problem())
        .filter(TransformableProblem::fits)
        .map(
            problem ->
                made -> LaplaceSolution.withIntegralsNamed(LaplaceSolution.of(problem, made)));
  }

  @Override
  public boolean isPreferredFor(OdeSystem system) {
    return system.problem().equations().stream()
            .anyMatch(equation -> Switches.bend(equation.difference(), system.problem()::varies))
        || TransformableProblem.hasUnknownUnderIntegral(system.problem());
  }
}
