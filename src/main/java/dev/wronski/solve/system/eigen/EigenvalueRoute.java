package dev.wronski.solve.system.eigen;

import dev.wronski.algebra.Expr;
import dev.wronski.solve.system.OdeSystem;
import dev.wronski.solve.system.StateEquation;
import dev.wronski.solve.system.SystemMethod;
import dev.wronski.solve.system.SystemSolution;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * X' = AX + f, where the eigenvalues and eigenvectors of A give the solutions of X' = AX. The
 * methods of this kind differ in how they find a particular solution.
 *
 * <p>Example: x' = x + 2y, y' = 2x + y has (x, y) = C1 e^(−t) (1, −1) + C2 e^(3t) (1, 1).
 *
 * @param applies whether the forcing suits the method
 */
record EigenvalueRoute(
    String name,
    Predicate<StateEquation> applies,
    BiFunction<MatrixProblem, FundamentalSet, List<Expr>> particular)
    implements SystemMethod {
  @Override
  public Optional<Plan> recognise(OdeSystem system) {
    return system
        .withConstantMatrix()
        .filter(applies)
        .map(equation -> sheet -> solve(new MatrixProblem(equation, sheet)));
  }

  private SystemSolution solve(MatrixProblem problem) {
    FundamentalSet set = problem.byEigenvalues();
    return problem.general(set, particular.apply(problem, set));
  }
}
