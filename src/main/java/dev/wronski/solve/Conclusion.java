package dev.wronski.solve;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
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
  Outcome of(GeneralSolution found) {
    // Where a root in the equation vanishes, a substitution may have lost a solution.
    List<Expr> radicands =
        ode.order() > 1
            ? List.of()
            : ode
                .difference()
                .find(
                    node ->
                        node.exponent() instanceof Rational power
                            && !power.isInteger()
                            && !node.has(ode.y(1)))
                .stream()
                .map(Expr::base)
                .toList();
    GeneralSolution general =
        GeneralSolution.union(
            List.of(
                found,
                new GeneralSolution(
                    List.of(), List.of(), new Relations(ode, sheet).zeros(radicands))));
    if (!problem.conditions().isEmpty()) {
      return isSuperposition(general) ? linear(general) : nonlinear(general);
    }
    List<Equation> families = withoutSpurious(general.families());
    Finding.Holds holds = passed(sheet.verify(ode, families));
    SingularSolutions sifter = new SingularSolutions(problem, sheet.constants());
    Map<Equation, Finding.Holds> singular =
        sifter.of(new GeneralSolution(families, List.of(), general.singular()));
    if (!singular.isEmpty()) {
      sheet.step(
          "Substitution shows that these also solve the equation, though no value of the constants"
              + " gives them.",
          singular.keySet().stream().map(Formula::of).toArray(Formula[]::new));
      sifter.remarks(singular.keySet()).forEach(sheet::remark);
    }
    Domains.restriction(families, ode).ifPresent(sheet::remark);
    Domains.ofSingular(singular.keySet(), families, ode).ifPresent(sheet::remark);
    return solved(
        families,
        List.copyOf(singular.keySet()),
        singular.values().stream()
            .map(also -> new Finding.Holds(also.evidence(), List.of()))
            .reduce(holds, Finding.Holds::and));
  }

  /** Drops the branches that squaring brought in. */
  private List<Equation> withoutSpurious(List<Equation> families) {
    if (families.size() < 2 || !(sheet.verify(ode, families) instanceof Finding.Fault)) {
      return families;
    }
    // Only a root of the unknown in the equation can make a branch spurious; otherwise the method
    // erred.
    boolean squared =
        ode.difference()
            .anyMatch(
                node ->
                    node.exponent() instanceof Rational power
                        && !power.isInteger()
                        && node.anyMatch(problem::isUnknown));
    List<Equation> kept =
        families.stream()
            .filter(family -> !(sheet.verify(ode, List.of(family)) instanceof Finding.Fault))
            .toList();
    if (!squared || kept.isEmpty()) {
      return families;
    }
    sheet.step(
        "Substitution rules out a sign that squaring brought in, and leaves",
        kept.stream().map(Formula::of).toArray(Formula[]::new));
    return kept;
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
      reason.addAll(sheet.assumptions().stated());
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
    // Next to the conditions a solution may hold that is on the wrong branch of a root further
    // away.
    found.forEach(
        (solution, local) -> {
          if (local.evidence() != Evidence.PROVED
              && new Verifier(ode.problem()).solves(solution) instanceof Finding.Holds everywhere) {
            everywhere.remarks().forEach(sheet::remark);
          }
        });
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
                .assumeDefined(solution.difference().canonical(), problem.parameters()));
    Jumps.remark(solutions, ode).ifPresent(sheet::remark);
    List<Sentence> remarks =
        new ArrayList<>(
            Stream.of(sheet.assumptions().stated(), sheet.remarks(), holds.remarks())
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
}
