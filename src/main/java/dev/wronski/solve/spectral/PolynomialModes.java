package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Function.HYPER;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.green.BoundaryProblem;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Legendre's, Chebyshev's and Jacobi's equations σy'' + τy' + λcy = 0, where σ is quadratic and τ
 * linear. A solution that is regular at both zeros of σ is a polynomial, and its leading term xᵈ
 * demands cλ = −d(d − 1)σ''/2 − dτ'. On half of a symmetric interval, a condition at the middle
 * picks the even or the odd ones.
 */
record PolynomialModes(EigenProblem problem) {
  Optional<Candidates> find(Census census) {
    BoundaryProblem boundary = problem.boundary();
    Symbol x = problem.x();
    Symbol lambda = problem.letter();
    Expr last = boundary.equation().coefficient(0);
    Expr factor = Simplifier.normal(last.over(lambda));
    if (boundary.order() != 2
        || !boundary.isBoundedAt(1)
        || factor.has(x)
        || factor.has(lambda)
        || factor.isZero()) {
      return Optional.empty();
    }
    Optional<Polynomial> sigma =
        Polynomial.in(boundary.leading(), x)
            .filter(p -> p.degree() == 2 && Simplifier.isZero(p.at(problem.right())));
    Optional<Polynomial> tau =
        Polynomial.in(boundary.equation().coefficient(1), x)
            .filter(p -> p.degree() == 1 && !p.at(x).has(lambda));
    return sigma.isEmpty() || tau.isEmpty()
        ? Optional.empty()
        : degree(sigma.get(), tau.get())
            .flatMap(degree -> found(sigma.get(), tau.get(), factor, degree, census));
  }

  /** The degree of the n-th eigenfunction: n, 2n or 2n − 1. */
  private Optional<Expr> degree(Polynomial sigma, Polynomial tau) {
    Expr n = problem.index();
    Expr left = problem.left();
    if (problem.boundary().isBoundedAt(0)) {
      return Optional.of(n).filter(all -> Simplifier.isZero(sigma.at(left)));
    }
    List<Expr> weights = problem.boundary().rowsOfValues().get(0).weights().get(0);
    boolean isMiddle =
        Simplifier.isZero(sigma.derivative().at(left)) && Simplifier.isZero(tau.at(left));
    return isMiddle && weights.contains(ZERO)
        ? Optional.of(n.times(2).minus(weights.get(0).isZero() ? ZERO : ONE))
        : Optional.empty();
  }

  private Optional<Candidates> found(
      Polynomial sigma, Polynomial tau, Expr factor, Expr degree, Census census) {
    Expr right = problem.right();
    Expr steepness = sigma.derivative().at(right);
    Expr upper = Simplifier.normal(tau.leading().over(sigma.leading())).plus(degree).minus(ONE);
    Expr scale = Simplifier.normal(sigma.leading().negate().over(factor));
    Expr place = Simplifier.factor(right.minus(problem.x()).times(sigma.leading()).over(steepness));
    Expr function =
        HYPER.of(
            new Tuple(List.of(degree.negate(), upper)),
            new Tuple(List.of(Simplifier.normal(tau.at(right).over(steepness)))),
            place);
    Modes.Sequence family =
        new Modes.Sequence(
            problem.index(),
            degree instanceof Sum ? 1 : 0,
            Simplifier.factor(scale.times(degree).times(upper)),
            List.of(function));
    int direction = problem.premises().usualSign(scale);
    ModeWording wording =
        new ModeWording(problem.shown(), problem.asked().unknown(), problem.x(), problem.index());
    List<Step> steps =
        List.of(
            Step.of(
                Sentence.of(
                    "The solution that is regular at {} is a hypergeometric series. It meets the"
                        + " other condition only if the series ends, so it is a polynomial, of the"
                        + " degree {}. Its leading term fixes {}.",
                    new Equation(problem.x(), right),
                    degree,
                    problem.shown())),
            new Step(wording.heading(family), wording.formulas(family)));
    return census
        .byZeros(counted(), List.of(family), direction)
        .map(
            completeness ->
                new Candidates(
                    List.of(family), direction, completeness, List.of(examples(family)), steps));
  }

  /** Where both y and y' are to be bounded, as for Chebyshev's equation, it is y' that tells. */
  private Problem counted() {
    Problem inLambda = problem.boundary().problem();
    Map<Expr, Condition> strictest = new LinkedHashMap<>();
    Stream.concat(
            inLambda.conditions().stream(),
            problem.asked().conditions().stream().filter(Condition::bounded))
        .sorted(Comparator.comparingInt(condition -> condition.values().get(0).function().primes()))
        .forEach(condition -> strictest.put(condition.values().get(0).point(), condition));
    return inLambda.with(inLambda.equation(), List.copyOf(strictest.values()));
  }

  private static Sentence examples(Modes.Sequence family) {
    return Sentence.of(
        "The eigenfunctions are polynomials, of which the first are {}.",
        IntStream.range(0, 3)
            .mapToObj(k -> family.at(family.first() + k).functions().get(0))
            .toList());
  }
}
