package dev.wronski.solve.conditions;

import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.numeric.Ball;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.solve.DeadEndException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The equations that conditions give for the letters in a family of any form, and their roots. */
public record Demands(Problem problem) {
  /** What a condition demands of the letters in a family: this is to be zero. */
  public Expr of(Condition condition, Equation family) {
    Conditions conditions = new Conditions(problem);
    Symbol y = problem.unknown();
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
      relation = Derivatives.total(relation, problem.variable(), Set.of(y.name()));
    }
    return relation.substitute(jet);
  }

  /**
   * Solves for one constant at a time. Equations that are left over are for the verifier to test.
   *
   * @param inPeriod whether circular functions are inverted within a whole period
   */
  public static List<Map<Symbol, Expr>> solve(
      List<Expr> equations, List<Symbol> constants, boolean inPeriod) {
    for (Expr equation : equations.stream().sorted(Comparator.comparingInt(Expr::size)).toList()) {
      for (Symbol constant : constants.stream().filter(equation::has).toList()) {
        List<Map<Symbol, Expr>> solutions = new ArrayList<>();
        for (Expr value :
            (inPeriod
                ? Isolation.solveInPeriod(equation, constant)
                : Isolation.solve(equation, constant))) {
          try {
            List<Expr> rest =
                equations.stream()
                    .filter(other -> !other.equals(equation))
                    .map(other -> Simplifier.exactly(other.substitute(constant, value)))
                    .toList();
            for (Map<Symbol, Expr> others : solve(rest, constants, inPeriod)) {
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

  /** A few real zeros of a demand on one letter, as decimals. */
  public static List<String> decimals(Expr demand, Symbol letter) {
    return RealZeros.of(demand, letter, 0).stream()
        .filter(zero -> zero.exact().isEmpty() && changesSign(demand, letter, zero))
        .limit(3)
        .map(zero -> Ball.exactly(zero.near()).toDecimal(6))
        .toList();
  }

  /** Rounding makes doubles change sign beside a point where a formula is 0/0, but not balls. */
  private static boolean changesSign(Expr demand, Symbol letter, RealZeros.Locus zero) {
    return IntStream.of(1, -1)
            .mapToObj(side -> zero.moved(side * 1e-7 * Math.abs(zero.near())).canonical())
            .mapToInt(beside -> Premises.NONE.sign(demand.substitute(letter, beside)))
            .reduce(1, (one, other) -> one * other)
        < 0;
  }
}
