package dev.wronski.solve.conclusion;

import dev.wronski.algebra.Constant;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.conditions.Acceptance;
import dev.wronski.solve.conditions.Arctangents;
import dev.wronski.solve.conditions.Conditions;
import dev.wronski.solve.conditions.Existence;
import dev.wronski.solve.conditions.LinearConditions;
import dev.wronski.solve.conditions.NonlinearConditions;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.tidy.Tidying;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Takes a method's result to an outcome: verifies it, fits the conditions, and verifies that.
 *
 * @param method the name of the method
 * @param sheet the sheet on which the method worked
 * @param isShown whether the outcome is a final answer, which is put into a book's form
 */
public record Conclusion(
    Problem problem, Ode ode, String method, Worksheet sheet, boolean isShown) {
  public static final Sentence OTHERS_MAY_EXIST =
      Sentence.of(
          "A nonlinear boundary value problem can have several solutions, so there may be others.");

  /** Throws {@link DeadEndException} if the result does not pass. */
  public Outcome of(GeneralSolution draft) {
    GeneralSolution found = opened(draft);
    if (problem.conditions().isEmpty()) {
      return general(found);
    }
    // A family of the first order that fails somewhere may still serve next to the condition.
    boolean isLinear =
        isSuperposition(found.families())
            && !(ode.order() == 1 && sheet.verify(ode, found.families()) instanceof Finding.Fault);
    return isLinear ? linear(found.families().get(0)) : nonlinear(found);
  }

  /** The solutions without the bars that the stated range and assumptions make needless. */
  private GeneralSolution opened(GeneralSolution found) {
    Premises stated = Premises.of(problem);
    UnaryOperator<List<Equation>> open =
        all -> all.stream().map(curve -> Equations.onBothSides(curve, stated::opened)).toList();
    return new GeneralSolution(
        open.apply(found.families()), open.apply(found.implicit()), open.apply(found.singular()));
  }

  private Outcome general(GeneralSolution found) {
    List<Equation> families = withoutSpurious(found.families());
    Finding.Holds holds = passed(sheet.verify(ode, families));
    Map<Equation, Finding.Holds> singular =
        new SingularSolutions(problem, ode, sheet)
            .outside(new GeneralSolution(families, found.implicit(), found.singular()));
    for (Finding.Holds also : singular.values()) {
      holds = holds.and(new Finding.Holds(also.evidence(), List.of()));
    }
    Optional<Equation> relation =
        isShown
            ? Tidying.asRelation(
                new GeneralSolution(families, found.implicit(), List.of()),
                ode.y(),
                sheet.constants())
            : Optional.empty();
    if (relation.isPresent()
        && sheet.verify(ode, List.of(relation.get())) instanceof Finding.Holds also) {
      families = List.of(relation.get());
      holds = holds.and(also);
      sheet
          .explain("The two branches make up one curve, whose equation is shorter.")
          .show(families);
    }
    new Validity(ode).ranges(families, singular.keySet()).forEach(sheet::remark);
    return solved(families, List.copyOf(singular.keySet()), holds);
  }

  /** Drops the branches that squaring brought in. */
  private List<Equation> withoutSpurious(List<Equation> families) {
    // Only a root of the unknown in the equation can make a branch spurious; otherwise the method
    // erred.
    boolean squared =
        Forms.radicands(ode.difference()).stream()
            .anyMatch(base -> base.anyMatch(problem::isUnknown));
    if (!squared
        || families.size() < 2
        || !(sheet.verify(ode, families) instanceof Finding.Fault)) {
      return families;
    }
    List<Equation> kept = sheet.notRefuted(ode, families);
    if (kept.isEmpty()) {
      return families;
    }
    sheet.explain("Substitution rules out a sign that squaring brought in, and leaves").show(kept);
    return kept;
  }

  private boolean isSuperposition(List<Equation> families) {
    return ode.linear().isPresent()
        && families.size() == 1
        && families.get(0).isExplicitFor(ode.y())
        && Forms.isLinearIn(sheet.constants(), families.get(0).right().canonical());
  }

  private Outcome linear(Equation family) {
    Finding.Holds holds = passed(sheet.verify(ode, List.of(family)));
    Equation smooth = new Equation(family.left(), Arctangents.continued(family.right(), problem));
    if (!smooth.equals(family)) {
      holds = passed(sheet.verify(ode, List.of(smooth)));
      sheet
          .explain(
              "The arctangent jumps at each pole of its argument, and the solution does not. Write"
                  + " it in a form without jumps.")
          .show(smooth);
    }
    LinearConditions.Fit fit = new LinearConditions(problem, sheet).fit(smooth);
    if (fit.solution().isEmpty()) {
      List<Sentence> reason = new ArrayList<>(List.of(fit.obstacle()));
      reason.addAll(sheet.assumptions().stated());
      return new Outcome.NoSolution(Sentence.join(reason), method, holds.evidence(), sheet.steps());
    }
    return ofFitted(Equations.onBothSides(fit.solution().get(), Premises.of(problem)::opened));
  }

  /** The outcome for a solution whose constants have been found. */
  public Outcome ofFitted(Equation solution) {
    if (ode.linear().isEmpty() && Acceptance.isBroken(problem, solution, sheet)) {
      throw new DeadEndException("its result breaks down between the conditions' points");
    }
    Acceptance acceptance = new Acceptance(problem, sheet, Verifier::solves);
    Acceptance.Tested tested = acceptance.everywhere(solution);
    if (!(tested.finding() instanceof Finding.Holds)) {
      tested = acceptance.asFarAsItServes(solution).orElse(tested);
    }
    return solved(List.of(tested.solution()), List.of(), passed(tested.finding()));
  }

  private Outcome nonlinear(GeneralSolution general) {
    List<Equation> lost = new SingularSolutions(problem, ode, sheet).candidates(general);
    Map<Equation, Finding.Holds> found = new NonlinearConditions(problem, sheet).fit(general, lost);
    if (found.isEmpty()) {
      throw new DeadEndException(
          "no member of the general solution was found that meets the conditions");
    } else if (found.size() > 1) {
      sheet.remark("The conditions do not single out one solution.");
    } else if (ode.linear().isEmpty() && !new Conditions(problem).ensureUniqueness()) {
      sheet.remark(
          new Conditions(problem).points().size() > 1
              ? OTHERS_MAY_EXIST
              : Sentence.of(
                  "The uniqueness theorem does not apply to these conditions, so there may be other"
                      + " solutions."));
    }
    return solved(
        List.copyOf(found.keySet()),
        List.of(),
        found.values().stream().reduce(Finding.Holds::and).orElseThrow());
  }

  /** The finding if it holds; else a dead end. */
  public static Finding.Holds passed(Finding finding) {
    if (finding instanceof Finding.Holds holds) {
      return holds;
    }
    throw new DeadEndException(
        finding instanceof Finding.Open open
            ? "its result could not be verified, as " + open.why()
            : "its result did not pass verification");
  }

  /** Every solved problem ends here, where the assumptions and remarks are gathered. */
  private Outcome solved(List<Equation> found, List<Equation> singular, Finding.Holds holds) {
    for (Equation solution : found) {
      sheet.assumptions().assumeDefined(solution.difference().canonical(), problem.parameters());
    }
    Tidying.Answer plain = new Tidying.Answer(found, singular, holds.evidence(), sheet.steps());
    Tidying.Answer answer =
        isShown ? new Tidying(problem.general(), sheet.assumptions()).of(plain) : plain;
    List<Equation> solutions = answer.solutions();
    new Validity(ode).jumps(solutions).ifPresent(sheet::remark);
    if (!problem.conditions().isEmpty()) {
      solutions.forEach(solution -> remarkOnInterval(solution, solutions.size() == 1, holds));
    }
    Set<Sentence> remarks = new LinkedHashSet<>(sheet.assumptions().stated());
    remarks.addAll(sheet.remarks());
    remarks.addAll(holds.remarks());
    if (!ode.difference().has(Constant.I)
        && solutions.stream().anyMatch(solution -> solution.difference().has(Constant.I))) {
      remarks.add(
          Sentence.of(
              "This form has complex numbers in it. Suitable constants, which may be complex, give"
                  + " the real solutions."));
    }
    return new Outcome.Solved(
        solutions,
        answer.singular(),
        method,
        List.of(),
        answer.evidence(),
        List.copyOf(remarks),
        answer.steps());
  }

  /** The range of a principal branch is not repeated, if the verifier has named it. */
  private void remarkOnInterval(Equation solution, boolean alone, Finding.Holds holds) {
    Sentence subject =
        alone ? Sentence.of("The solution") : Sentence.of("The solution {}", solution);
    Optional<Existence> found =
        Tried.of(() -> Optional.of(Existence.of(problem, solution, sheet.assumptions().premises())))
            .result();
    if (found.isEmpty()) {
      sheet.remark(
          "{} holds next to the conditions. How far it extends was not worked out.", subject);
      return;
    }
    if (holds.remarks().isEmpty() || !alone || !found.get().isCutOnce()) {
      found.get().remark(subject).ifPresent(sheet::remark);
    }
    found.get().remarkOnForks().filter(remark -> alone).ifPresent(sheet::remark);
  }
}
