package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.piecewise.Linear;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.spectral.Regime.Threshold;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The regimes of equations whose general solution the solver has to find. */
record SolvedRegimes(EigenProblem problem, Solver solver) {
  /**
   * Where μ = √|λ| scales the arguments of the solutions, as it does for Bessel's equation, or for
   * a string of two materials.
   */
  Optional<Regimes> scaled() {
    LinearEquation equation = problem.boundary().equation();
    Expr weight =
        equation.coefficient(0).derivative(problem.letter()).times(problem.boundary().leading());
    Expr inside = problem.left().plus(width().times(Rational.of(37, 97)));
    int sign = problem.premises().usualSign(weight.substitute(problem.x(), inside));
    if (sign == 0) {
      return Optional.empty();
    }
    Threshold threshold = new Threshold(problem, ZERO, Rational.of(sign), width());
    return Optional.of(threshold.where(1, 2, this::basis))
        .filter(above -> !above.basis().isEmpty() && isScaled(new Tuple(above.basis())))
        .flatMap(
            above ->
                of(threshold.where(-1, 2, this::basis), threshold.where(0, 2, this::basis), above));
  }

  private boolean isScaled(Expr basis) {
    Symbol mu = problem.mu();
    return basis.find(node -> node instanceof Call && node.has(mu)).stream()
        .map(Call.class::cast)
        .allMatch(
            call ->
                !call.at(ONE).has(mu)
                    && Tried.passes(() -> call.argument().substitute(mu, ZERO).isZero()));
  }

  /**
   * Where the characteristic roots are linear in λ, as −1 and −λ are for y'' + y' + λ(y' + y) = 0.
   * The form of the solutions changes only where the roots meet.
   */
  Optional<Regimes> shifted() {
    Symbol lambda = problem.letter();
    Assumptions assumptions = new Assumptions();
    boolean isSolved = !general(lambda, assumptions).isEmpty();
    List<Assumption> made =
        assumptions.made().stream().filter(one -> one.quantity().has(lambda)).toList();
    Optional<Linear> meeting = Linear.of(made.isEmpty() ? lambda : made.get(0).quantity(), lambda);
    if (!isSolved
        || made.size() > 1
        || made.stream().anyMatch(one -> one.sign() != 0)
        || meeting.isEmpty()) {
      return Optional.empty();
    }
    Threshold threshold =
        new Threshold(problem, meeting.get().reaches(ZERO).negate(), ONE, width());
    return of(
        threshold.where(-1, 1, this::basis),
        threshold.where(0, 1, this::basis),
        threshold.where(1, 1, this::basis));
  }

  private static Optional<Regimes> of(Regime... cases) {
    return Optional.of(new Regimes(List.of(), List.of(cases)))
        .filter(regimes -> regimes.cases().stream().noneMatch(regime -> regime.basis().isEmpty()));
  }

  private Expr width() {
    return problem.right().minus(problem.left());
  }

  /** A basis for this value of λ; nothing if the solver finds none. */
  List<Expr> basis(Expr value) {
    return Switches.occurIn(at(value).equation().difference().canonical(), problem.x())
        ? acrossLayers(value)
        : general(value, new Assumptions());
  }

  private Problem at(Expr value) {
    Problem general = problem.boundary().problem();
    return general.with(
        Equations.put(problem.letter(), value, general.equation()), general.conditions());
  }

  private List<Expr> general(Expr value, Assumptions assumptions) {
    Problem special = at(value);
    if (!(solver.generalSolution(special, assumptions) instanceof Outcome.Solved solved)) {
      return List.of();
    }
    Expr family = problem.boundary().withoutBars(solved.solutions().get(0).right().canonical());
    return family.symbols().stream()
        .filter(letter -> !letter.equals(problem.x()) && !special.parameters().contains(letter))
        .map(family::derivative)
        .toList();
  }

  /** The solutions that start as cos μx and sin μx do, carried across the junctions. */
  private List<Expr> acrossLayers(Expr value) {
    Problem special = problem.withAssumed(new Assumption(problem.mu(), 1).addedTo(at(value)));
    List<Expr> basis = new ArrayList<>();
    for (int unit = 0; unit < 2; unit++) {
      List<Condition> start = new ArrayList<>();
      for (int k = 0; k < 2; k++) {
        Expr given =
            new Condition.Value(special.unknown().withPrimes(k), problem.left()).expression();
        start.add(
            new Condition(
                new Equation(
                    given,
                    k != unit ? ZERO : k == 1 && value.has(problem.mu()) ? problem.mu() : ONE)));
      }
      Problem initial =
          new Problem(
              special.equation(),
              special.unknown(),
              problem.x(),
              start,
              special.assumptions(),
              Interval.between(problem.left(), problem.right()));
      if (!(solver.solve(initial, Optional.of("piecewise")) instanceof Outcome.Solved solved)) {
        return List.of();
      }
      basis.add(solved.solutions().get(0).right().canonical());
    }
    return basis;
  }
}
