package dev.wronski.solve.series;

import static dev.wronski.algebra.Function.SUM;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.SeriesOutcome.Kind;
import dev.wronski.problem.Step;
import dev.wronski.solve.working.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The series put into an equation whose coefficients are polynomials: its derivatives, a sum for
 * each term of the equation, and the same sums with their indices shifted to one power.
 */
record SubstitutedSums(LocalEquation local, Symbol y, SeriesLetters letters) {
  private static final int MOST_SUMS = 8;

  /** The term weight · t^power · y^(derivative) of the equation. */
  private record Term(Expr weight, int power, int derivative) {}

  /** The steps; none if a coefficient is no polynomial, or the sums would be too many to read. */
  List<Step> steps() {
    List<Term> terms = terms().orElse(List.of());
    if (terms.isEmpty() || terms.size() > MOST_SUMS) {
      return List.of();
    }
    Expr forcing = local.equation.forcing();
    Expr equation =
        Sum.asGiven(
            terms.stream()
                .map(
                    term ->
                        Written.product(
                            term.weight(),
                            power(Rational.of(term.power())),
                            y.withPrimes(term.derivative())))
                .toList());
    List<Step> steps = new ArrayList<>();
    steps.add(
        Step.of(
            Sentence.of(
                "Put these into {}, and take the powers of {} into the sums.",
                new Equation(equation, forcing),
                power(ONE)),
            Formula.equal(
                Sum.asGiven(terms.stream().map(term -> sum(term, 0)).toList()), forcing)));
    if (terms.stream().anyMatch(term -> shift(term) != 0)) {
      steps.add(
          Step.of(
              Sentence.of(
                  "Shift the index of each sum so that all have the power {}.", commonPower()),
              Formula.equal(
                  Sum.asGiven(terms.stream().map(term -> sum(term, shift(term))).toList()),
                  forcing)));
    }
    return steps;
  }

  /** The series and its derivatives. */
  List<Formula> derivatives() {
    return IntStream.rangeClosed(0, local.centre.point().isPresent() ? local.order() : 0)
        .mapToObj(k -> Formula.equal(y.withPrimes(k), sum(new Term(ONE, 0, k), 0)))
        .toList();
  }

  /** The power whose coefficient is the recurrence. */
  Expr commonPower() {
    return power(exponent(letters.n().plus(Rational.of(lead() + local.shift))));
  }

  /**
   * How far the newest coefficient of the recurrence is ahead of n: a(n + 2) at an ordinary point.
   */
  int lead() {
    return isOrdinary() ? local.order() : 0;
  }

  private boolean isOrdinary() {
    return local.kind() == Kind.ORDINARY;
  }

  private int shift(Term term) {
    return lead() + local.shift + term.derivative() - term.power();
  }

  private Optional<List<Term>> terms() {
    Symbol x = local.centre.variable();
    List<Term> terms = new ArrayList<>();
    for (int k = local.order(); k >= 0; k--) {
      Optional<Polynomial> inX = Polynomial.in(local.equation.coefficient(k), x);
      Optional<Polynomial> coefficient =
          local.centre.point().flatMap(point -> inX.map(p -> p.shifted(point.canonical())));
      if (coefficient.isEmpty()) {
        return Optional.empty();
      }
      for (int j = 0; j <= coefficient.get().degree(); j++) {
        if (!coefficient.get().coefficient(j).isZero()) {
          terms.add(new Term(coefficient.get().coefficient(j), j, k));
        }
      }
    }
    return Optional.of(terms);
  }

  /**
   * The term as a sum, with n + shift put for n. A power series loses its first terms to each
   * derivative.
   */
  private Expr sum(Term term, int shift) {
    Expr index = letters.n().plus(Rational.of(shift));
    Expr[] factors =
        IntStream.range(0, term.derivative())
            .mapToObj(k -> exponent(index.minus(Rational.of(k))))
            .toArray(Expr[]::new);
    Expr summand =
        Written.product(
            Written.product(factors),
            letters.coefficient(index),
            power(exponent(index.plus(Rational.of(term.power() - term.derivative())))));
    Expr first = Rational.of((isOrdinary() ? term.derivative() : 0) - shift);
    return Written.product(
        term.weight(), Call.asGiven(SUM, summand, letters.n(), first, Constant.INFINITY));
  }

  /** The exponent that goes with an index, in the order n + r − 1. */
  private Expr exponent(Expr index) {
    return isOrdinary() ? index : Written.sum(letters.n(), letters.r(), index.minus(letters.n()));
  }

  private Expr power(Expr exponent) {
    return exponent.isZero() ? ONE : local.centre.power(exponent);
  }
}
