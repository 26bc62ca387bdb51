package dev.wronski.solve.transseries;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Algebraic;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.problem.Problem;
import dev.wronski.verify.TransseriesVerifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * An equation with its denominators cleared.
 *
 * @param numerator what is set to zero, canonical
 * @param denominator what the equation was multiplied by
 */
record PolynomialEquation(Problem problem, Expr numerator, Expr denominator, DifferentialSum sum) {
  private static final int HIGHEST_ORDER = 8;
  private static final int HIGHEST_DEGREE = 30;
  private static final int HIGHEST_POWER = 1_000;

  /** The first part of the equation that keeps it from being polynomial, if there is one. */
  static Optional<Expr> offender(Problem problem) {
    Predicate<Expr> varies =
        node -> node.has(problem.variable()) || node.anyMatch(problem::isUnknown);
    return problem
        .equation()
        .difference()
        .canonical()
        .find(
            node ->
                varies.test(node)
                    && (node instanceof Call
                        || (node instanceof Power
                            && !(node.exponent() instanceof Rational power
                                && (power.isInteger() || node.base().equals(problem.variable()))))))
        .stream()
        .findFirst();
  }

  /** Clears an equation without an {@link #offender}. */
  static PolynomialEquation of(Problem problem, int omega) {
    if (problem.order() > HIGHEST_ORDER) {
      throw new LimitExceededException("the order is above " + HIGHEST_ORDER);
    }
    Expr difference = problem.equation().difference().canonical();
    Simplifier.Ratio ratio =
        difference.anyMatch(
                node ->
                    node instanceof Power
                        && !(node.base() instanceof Rational)
                        && node.exponent().coefficient().signum() < 0)
            ? Simplifier.ratio(difference)
            : new Simplifier.Ratio(difference, ONE);
    Expr numerator = Expansion.of(ratio.numerator());
    if (!NormalForm.provesZero(difference.times(ratio.denominator()).minus(numerator))) {
      throw new NoSeriesException("its denominators could not be cleared");
    }
    Map<List<Integer>, Puiseux> terms = new LinkedHashMap<>();
    for (Expr term : numerator.terms()) {
      List<Integer> powers = List.of();
      Rational exponent = ZERO;
      Algebraic coefficient = Algebraic.UNIT;
      for (Expr factor : term.factors()) {
        if (factor.base() instanceof Symbol symbol && problem.isUnknown(symbol)) {
          powers =
              DifferentialSum.raised(
                  powers, symbol.primes(), within(factor, HIGHEST_DEGREE).intValue());
        } else if (factor.base().equals(problem.variable())) {
          exponent = within(factor, HIGHEST_POWER).multiply(Rational.of(-omega));
        } else if (factor.has(problem.variable()) || factor.anyMatch(problem::isUnknown)) {
          throw new NoSeriesException("it could not be multiplied out");
        } else {
          coefficient = coefficient.times(Algebraic.of(factor));
        }
      }
      terms.merge(powers, Puiseux.term(omega, exponent, coefficient), Puiseux::plus);
    }
    DifferentialSum sum = new DifferentialSum(omega, terms);
    if (sum.order() < 0) {
      throw new NoSeriesException("the unknown cancels out");
    }
    return new PolynomialEquation(problem, numerator, Expansion.of(ratio.denominator()), sum);
  }

  private static Rational within(Expr power, int bound) {
    Rational exponent = (Rational) power.exponent();
    if (!exponent.floor().isIntegerWithin(bound) || exponent.denominator().bitLength() > 6) {
      throw new LimitExceededException(
          "a power of " + power.base() + " is above " + bound + " or has a denominator above 63");
    }
    return exponent;
  }

  /** The orders of the residual at each power of ψ₁; see {@link TransseriesVerifier}. */
  List<Rational> confirm(List<Puiseux> series, List<Puiseux> rates, List<Integer> highest) {
    return TransseriesVerifier.residualOrders(problem, numerator, series, rates, highest)
        .orElseThrow(() -> new IllegalStateException("a transseries failed its substitution"));
  }

  /** Whether no term of the denominator is left on this series. */
  boolean mayDivideByZero(Puiseux series) {
    return TransseriesVerifier.residualOrders(
            problem, denominator, List.of(series), List.of(), List.of())
        .isPresent();
  }
}
