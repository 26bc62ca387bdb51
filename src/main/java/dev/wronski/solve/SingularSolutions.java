package dev.wronski.solve;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Sifts candidates for the solutions that the general one leaves out. */
final class SingularSolutions {
  private SingularSolutions() {}

  /** The candidates that solve the equation and are no member of a family. */
  static Map<Equation, Finding.Holds> of(
      Problem problem, GeneralSolution general, List<Symbol> constants) {
    Map<Equation, Finding.Holds> singular = new LinkedHashMap<>();
    for (Equation candidate : general.singular()) {
      if (general.families().stream()
              .noneMatch(family -> isMember(candidate, family, problem, constants))
          && new Verifier(problem.withoutConditions()).solves(candidate)
              instanceof Finding.Holds holds) {
        singular.put(candidate, holds);
      }
    }
    return singular;
  }

  /** Whether some value of a constant turns the family into the candidate. */
  private static boolean isMember(
      Equation candidate, Equation family, Problem problem, List<Symbol> constants) {
    Symbol y = problem.unknown();
    try {
      List<Expr> heights =
          candidate.isExplicitFor(y)
              ? List.of(candidate.right())
              : Isolation.solve(candidate.difference().canonical(), y);
      if (heights.isEmpty()) {
        return false;
      }
      Expr gap = family.difference().substitute(y, heights.get(0).canonical());
      for (Symbol constant :
          constants.stream()
              .filter(family.difference()::has)
              .filter(own -> !candidate.difference().has(own))
              .toList()) {
        List<Expr> values =
            Stream.concat(
                    Stream.of(ZERO),
                    Isolation.solve(gap, constant).stream().map(Simplifier::simplify))
                .filter(value -> !value.has(problem.variable()))
                .toList();
        if (values.stream().anyMatch(value -> vanishes(gap, constant, value))) {
          return true;
        }
      }
      return false;
    } catch (ArithmeticException | LimitExceededException undefinedThere) {
      return false;
    }
  }

  private static boolean vanishes(Expr gap, Symbol constant, Expr value) {
    try {
      return Simplifier.isZero(gap.substitute(constant, value));
    } catch (ArithmeticException undefinedThere) {
      return false;
    }
  }
}
