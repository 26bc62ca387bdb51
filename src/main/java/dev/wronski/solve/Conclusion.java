package dev.wronski.solve;

import dev.wronski.algebra.Constant;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Takes a method's result to an outcome: verifies it, fits the conditions, and verifies that. */
final class Conclusion {
  private final Problem problem;
  private final Ode ode;
  private final String method;
  private final Worksheet sheet;

  Conclusion(Problem problem, Ode ode, String method, Worksheet sheet) {
    this.problem = problem;
    this.ode = ode;
    this.method = method;
    this.sheet = sheet;
  }

  /** Throws {@link DeadEndException} if the result does not pass. */
  Outcome of(GeneralSolution general) {
    if (problem.conditions().isEmpty()) {
      Finding.Holds holds = passed(sheet.verify(ode, general.families()));
      Map<Equation, Finding.Holds> singular =
          SingularSolutions.of(problem, general, sheet.constants());
      if (!singular.isEmpty()) {
        sheet.step(
            "Test what the divisions left out. These also solve the equation, and no value of the"
                + " constants gives them.",
            singular.keySet().stream().map(Formula::of).toArray(Formula[]::new));
      }
      return solved(
          general.families(),
          List.copyOf(singular.keySet()),
          singular.values().stream()
              .map(also -> new Finding.Holds(also.evidence(), List.of()))
              .reduce(holds, Finding.Holds::and));
    }
    return isSuperposition(general) ? linear(general) : nonlinear(general);
  }

  private boolean isSuperposition(GeneralSolution general) {
    if (ode.linear().isEmpty() || general.families().size() != 1) {
      return false;
    }
    Equation family = general.families().get(0);
    return family.isExplicitFor(ode.y())
        && sheet.constants().stream()
            .noneMatch(
                constant ->
                    family
                        .right()
                        .canonical()
                        .derivative(constant)
                        .anyMatch(sheet.constants()::contains));
  }

  private Outcome linear(GeneralSolution general) {
    Finding.Holds holds = passed(sheet.verify(ode, general.families()));
    LinearConditions.Fit fit =
        LinearConditions.fit(problem, general.families().get(0).right(), sheet);
    if (fit.solution().isEmpty()) {
      List<Sentence> reason = new ArrayList<>(List.of(fit.obstacle()));
      reason.addAll(assumed());
      return new Outcome.NoSolution(Sentence.join(reason), method, holds.evidence(), sheet.steps());
    }
    return solved(
        List.of(fit.solution().get()),
        List.of(),
        passed(new Verifier(problem).solves(fit.solution().get())));
  }

  private Outcome nonlinear(GeneralSolution general) {
    Map<Equation, Finding.Holds> found = NonlinearConditions.fit(problem, general, sheet);
    if (found.isEmpty()) {
      throw new DeadEndException(
          "no member of the general solution was found that meets the conditions");
    } else if (found.size() > 1) {
      sheet.remark(Sentence.of("The conditions do not single out one solution."));
    }
    return solved(
        List.copyOf(found.keySet()),
        List.of(),
        found.values().stream().reduce(Finding.Holds::and).orElseThrow());
  }

  private static Finding.Holds passed(Finding finding) {
    if (finding instanceof Finding.Holds holds) {
      return holds;
    }
    throw new DeadEndException(
        finding instanceof Finding.Open open
            ? "its result could not be verified, as " + open.why()
            : "its result did not pass verification");
  }

  private Outcome solved(List<Equation> solutions, List<Equation> singular, Finding.Holds holds) {
    solutions.forEach(
        solution ->
            sheet
                .assumptions()
                .assumeDivisorsNonZero(solution.difference().canonical(), problem.parameters()));
    List<Sentence> remarks =
        new ArrayList<>(
            Stream.of(assumed(), sheet.remarks(), holds.remarks())
                .flatMap(List::stream)
                .distinct()
                .toList());
    if (!ode.difference().has(Constant.I)
        && solutions.stream().anyMatch(solution -> solution.difference().has(Constant.I))) {
      remarks.add(
          Sentence.of(
              "This form has complex numbers in it. Suitable constants, which may be complex, give"
                  + " the real solutions."));
    }
    return new Outcome.Solved(
        solutions, singular, method, List.of(), holds.evidence(), remarks, sheet.steps());
  }

  private List<Sentence> assumed() {
    List<Assumption> made = sheet.assumptions().made();
    return made.isEmpty()
        ? List.of()
        : List.of(Sentence.of("This assumes {}.", made.stream().map(Assumption::formula).toList()));
  }
}
