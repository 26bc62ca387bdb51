package dev.wronski.solve.system.elimination;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.system.OdeSystem;
import dev.wronski.solve.system.SystemMethod;
import dev.wronski.solve.system.SystemSolution;
import dev.wronski.solve.system.reduction.KnownFunctions;
import dev.wronski.solve.system.reduction.Subproblems;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Solves linear equations P(D)x = f of any orders, whose coefficients may vary. The unknowns are
 * eliminated until one is left, and are then found in the opposite order.
 *
 * <p>For x' = x + y, y' = 4x + y, the first equation gives y = x' - x, and the second becomes x'' -
 * 2x' - 3x = 0. Then y follows from x with no new constant. With constant coefficients there are as
 * many constants as the degree of det P, which may be less than the orders suggest.
 */
final class OperatorElimination implements SystemMethod {
  @Override
  public String name() {
    return EliminationMethods.NAME;
  }

  @Override
  public Optional<Plan> recognise(OdeSystem system) {
    return OperatorMatrix.of(system.problem())
        .map(matrix -> sheet -> solve(matrix, new Subproblems(system, sheet)));
  }

  /**
   * It is the usual method where the system cannot be solved for its highest derivatives, unless
   * initial values and steps call for the Laplace transform.
   */
  @Override
  public boolean isPreferredFor(OdeSystem system) {
    GeneralProblem problem = system.problem();
    return system.firstOrder().isEmpty()
        && (problem.conditions().isEmpty()
            || problem.equations().stream()
                .noneMatch(
                    equation -> Switches.occurIn(equation.difference(), problem.variable())));
  }

  @Override
  public Optional<Outcome> lastResort(OdeSystem system) {
    return OperatorMatrix.of(system.problem())
        .filter(matrix -> system.firstOrder().isEmpty())
        .flatMap(matrix -> new DependentEquations(matrix, system).outcome());
  }

  private static SystemSolution solve(OperatorMatrix matrix, Subproblems parts) {
    RowReduction reduction = new RowReduction(OperatorRow.of(matrix), parts.sheet());
    if (!reduction.leftovers().isEmpty()) {
      throw new DeadEndException("the equations are not independent");
    }
    List<RowReduction.Pivot> pivots = reduction.pivots();
    KnownFunctions known = new KnownFunctions(matrix.problem(), Map.of());
    for (int k = pivots.size() - 1; k >= 0; k--) {
      RowReduction.Pivot pivot = pivots.get(k);
      Symbol unknown = parts.system().unknowns().get(pivot.unknown());
      Expr formula =
          pivot.row().entry(pivot.unknown()).degree() == 0
              ? directly(pivot, known, parts)
              : byIntegrating(pivot, known, parts);
      known = known.and(List.of(unknown), List.of(formula));
    }
    return SystemSolution.general(known.all());
  }

  private static Expr directly(RowReduction.Pivot pivot, KnownFunctions known, Subproblems parts) {
    Equation rule =
        new Equation(
            parts.system().unknowns().get(pivot.unknown()), pivot.row().solvedFor(pivot.unknown()));
    Expr formula = parts.arranged(known.in(rule.right()));
    Sentence explanation =
        rule.right().anyMatch(known.problem()::isUnknown)
            ? Sentence.of("Put what is known into {}. That needs no new constant.", rule)
            : Sentence.of("No derivative of {} is left, so it has no constant.", rule.left());
    parts.sheet().step(explanation, Formula.equal(rule.left(), formula));
    return formula;
  }

  private static Expr byIntegrating(
      RowReduction.Pivot pivot, KnownFunctions known, Subproblems parts) {
    OperatorRow row = pivot.row();
    Symbol unknown = parts.system().unknowns().get(pivot.unknown());
    Equation equation =
        new Equation(
            Sum.asGiven(row.terms(pivot.unknown()).toList()),
            parts.arranged(known.in(row.rightOf(pivot.unknown()))));
    if (!known.formulas().isEmpty()) {
      parts
          .sheet()
          .explain(
              "Put what is known into {}, to get an equation for {}.", row.inDerivatives(), unknown)
          .show(equation);
    }
    return parts.solveInGeneral(unknown, equation).families().get(0).get(0);
  }
}
