package dev.wronski.solve.system;

import dev.wronski.algebra.Symbol;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.Outcome;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.Solver;
import java.util.List;
import java.util.Optional;

/**
 * A system as the methods see it.
 *
 * @param firstOrder its form state' = rates, if it can be solved for its highest derivatives
 * @param linear that form with a matrix, if it is linear
 * @param solver serves for the smaller problems that the system leads to
 */
public record OdeSystem(
    GeneralProblem problem,
    Optional<FirstOrderForm> firstOrder,
    Optional<StateEquation> linear,
    SystemSolver solver) {
  public static OdeSystem of(GeneralProblem problem, SystemSolver solver) {
    Optional<FirstOrderForm> form = FirstOrderForm.of(problem);
    return new OdeSystem(problem, form, form.flatMap(StateEquation::of), solver);
  }

  public Solver scalarSolver() {
    return solver.scalarSolver();
  }

  /** Solves a system or an equation that the work has led to. What it assumes is added. */
  public Outcome solvePart(GeneralProblem part, Assumptions assumptions) {
    return solver.solvePart(part, assumptions);
  }

  public Symbol variable() {
    return problem.variable();
  }

  public List<Symbol> unknowns() {
    return problem.symbols();
  }

  /** Its form X' = AX + f, if it has one with a constant matrix. */
  public Optional<StateEquation> withConstantMatrix() {
    return linear.filter(StateEquation::hasConstantMatrix);
  }

  /** Whether it is linear, be it solvable for its derivatives or not. */
  boolean isLinear() {
    return linear.isPresent() || OperatorMatrix.of(problem).isPresent();
  }

  /** Likewise, whether it is linear with constant coefficients. */
  boolean hasConstantCoefficients() {
    return OperatorMatrix.of(problem).filter(OperatorMatrix::hasConstantCoefficients).isPresent();
  }
}
