package dev.wronski.solve.conditions;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Poles;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits conditions to families of any form. The verifier picks, among the branches, those that meet
 * them.
 */
public final class NonlinearConditions {
  private final Conditions conditions;
  private final Problem problem;
  private final Worksheet sheet;
  private final Symbol x;
  private final Symbol y;
  private final Map<Equation, Finding.Holds> found = new LinkedHashMap<>();

  /** One instance serves one general solution. */
  public NonlinearConditions(Problem problem, Worksheet sheet) {
    this.conditions = new Conditions(problem);
    this.problem = problem;
    this.sheet = sheet;
    this.x = problem.variable();
    this.y = problem.unknown();
  }

  /**
   * The verified solutions that meet the conditions; there may be more than one.
   *
   * @param lost candidates for solutions outside the families
   */
  public Map<Equation, Finding.Holds> fit(GeneralSolution general, List<Equation> lost) {
    general.families().forEach(this::fitFamily);
    if (found.isEmpty()) {
      general.implicit().forEach(this::fitFamily);
    }
    for (Equation candidate : lost) {
      if (candidate.difference().anyMatch(sheet.constants()::contains)) {
        fitFamily(candidate);
      } else {
        offer(
            candidate,
            Sentence.of("This solution, which the general one leaves out, meets the conditions."));
      }
    }
    return found;
  }

  private void fitFamily(Equation family) {
    Equation local = Equations.onBothSides(family, conditions::branchOf);
    // A family that is undefined at a condition's point has no member that meets it.
    Optional<List<Expr>> demands =
        Tried.ifDefined(
            () -> problem.conditions().stream().map(given -> demand(given, local)).toList());
    for (Map<Symbol, Expr> values :
        demands.map(all -> solve(all, sheet.constants())).orElse(List.of())) {
      Sentence explanation =
          values.isEmpty()
              ? Sentence.of("This branch meets the conditions.")
              : Sentence.of("In {}, the conditions give {}.", family, Equations.of(values));
      try {
        offer(Equations.put(values, local), explanation);
      } catch (UndefinedException undefined) {
        // This value of the constants gives no member of the family.
      }
    }
  }

  /** Keeps and writes down the first form of the curve that is new and that the verifier passes. */
  private void offer(Equation curve, Sentence explanation) {
    for (Equation solution : branches(curve)) {
      if (!isKnown(solution)
          && !Poles.isSingularBetweenPoints(solution.right(), problem, false)
          && new Verifier(problem).complete(List.of(solution)) instanceof Finding.Holds holds) {
        found.put(solution, holds);
        sheet.step(explanation, Formula.of(solution));
        return;
      }
    }
  }

  private boolean isKnown(Equation solution) {
    return found.keySet().stream()
        .map(other -> other.difference().canonical().minus(solution.difference().canonical()))
        .anyMatch(Simplifier::isZero);
  }

  /** What a condition demands of the constants. */
  private Expr demand(Condition condition, Equation family) {
    if (family.isExplicitFor(y)) {
      return conditions.applied(condition, family.right()).difference().canonical();
    }
    Condition.Value value = condition.values().get(0);
    int order = value.function().primes();
    Map<Expr, Expr> jet = conditions.prescribedAt(value.point(), order + 1);
    if (!IntStream.rangeClosed(0, order).mapToObj(y::withPrimes).allMatch(jet::containsKey)) {
      throw new DeadEndException(
          "its solution is implicit, and the conditions do not give a point of it");
    }
    Expr relation = family.difference().canonical();
    for (int k = 0; k < order; k++) {
      relation = Derivatives.total(relation, x, Set.of(y.name()));
    }
    return relation.substitute(jet);
  }

  /**
   * Solves for one constant at a time. Equations that are left over are for the verifier to test.
   */
  private static List<Map<Symbol, Expr>> solve(List<Expr> equations, List<Symbol> constants) {
    for (Expr equation : equations.stream().sorted(Comparator.comparingInt(Expr::size)).toList()) {
      for (Symbol constant : constants.stream().filter(equation::has).toList()) {
        List<Map<Symbol, Expr>> solutions = new ArrayList<>();
        for (Expr value :
            (equations.size() > 1
                ? Isolation.solveInPeriod(equation, constant)
                : Isolation.solve(equation, constant))) {
          try {
            List<Expr> rest =
                equations.stream()
                    .filter(other -> !other.equals(equation))
                    .map(other -> Simplifier.exactly(other.substitute(constant, value)))
                    .toList();
            for (Map<Symbol, Expr> others : solve(rest, constants)) {
              Map<Symbol, Expr> all = new TreeMap<>(Comparator.comparingInt(constants::indexOf));
              all.putAll(others);
              all.put(constant, Simplifier.exactly(value.substitute(others)));
              solutions.add(new LinkedHashMap<>(all));
            }
          } catch (UndefinedException undefined) {
            // The other equations are undefined at this value.
          }
        }
        if (!solutions.isEmpty()) {
          return solutions;
        }
      }
    }
    return equations.stream().anyMatch(equation -> equation.anyMatch(constants::contains))
        ? List.of()
        : List.of(Map.of());
  }

  /** The ways to write one curve, explicit ones first. */
  private List<Equation> branches(Equation curve) {
    List<Expr> values =
        curve.isExplicitFor(y)
            ? List.of(curve.right())
            : Isolation.solveNear(curve.difference().canonical(), y);
    Stream<Equation> explicit =
        values.stream()
            .filter(value -> !value.has(Constant.I) || curve.difference().has(Constant.I))
            .flatMap(value -> Stream.of(Simplifier.simplify(value), Simplifier.exactly(value)))
            .distinct()
            .map(value -> new Equation(y, value));
    // Only the explicit form shows whether the curve is unbroken from one condition's point to
    // another.
    boolean onePoint = conditions.points().size() == 1;
    return curve.isExplicitFor(y) || !(onePoint || values.isEmpty())
        ? explicit.toList()
        : Stream.concat(explicit, Stream.of(curve)).toList();
  }
}
