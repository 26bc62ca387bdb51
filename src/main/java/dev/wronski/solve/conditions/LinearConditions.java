package dev.wronski.solve.conditions;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
import dev.wronski.verify.Poles;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Fits conditions to a solution that is linear in its constants: one solution, none, or many. */
public record LinearConditions(Problem problem, Worksheet sheet) {
  /** The solution that meets the conditions, or why there is none. */
  public record Fit(Optional<Equation> solution, Sentence obstacle) {}

  /** Throws {@link DeadEndException} if neither a solution nor its absence can be vouched for. */
  public Fit fit(Equation family) {
    Conditions conditions = new Conditions(problem);
    Expr general = conditions.branchOf(family.right());
    List<Symbol> constants = sheet.constants().stream().filter(general::has).toList();
    if (conditions.mayJumpBetween(general)) {
      throw new DeadEndException(
          "an arctangent in the general solution jumps between the conditions' points");
    }
    Map<Symbol, Expr> unbounded =
        new FiniteSolutions(conditions, general, sheet).settings(constants);
    Expr finite = general.substitute(unbounded);
    AppliedConditions applied =
        AppliedConditions.of(problem.general(), Map.of(problem.unknown(), finite));
    if (!applied.areLinearIn(constants)) {
      throw new DeadEndException("the conditions are not linear in the constants");
    }
    sheet.later(
        () -> FittingSteps.derivatives(problem.general(), Map.of(problem.unknown(), finite)));
    sheet.later(() -> FittingSteps.demands(applied, problem.variable(), finite));
    List<Symbol> open = constants.stream().filter(finite::has).toList();
    Optional<Map<Symbol, Expr>> solution = applied.solve(open, sheet);
    if (solution.isEmpty()) {
      // Across a singular point, solutions with different constants may be joined.
      if (!unbounded.isEmpty() || reachSingularPoint()) {
        throw new DeadEndException("the conditions reach a singular point of the equation");
      }
      sheet.explain("No values of the constants satisfy all of these equations.");
      return new Fit(Optional.empty(), applied.contradiction(List.of(family)));
    }
    Map<Symbol, Expr> values = solution.get();
    List<Symbol> free = open.stream().filter(constant -> !values.containsKey(constant)).toList();
    return new Fit(Optional.of(conclude(finite.substitute(values), free)), Sentence.of(""));
  }

  private boolean reachSingularPoint() {
    List<Expr> coefficients = Ode.of(problem).monic().orElseThrow().coefficients();
    return Poles.isSingularBetweenPoints(new Tuple(coefficients), problem, true);
  }

  /** Writes down the solution, gathered by the constants that are left free. */
  private Equation conclude(Expr solution, List<Symbol> free) {
    if (!free.isEmpty()) {
      sheet.remark("The conditions leave {} free, so there are infinitely many solutions.", free);
    }
    List<Expr> basis = free.stream().map(solution::derivative).toList();
    Expr arranged =
        Layout.superposition(free, basis, Forms.without(free, solution), problem.variable());
    if (new Conditions(problem).points().size() > 1
        && Poles.isSingularBetweenPoints(arranged, problem, false)
        && LinearEquation.of(problem)
            .filter(linear -> Poles.isSingularInside(linear, problem))
            .isPresent()) {
      throw new DeadEndException(
          "the formula that meets the conditions is singular between their points");
    }
    Equation fitted = new Equation(problem.unknown(), arranged);
    sheet.explain("Put that into the general solution.").show(fitted);
    return fitted;
  }
}
