package dev.wronski.solve.system;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.conclusion.Conclusion;
import dev.wronski.solve.conditions.JointExistence;
import dev.wronski.solve.conditions.TacitSigns;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.quadrature.Quadratures;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Takes a method's result to an outcome: verifies it, fits the conditions, and verifies that.
 *
 * @param method the name of the method
 * @param sheet the sheet on which the method worked
 */
record SystemConclusion(OdeSystem system, String method, Worksheet sheet) {
  /** Throws {@link DeadEndException} if the result does not pass. */
  Outcome of(SystemSolution found) {
    SystemCases.preferPositiveLetters(sheet.assumptions(), problem());
    List<List<Expr>> families = found.families();
    if (found.isFitted()) {
      return solved(families, List.of(), meetingConditions(families));
    }
    Finding.Holds holds =
        Conclusion.passed(
            inGeneral(
                verifier ->
                    verifier.completeCandidates(families.stream().map(this::candidate).toList())));
    if (!problem().conditions().isEmpty()) {
      return fitted(found, holds);
    }
    List<List<Expr>> singular = new ArrayList<>();
    for (List<Expr> extra : found.singular()) {
      if (inGeneral(verifier -> verifier.solves(candidate(extra))) instanceof Finding.Holds also) {
        singular.add(extra);
        holds = holds.and(Finding.Holds.of(also.evidence()));
      }
    }
    return solved(families, singular, holds);
  }

  private Outcome fitted(SystemSolution found, Finding.Holds general) {
    SystemConditions conditions = new SystemConditions(system, sheet);
    if (!system.isLinear() || found.families().size() > 1) {
      List<List<Expr>> members =
          conditions.members(found, member -> meets(member) instanceof Finding.Holds);
      return solved(members, List.of(), meetingConditions(members));
    }
    SystemConditions.Fit fit = conditions.fit(found.families().get(0), found.constants());
    if (fit.solution().isEmpty()) {
      List<Sentence> reason = new ArrayList<>(List.of(fit.obstacle()));
      reason.addAll(sheet.assumptions().stated());
      return new Outcome.NoSolution(
          Sentence.join(reason), method, general.evidence(), sheet.steps());
    }
    List<List<Expr>> member = List.of(fit.solution().get());
    return solved(member, List.of(), meetingConditions(member));
  }

  private Finding.Holds meetingConditions(List<List<Expr>> solutions) {
    return solutions.stream()
        .map(solution -> Conclusion.passed(meets(solution)))
        .reduce(Finding.Holds::and)
        .orElseThrow(
            () ->
                new DeadEndException(
                    "no member of the general solution was found that meets the conditions"));
  }

  /**
   * The verifier's finding under the signs that the work has assumed, and those that a root needs.
   */
  private Finding meets(List<Expr> solution) {
    return new TacitSigns(problem(), sheet.assumptions())
        .finding(verifier -> verifier.solves(candidate(solution)));
  }

  /** Likewise, without the conditions. */
  private Finding inGeneral(Function<Verifier, Finding> test) {
    return new TacitSigns(problem().with(problem().equations(), List.of()), sheet.assumptions())
        .finding(test);
  }

  private Candidate candidate(List<Expr> formulas) {
    return new Candidate(List.of(), List.of(Equations.paired(system.unknowns(), formulas)));
  }

  /** Every solved system ends here, where the assumptions and remarks are gathered. */
  private Outcome solved(
      List<List<Expr>> solutions, List<List<Expr>> singular, Finding.Holds holds) {
    Set<Symbol> parameters = problem().parameters();
    if (!parameters.isEmpty()) {
      // The sign of a quantity with a root in it follows from those that the method has assumed.
      new Tuple(solutions.stream().flatMap(List::stream).toList())
          .canonical()
          .find(
              node ->
                  node instanceof Power
                      && !(Forms.isRoot(node) && node.base().anyMatch(Forms::isRoot)))
          .forEach(power -> sheet.assumptions().assumeDefined(power, parameters));
    }
    Set<Sentence> remarks = new LinkedHashSet<>(sheet.assumptions().stated());
    remarks.addAll(sheet.remarks());
    remarks.addAll(holds.remarks());
    if (!problem().conditions().isEmpty()
        && system.withConstantMatrix().filter(StateEquation::isHomogeneous).isEmpty()) {
      system
          .firstOrder()
          .ifPresent(
              form ->
                  remarks.addAll(
                      new JointExistence(form, sheet.assumptions().premises())
                          .remarks(equations(solutions))));
    }
    Outcome.Solved solved =
        new Outcome.Solved(
            equations(solutions),
            equations(singular),
            method,
            List.of(),
            holds.evidence(),
            List.copyOf(remarks),
            sheet.steps());
    return new SystemSolution(solutions, singular, true).hasIntegral()
        ? Quadratures.withIntegrals(problem(), solved)
        : solved;
  }

  private List<Equation> equations(List<List<Expr>> solutions) {
    return solutions.stream()
        .flatMap(solution -> Equations.paired(system.unknowns(), solution).stream())
        .toList();
  }

  private GeneralProblem problem() {
    return system.problem();
  }
}
