package dev.wronski.solve;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Solves the cases that a solution's assumptions leave out, such as k < 0 and k = 0 for y'' + ky =
 * 0.
 */
final class SpecialCases {
  private static final int MOST = 4;

  private final Problem problem;
  private final List<Method> methods;

  SpecialCases(Problem problem, List<Method> methods) {
    this.problem = problem;
    this.methods = methods;
  }

  /** A sentence for each case that could be solved and verified. */
  List<Sentence> of(List<Assumption> assumptions) {
    List<Supplier<Optional<Sentence>>> cases = new ArrayList<>();
    for (Assumption assumption :
        assumptions.stream().sorted(Comparator.comparing(made -> made.sign() == 0)).toList()) {
      if (assumption.sign() != 0) {
        Assumption opposite = new Assumption(assumption.quantity(), -assumption.sign());
        cases.add(
            () ->
                opposite.quantity() instanceof Symbol parameter && opposite.sign() < 0
                    ? negative(parameter)
                    : solved(
                        opposite.formula(),
                        problem,
                        Map.of(opposite.quantity(), opposite.sign()),
                        Map.of()));
      }
      cases.add(() -> vanishing(assumption.quantity()));
    }
    return cases.stream().limit(MOST).map(Supplier::get).flatMap(Optional::stream).toList();
  }

  /**
   * Parameters are taken as positive throughout, so the problem is solved for -a, and a put back.
   */
  private Optional<Sentence> negative(Symbol parameter) {
    Map<Symbol, Expr> mirror = Map.of(parameter, parameter.negate());
    return specialised(mirror)
        .flatMap(
            special ->
                solved(
                    Sentence.Formula.of(parameter, Sentence.Relation.LESS, ZERO),
                    special,
                    Map.of(),
                    mirror));
  }

  private Optional<Sentence> vanishing(Expr quantity) {
    for (Symbol parameter : quantity.symbols()) {
      Optional<Polynomial> line =
          Polynomial.in(quantity, parameter).filter(polynomial -> polynomial.degree() == 1);
      if (line.isPresent() && !(quantity instanceof Product)) {
        Expr value = line.get().coefficient(0).over(line.get().leading()).negate();
        return specialised(Map.of(parameter, value))
            .flatMap(
                special ->
                    solved(Sentence.Formula.equal(parameter, value), special, Map.of(), Map.of()));
      }
    }
    return Optional.empty();
  }

  /** The problem at a value of a parameter, unless that leaves it undefined or of lower order. */
  private Optional<Problem> specialised(Map<Symbol, Expr> value) {
    try {
      UnaryOperator<Equation> put =
          equation ->
              new Equation(equation.left().substitute(value), equation.right().substitute(value));
      Problem special =
          new Problem(
              put.apply(problem.equation()),
              problem.unknown(),
              problem.variable(),
              problem.conditions().stream()
                  .map(
                      condition ->
                          new Condition(put.apply(condition.equation()), condition.bounded()))
                  .toList());
      return Optional.of(special)
          .filter(
              same ->
                  Ode.of(same).order() == problem.order()
                      && same.conditions().stream()
                          .noneMatch(condition -> condition.values().isEmpty()));
    } catch (ArithmeticException undefined) {
      return Optional.empty();
    }
  }

  private Optional<Sentence> solved(
      Sentence.Formula premise, Problem special, Map<Expr, Integer> signs, Map<Symbol, Expr> back) {
    Search search = new Search(special, problem.parameters(), methods, methods, signs);
    Outcome outcome = search.run();
    if (search.assumptions().stream()
        .anyMatch(made -> signs.getOrDefault(made.quantity(), 0) * made.sign() < 0)) {
      return Optional.empty(); // the integrals took the usual sign after all
    }
    if (search.assumptions().stream()
        .map(made -> made.after(back))
        .anyMatch(
            made ->
                made.quantity() instanceof Symbol parameter
                    && back.containsKey(parameter)
                    && made.sign() > 0)) {
      return Optional.empty(); // a root in the equation itself needs the parameter to be positive
    }
    List<Sentence.Formula> premises =
        Stream.concat(
                Stream.of(premise),
                search.assumptions().stream().map(made -> made.after(back).formula()))
            .distinct()
            .toList();
    if (outcome instanceof Outcome.Solved solved) {
      List<Equation> solutions =
          Stream.concat(solved.solutions().stream(), solved.singular().stream())
              .map(
                  solution ->
                      back.isEmpty()
                          ? solution
                          : new Equation(
                              solution.left().substitute(back), solution.right().substitute(back)))
              .toList();
      return Optional.of(Sentence.of("If {}, then {}.", premises, solutions));
    }
    return outcome instanceof Outcome.NoSolution
        ? Optional.of(Sentence.of("If {}, there is no solution.", premises))
        : Optional.empty();
  }
}
