package dev.wronski.solve.series;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.Shape;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.SeriesOutcome.Kind;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.solve.series.Recurrence.Seed;
import dev.wronski.verify.SeriesVerifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Frobenius's method. A root r of the indicial polynomial, of multiplicity μ, gives the solutions
 * that start with tʳ, tʳ ln t, …, tʳ(ln t)^(μ−1), and in which no other solution's first term
 * occurs. For xy'' + y' + xy = 0 they are 1 − x²/4 + … and (1 − x²/4 + …) ln x + x²/4 − ….
 */
public final class Frobenius {
  private static final int MOST_LEADING_ZEROS = 100;

  /** The first term t^exponent (ln t)^log of a member of the basis. */
  record Start(Expr exponent, int log) {}

  final LocalEquation local;
  final List<Start> starts = new ArrayList<>();

  Frobenius(LocalEquation local) {
    if (local.kind() == Kind.IRREGULAR_SINGULAR) {
      throw new NoSeriesException("the point is an irregular singular point");
    }
    this.local = local;
    List<Expr> exponents = Exponents.of(local.q(0));
    if (local.kind() == Kind.ORDINARY) {
      Collections.reverse(exponents);
    }
    for (int i = 0; i < exponents.size(); i++) {
      Expr exponent = exponents.get(i);
      starts.add(new Start(exponent, Collections.frequency(exponents.subList(0, i), exponent)));
    }
  }

  /**
   * A whole basis of the homogeneous equation, substituted back, each member to so many terms. At
   * an ordinary point the members start with 1, t, t², …; at a singular one the larger exponents
   * come first. Parameters are taken to have no special values.
   *
   * @throws NoSeriesException if the point is irregular, or a coefficient has no Laurent series
   * @throws dev.wronski.algebra.LimitExceededException if it takes too much work
   * @throws dev.wronski.solve.DeadEndException if the exponents cannot be written down
   */
  public static List<TruncatedSeries> basis(LinearEquation equation, Centre centre, int terms) {
    SeriesSolver.requireTerms(terms);
    LinearEquation homogeneous = new LinearEquation(equation.coefficients(), Rational.ZERO);
    List<TruncatedSeries> basis = new Frobenius(LocalEquation.of(homogeneous, centre)).basis(terms);
    confirmed(new SeriesVerifier(homogeneous, centre).basis(basis));
    return basis;
  }

  /** The verifier's evidence, unless it speaks against the series. */
  static Evidence confirmed(Evidence evidence) {
    if (evidence == Evidence.REFUTED) {
      throw new NoSeriesException("the series found could not be confirmed by substitution");
    }
    return evidence;
  }

  List<Expr> exponents() {
    return starts.stream().map(Start::exponent).toList();
  }

  List<TruncatedSeries> basis(int terms) {
    return starts.stream().map(start -> member(start, terms)).toList();
  }

  TruncatedSeries member(Start start, int terms) {
    return Recurrence.run(
        local,
        start.exponent(),
        List.of(seed(start, start.exponent(), Rational.ONE)),
        false,
        terms);
  }

  /** The seed of a multiple of a member, in a series that starts at or below the member. */
  Seed seed(Start start, Expr lowest, Expr multiple) {
    return new Seed(
        Shape.wholePart(start.exponent()) - Shape.wholePart(lowest),
        start.log(),
        multiple.times(start.log() % 2 == 0 ? 1 : local.centre.direction()));
  }

  /** The exponents of the series that make up a particular solution: one for each shape. */
  List<Expr> forcedExponents() {
    Map<Expr, Integer> lowest = new LinkedHashMap<>();
    local
        .forcing()
        .parts()
        .forEach(
            (shape, series) ->
                lowest.merge(
                    shape.exponent(),
                    series.lowestPower(series.start() + MOST_LEADING_ZEROS) - local.shift,
                    Math::min));
    return lowest.entrySet().stream()
        .map(entry -> entry.getKey().plus(Rational.of(entry.getValue())))
        .toList();
  }

  /** The particular solution in which no first term of the basis occurs. */
  List<TruncatedSeries> particular(int terms) {
    return forcedExponents().stream()
        .map(exponent -> Recurrence.run(local, exponent, List.of(), true, terms))
        .toList();
  }
}
