package dev.wronski.solve;

import dev.wronski.problem.Equation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Takes a method's result to an outcome: verifies it, fits the conditions, and verifies that. */
final class Conclusion {
  private final Problem problem;
  private final String method;
  private final Worksheet sheet;

  Conclusion(Problem problem, String method, Worksheet sheet) {
    this.problem = problem;
    this.method = method;
    this.sheet = sheet;
  }

  /** Throws {@link DeadEndException} if the result does not pass. */
  Outcome of(GeneralSolution general) {
    Finding.Holds holds =
        passed(new Verifier(problem.withoutConditions()).complete(general.families()));
    if (problem.conditions().isEmpty()) {
      return solved(general.families(), List.of(), holds);
    }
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
        Stream.of(assumed(), sheet.remarks(), holds.remarks())
            .flatMap(List::stream)
            .distinct()
            .toList();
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
