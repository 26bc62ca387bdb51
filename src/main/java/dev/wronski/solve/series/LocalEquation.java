package dev.wronski.solve.series;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.ExactScalars;
import dev.wronski.algebra.series.Expander;
import dev.wronski.algebra.series.LogSeries;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.PowerSeries;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.SeriesOutcome.Kind;
import dev.wronski.solve.working.Written;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A linear equation by what it does to a power of the local variable: it takes tˢ to t^(s +
 * shift)·(Q₀(s) + Q₁(s)t + Q₂(s)t² + …). Q₀ is the indicial polynomial.
 */
final class LocalEquation {
  final Centre centre;
  final ExactScalars scalars = new ExactScalars();
  final LinearEquation equation;
  final int shift;
  private final List<PowerSeries<Expr>> coefficients;
  private final List<Polynomial> fallingPowers = new ArrayList<>(List.of(Polynomial.of(ONE)));
  private final List<Polynomial> known = new ArrayList<>();

  private LocalEquation(LinearEquation equation, Centre centre) {
    this.centre = centre;
    this.equation = equation;
    Expander<Expr> expander = new Expander<>(scalars, centre);
    coefficients = equation.coefficients().stream().map(expander::of).toList();
    shift = coefficients.get(order()).valuation() - centre.direction() * order();
    for (int k = 0; k < order(); k++) {
      fallingPowers.add(
          fallingPowers
              .get(k)
              .times(Polynomial.of(Rational.of(-k), Rational.of(centre.direction()))));
    }
  }

  /**
   * The equation about the centre.
   *
   * @throws NoSeriesException if a coefficient has no Laurent series there
   */
  static LocalEquation of(LinearEquation equation, Centre centre) {
    try {
      return new LocalEquation(cleared(equation, centre.variable()), centre);
    } catch (NoSeriesException perhapsInCommonFactor) {
      return new LocalEquation(cleared(equation.monic(), centre.variable()), centre);
    }
  }

  /** Without polynomial denominators, so that rational coefficients give a finite recurrence. */
  private static LinearEquation cleared(LinearEquation equation, Symbol x) {
    Map<Expr, Rational> denominators = new LinkedHashMap<>();
    for (Expr coefficient : equation.coefficients()) {
      if (RationalFunction.isRational(coefficient, x)) {
        for (Expr factor : Simplifier.factor(coefficient).factors()) {
          if (factor.has(x) && factor.exponent() instanceof Rational power && power.signum() < 0) {
            denominators.merge(factor.base(), power.negate(), Rational::max);
          }
        }
      }
    }
    if (denominators.isEmpty()) {
      return equation;
    }
    Expr common =
        Expr.product(
            denominators.entrySet().stream().map(d -> d.getKey().pow(d.getValue())).toList());
    return new LinearEquation(
        equation.coefficients().stream()
            .map(
                c ->
                    RationalFunction.isRational(c, x)
                        ? Simplifier.normal(c.times(common))
                        : c.times(common))
            .toList(),
        equation.forcing().times(common));
  }

  int order() {
    return equation.order();
  }

  LogSeries<Expr> forcing() {
    return LogSeries.of(scalars, equation.forcing(), centre);
  }

  /** The power of t in the k-th coefficient that contributes to Q₀. */
  private int base(int k) {
    return shift + centre.direction() * k;
  }

  Polynomial q(int j) {
    while (known.size() <= j) {
      Polynomial sum = Polynomial.of();
      for (int k = 0; k <= order(); k++) {
        Expr coefficient = coefficients.get(k).coefficient(base(k) + known.size());
        sum = coefficient.isZero() ? sum : sum.plus(fallingPowers.get(k).times(coefficient));
      }
      known.add(sum);
    }
    return known.get(j);
  }

  /** An index beyond which every Q is zero, if there is one. */
  OptionalInt reach() {
    return coefficients.stream().allMatch(PowerSeries::isFinite)
        ? IntStream.rangeClosed(0, order()).map(k -> coefficients.get(k).end() - base(k)).max()
        : OptionalInt.empty();
  }

  /** A derivative whose coefficient breaks Fuchs's condition, if the point is irregular. */
  OptionalInt offender() {
    return IntStream.range(0, order())
        .filter(k -> !coefficients.get(k).vanishesBelow(base(k)))
        .max();
  }

  /** What the k-th coefficient contributes to Qⱼ, as a multiple of s(s − 1)…(s − k + 1). */
  Expr contribution(int k, int j) {
    return coefficients.get(k).coefficient(base(k) + j);
  }

  /** The first terms of the series of the k-th coefficient. */
  Expr expansion(int k, int terms) {
    int first = coefficients.get(k).valuation();
    return Written.sum(
        IntStream.range(first, first + terms)
            .mapToObj(
                j ->
                    Written.product(
                        coefficients.get(k).coefficient(j),
                        j == 0 ? ONE : centre.power(Rational.of(j))))
            .toArray(Expr[]::new));
  }

  /** The first coefficient that is not zero in the series of the k-th coefficient. */
  Expr leadingCoefficient(int k) {
    return coefficients.get(k).coefficient(coefficients.get(k).valuation());
  }

  /** At an ordinary point none of 1, t, …, tⁿ⁻¹ is taken to a lower power than tⁿ is. */
  Kind kind() {
    if (offender().isPresent()) {
      return Kind.IRREGULAR_SINGULAR;
    }
    for (int m = 0; m < order(); m++) {
      for (int j = 0; j < order() - m; j++) {
        if (!scalars.of(q(j).at(Rational.of(m))).isZero()) {
          return Kind.REGULAR_SINGULAR;
        }
      }
    }
    return Kind.ORDINARY;
  }
}
