package dev.wronski.solve.search;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.Assumption;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Equations;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Solves the cases that a solution's assumptions leave out, such as k < 0 and k = 0 for y'' + ky =
 * 0.
 */
public record SpecialCases(Problem problem, List<Method> methods) {
  private static final int MOST = 4;

  /**
   * One case, as a problem of its own.
   *
   * @param signs what is to be assumed in place of the usual signs
   * @param back the change of parameters that leads from this problem back to the one asked
   */
  private record Case(
      Formula premise, Problem problem, Map<Expr, Integer> signs, Map<Symbol, Expr> back) {}

  /** A sentence for each case that could be solved and verified. */
  public List<Sentence> of(List<Assumption> assumptions) {
    List<Supplier<Optional<Case>>> cases = new ArrayList<>();
    for (Assumption assumption :
        assumptions.stream().sorted(Comparator.comparing(made -> made.sign() == 0)).toList()) {
      if (assumption.sign() != 0) {
        cases.add(() -> otherSign(new Assumption(assumption.quantity(), -assumption.sign())));
      }
      cases.add(() -> vanishing(assumption.quantity()));
    }
    return cases.stream()
        .limit(MOST)
        .flatMap(next -> next.get().flatMap(this::solved).stream())
        .toList();
  }

  private Optional<Case> otherSign(Assumption opposite) {
    if (opposite.quantity() instanceof Symbol parameter && opposite.sign() < 0) {
      // Parameters are taken as positive throughout, so the problem is solved for -a, and a put
      // back.
      Map<Symbol, Expr> mirror = Map.of(parameter, parameter.negate());
      return specialised(mirror)
          .map(special -> new Case(opposite.formula(), special, Map.of(), mirror));
    }
    Map<Expr, Integer> signs = Map.of(opposite.quantity(), opposite.sign());
    return Optional.of(new Case(opposite.formula(), problem, signs, Map.of()));
  }

  private Optional<Case> vanishing(Expr quantity) {
    for (Symbol parameter : quantity.symbols()) {
      Optional<Polynomial> line =
          Polynomial.in(quantity, parameter).filter(polynomial -> polynomial.degree() == 1);
      if (line.isPresent() && !(quantity instanceof Product)) {
        Expr value = line.get().coefficient(0).over(line.get().leading()).negate();
        return specialised(Map.of(parameter, value))
            .map(special -> new Case(Formula.equal(parameter, value), special, Map.of(), Map.of()));
      }
    }
    return Optional.empty();
  }

  /** The problem at a value of a parameter, unless that leaves it undefined or of lower order. */
  private Optional<Problem> specialised(Map<Symbol, Expr> value) {
    UnaryOperator<Condition> put =
        condition -> new Condition(Equations.put(value, condition.equation()), condition.bounded());
    return Tried.ifDefined(
            () ->
                new Problem(
                    Equations.put(value, problem.equation()),
                    problem.unknown(),
                    problem.variable(),
                    problem.conditions().stream().map(put).toList()))
        .filter(special -> Tried.passes(() -> Ode.of(special).order() == problem.order()))
        .filter(
            special -> special.conditions().stream().noneMatch(given -> given.values().isEmpty()));
  }

  private Optional<Sentence> solved(Case special) {
    Search search =
        new Search(special.problem(), problem.parameters(), methods, methods, special.signs());
    Outcome outcome = search.run();
    Set<Formula> premises = new LinkedHashSet<>(List.of(special.premise()));
    for (Assumption made : search.assumptions()) {
      Assumption meant = made.after(special.back());
      if (special.signs().getOrDefault(made.quantity(), 0) * made.sign() < 0) {
        return Optional.empty(); // the integrals took the usual sign after all
      } else if (meant.quantity() instanceof Symbol parameter
          && special.back().containsKey(parameter)
          && meant.sign() > 0) {
        return Optional.empty(); // a root in the equation itself needs the parameter to be positive
      }
      premises.add(meant.formula());
    }
    if (outcome instanceof Outcome.Solved solved) {
      List<Equation> solutions =
          Stream.concat(solved.solutions().stream(), solved.singular().stream())
              .map(found -> special.back().isEmpty() ? found : Equations.put(special.back(), found))
              .toList();
      return Optional.of(Sentence.of("If {}, then {}.", premises, solutions));
    }
    return outcome instanceof Outcome.NoSolution
        ? Optional.of(Sentence.of("If {}, there is no solution.", premises))
        : Optional.empty();
  }
}
