package dev.wronski.solve.conditions;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Fits conditions to families of any form. The verifier picks, among the branches, those that meet
 * them.
 */
public final class NonlinearConditions {
  private final Conditions conditions;
  private final Problem problem;
  private final Worksheet sheet;

  private final Symbol y;
  private final Map<Equation, Finding.Holds> found = new LinkedHashMap<>();
  private final Acceptance acceptance;

  /** The forms that did not pass on their whole interval, each with how it was found. */
  private final Map<Equation, Reasoning> refused = new LinkedHashMap<>();

  /** How a solution was found: the working, and the sentence that introduces it. */
  private record Reasoning(Supplier<List<Step>> working, Sentence conclusion) {
    static Reasoning of(Sentence conclusion) {
      return new Reasoning(List::of, conclusion);
    }
  }

  /** One instance serves one general solution. */
  public NonlinearConditions(Problem problem, Worksheet sheet) {
    this.conditions = new Conditions(problem);
    this.problem = problem;
    this.sheet = sheet;
    this.acceptance = new Acceptance(problem, sheet, Verifier::completeFamily);
    this.y = problem.unknown();
  }

  /**
   * The verified solutions that meet the conditions; there may be more than one.
   *
   * @param lost candidates for solutions outside the families
   */
  public Map<Equation, Finding.Holds> fit(GeneralSolution general, List<Equation> lost) {
    general.families().forEach(family -> fitFamily(family, general.families().size() > 1));
    if (found.isEmpty()) {
      general.implicit().forEach(family -> fitFamily(family, true));
    }
    for (Equation candidate : lost) {
      if (candidate.difference().anyMatch(sheet.constants()::contains)) {
        fitFamily(candidate, true);
      } else {
        offer(
            candidate,
            Reasoning.of(
                Sentence.of(
                    general.families().isEmpty()
                        ? "Substitution shows that this solves the equation and meets the"
                            + " conditions."
                        : "This solution, which the general one leaves out, meets the"
                            + " conditions.")));
      }
    }
    refused.forEach(
        (solution, explanation) -> {
          if (found.isEmpty()) {
            acceptance.asFarAsItServes(solution).ifPresent(tested -> keep(tested, explanation));
          }
        });
    return found;
  }

  private void fitFamily(Equation family, boolean isOneOfSeveral) {
    Equation local = Equations.onBothSides(family, conditions::branchOf);
    // A family that is undefined at a condition's point has no member that meets it.
    Optional<List<Expr>> demands =
        Tried.ifDefined(
            () ->
                problem.conditions().stream()
                    .map(given -> new Demands(problem).of(given, local))
                    .toList());
    // An equation of higher degree has several slopes at a point, as y'² + y² = 1 has for sin(x +
    // C).
    boolean inPeriod = problem.conditions().size() > 1 || Ode.of(problem).firstOrder().isEmpty();
    List<Map<Symbol, Expr>> candidates =
        demands.map(all -> Demands.solve(all, sheet.constants(), inPeriod)).orElse(List.of());
    for (Map<Symbol, Expr> values : candidates) {
      Reasoning explanation =
          values.isEmpty()
              ? Reasoning.of(Sentence.of("This branch meets the conditions."))
              : new Reasoning(
                  () -> FittingSteps.substitution(problem, local, isOneOfSeveral),
                  FittingSteps.choice(values, candidates));
      try {
        offer(Equations.put(values, local), explanation);
      } catch (UndefinedException undefined) {
        // This value of the constants gives no member of the family.
      }
    }
  }

  /** Keeps and writes down the first form of the curve that is new and that the verifier passes. */
  private void offer(Equation curve, Reasoning explanation) {
    if (!found.isEmpty() && conditions.ensureUniqueness()) {
      return;
    }
    for (Equation solution : branches(curve)) {
      if (isKnown(solution) && curve.isExplicitFor(y)) {
        return;
      } else if (!isKnown(solution)
          && !refused.containsKey(solution)
          && !Acceptance.isBroken(problem, solution, sheet)) {
        if (keep(acceptance.everywhere(solution), explanation)) {
          return;
        }
        refused.put(solution, explanation);
      }
    }
  }

  private boolean keep(Acceptance.Tested tested, Reasoning explanation) {
    if (tested.finding() instanceof Finding.Holds holds
        && found.putIfAbsent(tested.solution(), holds) == null) {
      sheet.later(explanation.working());
      sheet.step(explanation.conclusion(), Formula.of(tested.solution()));
    }
    return found.containsKey(tested.solution());
  }

  private boolean isKnown(Equation solution) {
    return found.keySet().stream()
        .map(other -> other.difference().canonical().minus(solution.difference().canonical()))
        .anyMatch(Simplifier::isZero);
  }

  /** The ways to write one curve, explicit ones first. */
  private List<Equation> branches(Equation curve) {
    List<Expr> values =
        curve.isExplicitFor(y)
            ? List.of(curve.right())
            : Isolation.solveNear(curve.difference().canonical(), y);
    Stream<Equation> explicit =
        values.stream()
            .flatMap(value -> Stream.of(Simplifier.simplify(value), Simplifier.exactly(value)))
            .flatMap(value -> Stream.of(value, Arctangents.continued(value, problem)))
            .filter(value -> !value.has(Constant.I) || curve.difference().has(Constant.I))
            .distinct()
            .map(value -> new Equation(y, Premises.of(problem).opened(value)));
    // Only the explicit form shows whether the curve is unbroken from one condition's point to
    // another.
    boolean onePoint = conditions.points().size() == 1;
    return curve.isExplicitFor(y) || !(onePoint || values.isEmpty())
        ? explicit.toList()
        : Stream.concat(explicit, Stream.of(curve)).toList();
  }
}
