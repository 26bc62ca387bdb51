package dev.wronski.solve.system;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.conditions.AppliedConditions;
import dev.wronski.solve.conditions.Conditions;
import dev.wronski.solve.conditions.Demands;
import dev.wronski.solve.conditions.FittingSteps;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits the initial or boundary conditions of a system to its general solution. */
record SystemConditions(OdeSystem system, Worksheet sheet) {
  /** The solution that meets the conditions, or why there is none. */
  record Fit(Optional<List<Expr>> solution, Sentence obstacle) {}

  /**
   * For a linear system, which has one solution, none, or many.
   *
   * @param known the values of the constants, if the method has found them
   * @throws DeadEndException if neither a solution nor its absence can be vouched for
   */
  Fit fit(List<Expr> shown, Optional<Map<Symbol, Expr>> known) {
    if (system.problem().conditions().stream().anyMatch(Condition::bounded)) {
      throw new DeadEndException("a condition that only demands a bound is not fitted to a system");
    }
    List<Expr> general =
        shown.stream().map(formula -> Conditions.branchOf(formula, system.problem())).toList();
    List<Symbol> constants = constantsIn(general);
    AppliedConditions applied = applied(general);
    sheet.later(() -> FittingSteps.derivatives(system.problem(), byUnknown(general)));
    if (!applied.areLinearIn(constants)) {
      throw new DeadEndException("the conditions are not linear in the constants");
    }
    explain(applied);
    Optional<Map<Symbol, Expr>> values =
        known.isPresent() ? known : applied.solve(constants, sheet);
    known.ifPresent(found -> sheet.explain("Solve for the constants.").show(Equations.of(found)));
    if (values.isEmpty()) {
      // Across a singular point, solutions with different constants may be joined.
      if (!system.hasConstantCoefficients()) {
        throw new DeadEndException(
            "no member of the general solution was found that meets the conditions");
      }
      return new Fit(
          Optional.empty(), applied.contradiction(Equations.paired(system.unknowns(), shown)));
    }
    List<Symbol> free =
        constants.stream().filter(constant -> !values.get().containsKey(constant)).toList();
    if (!free.isEmpty()) {
      sheet.remark("The conditions leave {} free, so there are infinitely many solutions.", free);
    }
    List<Expr> member =
        general.stream()
            .map(formula -> arranged(NumberedRoots.reduced(formula.substitute(values.get())), free))
            .toList();
    sheet
        .explain("Put that into the general solution.")
        .show(Equations.paired(system.unknowns(), member));
    return new Fit(Optional.of(member), Sentence.of(""));
  }

  /**
   * For a nonlinear system: the members that are found to meet the conditions and pass the test.
   */
  List<List<Expr>> members(SystemSolution general, Predicate<List<Expr>> passes) {
    Set<List<Expr>> members = new LinkedHashSet<>();
    for (List<Expr> family :
        Stream.concat(general.families().stream(), general.singular().stream()).toList()) {
      List<Expr> formulas = family.stream().map(Expr::canonical).toList();
      for (Map<Symbol, Expr> values :
          Tried.of(
                  () ->
                      Optional.of(
                          Demands.solve(
                              applied(formulas).differences(), constantsIn(formulas), false)))
              .result()
              .orElse(List.of())) {
        Optional<List<Expr>> member =
            Tried.ifDefined(
                    () ->
                        formulas.stream()
                            .map(formula -> Simplifier.exactly(formula.substitute(values)))
                            .toList())
                .filter(passes);
        if (member.isPresent() && members.add(member.get())) {
          sheet
              .explain("The conditions are met by")
              .show(Equations.paired(system.unknowns(), member.get()));
        }
      }
    }
    return List.copyOf(members);
  }

  private List<Symbol> constantsIn(List<Expr> formulas) {
    return sheet.constants().stream().filter(new Tuple(formulas)::has).toList();
  }

  private AppliedConditions applied(List<Expr> formulas) {
    return AppliedConditions.of(system.problem(), byUnknown(formulas));
  }

  private Map<Symbol, Expr> byUnknown(List<Expr> formulas) {
    Map<Symbol, Expr> byUnknown = new HashMap<>();
    IntStream.range(0, formulas.size())
        .forEach(i -> byUnknown.put(system.unknowns().get(i), formulas.get(i)));
    return byUnknown;
  }

  private void explain(AppliedConditions applied) {
    List<Equation> given = applied.conditions().stream().map(Condition::equation).toList();
    Worksheet.Entry step =
        sheet.explain(
            given.size() == 1 ? "The condition {} gives" : "The conditions {} give", given);
    IntStream.range(0, given.size()).mapToObj(applied::demand).forEach(step::show);
  }

  /** The formula, gathered by the constants that are left free. */
  private Expr arranged(Expr formula, List<Symbol> free) {
    if (formula.anyMatch(Switches::isStep)
        || QuasiPolynomial.of(formula, system.variable()).isEmpty()) {
      return new ComponentLayout(system.variable(), free).of(formula);
    }
    List<Symbol> used = free.stream().filter(formula::has).toList();
    Expr rest = Expansion.of(Forms.without(used, formula));
    return used.isEmpty()
        ? Layout.tidy(rest, system.variable())
        : Layout.superposition(
            used, used.stream().map(formula::derivative).toList(), rest, system.variable());
  }
}
