package dev.wronski.solve;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Sifts candidates for the solutions that the general one leaves out. */
final class SingularSolutions {
  private SingularSolutions() {}

  /** The candidates that solve the equation and are no member of a family. */
  static Map<Equation, Finding.Holds> of(
      Problem problem, GeneralSolution general, List<Symbol> constants) {
    Map<Equation, Finding.Holds> singular = new LinkedHashMap<>();
    for (Equation candidate : candidates(problem, general, constants)) {
      if (singular.keySet().stream()
              .noneMatch(
                  other ->
                      Simplifier.isZero(
                          other.difference().canonical().minus(candidate.difference().canonical())))
          && general.families().stream()
              .noneMatch(family -> isMember(candidate, family, problem, constants))
          && new Verifier(problem.withoutConditions()).solves(candidate)
              instanceof Finding.Holds holds) {
        singular.put(candidate, holds);
      }
    }
    return singular;
  }

  /** The method's candidates, and the limits of the families. */
  static List<Equation> candidates(
      Problem problem, GeneralSolution general, List<Symbol> constants) {
    Stream<Equation> limits =
        general.families().stream()
            .filter(family -> problem.order() == 1)
            .flatMap(family -> limits(family, problem, constants));
    return Stream.concat(general.singular().stream(), limits)
        .filter(
            candidate ->
                !candidate.difference().has(Constant.I)
                    || problem.equation().difference().has(Constant.I))
        .map(
            candidate ->
                candidate.isExplicitFor(problem.unknown())
                        && !candidate.right().has(problem.variable())
                        && candidate.right().anyMatch(constants::contains)
                    ? new Equation(
                        problem.unknown(),
                        constants.stream()
                            .filter(candidate.right()::has)
                            .reduce((first, last) -> last)
                            .orElseThrow())
                    : candidate)
        .distinct()
        .toList();
  }

  /** What an explicit family that is rational in its constant tends to as that grows. */
  private static Stream<Equation> limits(Equation family, Problem problem, List<Symbol> constants) {
    Symbol y = problem.unknown();
    return constants.stream()
        .filter(
            constant ->
                family.isExplicitFor(y)
                    && family
                        .right()
                        .anyMatch(
                            node ->
                                node.exponent().coefficient().signum() < 0 && node.has(constant)))
        .flatMap(constant -> RationalFunction.of(family.right().canonical(), constant).stream())
        .filter(ratio -> ratio.numerator().degree() <= ratio.denominator().degree())
        .map(
            ratio ->
                new Equation(
                    y,
                    Simplifier.simplify(
                        ratio
                            .numerator()
                            .coefficient(ratio.denominator().degree())
                            .over(ratio.denominator().leading()))));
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
        return NormalForm.provesZeroGiven(
            family.difference().substitute(constants.get(constants.size() - 1), ZERO),
            candidate.difference().canonical(),
            Set.of(y));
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
