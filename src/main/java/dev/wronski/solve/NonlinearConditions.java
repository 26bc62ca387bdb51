package dev.wronski.solve;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Poles;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Fits conditions to families of any form. The verifier picks, among the branches, those that meet
 * them.
 */
final class NonlinearConditions {
  private final Problem problem;
  private final Worksheet sheet;
  private final Symbol x;
  private final Symbol y;
  private final Map<Equation, Finding.Holds> found = new LinkedHashMap<>();

  private NonlinearConditions(Problem problem, Worksheet sheet) {
    this.problem = problem;
    this.sheet = sheet;
    this.x = problem.variable();
    this.y = problem.unknown();
  }

  /** The verified solutions that meet the conditions; there may be more than one. */
  static Map<Equation, Finding.Holds> fit(
      Problem problem, GeneralSolution general, Worksheet sheet) {
    NonlinearConditions fitting = new NonlinearConditions(problem, sheet);
    general.families().forEach(fitting::fit);
    if (fitting.found.isEmpty()) {
      general.implicit().forEach(fitting::fit);
    }
    for (Equation candidate :
        new SingularSolutions(problem, sheet.constants()).candidates(general)) {
      if (candidate.difference().anyMatch(sheet.constants()::contains)) {
        fitting.fit(candidate);
      } else {
        fitting.branches(candidate).stream()
            .filter(fitting::accept)
            .findFirst()
            .ifPresent(
                solution ->
                    sheet.step(
                        "This solution, which the general one leaves out, meets the conditions.",
                        Formula.of(solution)));
      }
    }
    return fitting.found;
  }

  private void fit(Equation family) {
    Equation local =
        new Equation(
            Branches.nearConditions(family.left().canonical(), problem),
            Branches.nearConditions(family.right().canonical(), problem));
    List<Expr> equations;
    try {
      equations =
          problem.conditions().stream().map(condition -> equation(condition, local)).toList();
    } catch (ArithmeticException undefinedThere) {
      return;
    }
    for (Map<Symbol, Expr> values : solve(equations, sheet.constants())) {
      try {
        Equation member =
            new Equation(local.left().substitute(values), local.right().substitute(values));
        branches(member).stream()
            .filter(this::accept)
            .findFirst()
            .ifPresent(
                solution -> {
                  List<Equation> settings =
                      values.entrySet().stream()
                          .map(value -> new Equation(value.getKey(), value.getValue()))
                          .toList();
                  sheet.step(
                      settings.isEmpty()
                          ? Sentence.of("This branch meets the conditions.")
                          : Sentence.of("In {}, the conditions give {}.", family, settings),
                      Formula.of(solution));
                });
      } catch (ArithmeticException undefined) {
        // This value of the constants gives no member of the family.
      }
    }
  }

  /** What a condition demands of the constants. */
  private Expr equation(Condition condition, Equation family) {
    if (family.isExplicitFor(y)) {
      return LinearConditions.applied(condition, family.right(), x).difference().canonical();
    }
    Condition.Value value = condition.values().get(0);
    Map<Expr, Expr> jet = new HashMap<>(Map.of(x, value.point().canonical()));
    for (int k = 0; k <= value.function().primes(); k++) {
      jet.put(
          y.withPrimes(k),
          problem
              .prescribed(k, value.point())
              .orElseThrow(
                  () ->
                      new DeadEndException(
                          "its solution is implicit, and the conditions do not give a point of it"))
              .canonical());
    }
    Expr relation = family.difference().canonical();
    for (int k = 0; k < value.function().primes(); k++) {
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
            for (Map<Symbol, Expr> others :
                solve(
                    equations.stream()
                        .filter(other -> !other.equals(equation))
                        .map(other -> Simplifier.exactly(other.substitute(constant, value)))
                        .toList(),
                    constants)) {
              Map<Symbol, Expr> all = new TreeMap<>(Comparator.comparingInt(constants::indexOf));
              all.putAll(others);
              all.put(constant, Simplifier.exactly(value.substitute(others)));
              solutions.add(new LinkedHashMap<>(all));
            }
          } catch (ArithmeticException undefined) {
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
    boolean onePoint =
        problem.conditionValues().stream().map(Condition.Value::point).distinct().count() == 1;
    return curve.isExplicitFor(y) || !(onePoint || values.isEmpty())
        ? explicit.toList()
        : Stream.concat(explicit, Stream.of(curve)).toList();
  }

  private boolean accept(Equation solution) {
    boolean known =
        found.keySet().stream()
            .anyMatch(
                other ->
                    Simplifier.isZero(
                        other.difference().canonical().minus(solution.difference().canonical())));
    if (!known
        && !Poles.isSingularBetweenPoints(solution.right(), problem, false)
        && new Verifier(problem).complete(List.of(solution)) instanceof Finding.Holds holds) {
      found.put(solution, holds);
      return true;
    }
    return false;
  }
}
