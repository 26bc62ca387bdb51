package dev.wronski.solve.conditions;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.verify.Poles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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
    List<Condition> given =
        problem.conditions().stream().filter(condition -> !condition.bounded()).toList();
    List<Equation> equations =
        Tried.ifDefined(
                () ->
                    given.stream().map(condition -> conditions.applied(condition, finite)).toList())
            .orElseThrow(
                () ->
                    new DeadEndException(
                        "its general solution has no value where a condition is given"));
    List<Expr> differences =
        equations.stream().map(equation -> equation.difference().canonical()).toList();
    if (!differences.stream().allMatch(difference -> Forms.isLinearIn(constants, difference))) {
      throw new DeadEndException("the conditions are not linear in the constants");
    }
    List<Sentence> demands = explain(given, equations);
    List<Symbol> open = constants.stream().filter(finite::has).toList();
    LinearSystem.Solution solution =
        LinearSystem.solve(differences, open, sheet.assumptions()::isZero);
    if (!solution.isConsistent()) {
      // Across a singular point, solutions with different constants may be joined.
      if (!unbounded.isEmpty() || reachSingularPoint()) {
        throw new DeadEndException("the conditions reach a singular point of the equation");
      }
      String why =
          "No choice of the constants meets all the conditions: in the general solution {}, {}.";
      return new Fit(Optional.empty(), Sentence.of(why, family, demands));
    }
    Map<Symbol, Expr> values = new LinkedHashMap<>(solution.values());
    values.replaceAll((constant, value) -> Simplifier.exactly(value));
    if (!equations.containsAll(Equations.of(values))) {
      sheet.explain("Solve for the constants.").show(Equations.of(values));
    }
    List<Symbol> free = open.stream().filter(constant -> !values.containsKey(constant)).toList();
    return new Fit(Optional.of(conclude(finite.substitute(values), free)), Sentence.of(""));
  }

  /** Writes down what each condition gives, and returns the same as clauses. */
  private List<Sentence> explain(List<Condition> given, List<Equation> equations) {
    List<Sentence> demands = new ArrayList<>();
    for (int k = 0; k < equations.size(); k++) {
      Formula demand =
          Formula.equal(Expansion.of(equations.get(k).left()), equations.get(k).right());
      sheet.explain("The condition {} gives", given.get(k).equation()).show(demand);
      demands.add(Sentence.of("{} demands {}", given.get(k).equation(), demand));
    }
    return demands;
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
