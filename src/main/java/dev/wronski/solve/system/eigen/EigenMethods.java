package dev.wronski.solve.system.eigen;

import dev.wronski.solve.system.StateEquation;
import dev.wronski.solve.system.SystemMethod;
import java.util.List;

/** The methods that rest on eigenvalues, in the order in which a teacher would try them. */
public final class EigenMethods {
  private EigenMethods() {}

  public static List<SystemMethod> all() {
    return List.of(
        new NormalModes(),
        new EigenvalueRoute("eigenvalues", equation -> true, MatrixProblem::particular),
        new EigenvalueRoute(
            "undetermined-coefficients", EigenMethods::hasWaves, MatrixProblem::particular),
        new EigenvalueRoute(
            "variation-of-parameters",
            equation -> !equation.isHomogeneous(),
            MatrixProblem::byVariation),
        new MatrixExponential());
  }

  private static boolean hasWaves(StateEquation equation) {
    return !equation.isHomogeneous()
        && UndeterminedVectors.of(equation.matrix(), 1, equation.forcing(), equation.variable())
            .isPresent();
  }
}
