package dev.wronski.verify.series;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.ExactScalars;
import dev.wronski.algebra.series.LogSeries;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.Shape;
import dev.wronski.problem.Evidence;
import dev.wronski.verify.identity.Identity;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A finite sum of terms c·tʳ·(ln t)ᵏ about a centre, the dominant ones first. None is zero. */
public record TermList(NavigableMap<Place, Expr> terms) {
  /** Exponents that are closer than this are one. */
  static final double CLOSE = 1e-9;

  /** Where a term stands: its power of t, and of the logarithm. */
  public record Place(Shape shape, int whole, double power) implements Comparable<Place> {
    @Override
    public int compareTo(Place other) {
      return Math.abs(power - other.power) > CLOSE
          ? Double.compare(power, other.power)
          : Integer.compare(other.shape.log(), shape.log());
    }

    /** The term with the coefficient 1, written in x. */
    public Expr monomial(Centre centre) {
      return SeriesClaim.term(centre, shape, whole);
    }
  }

  /**
   * The terms of a canonical formula.
   *
   * @throws NoSeriesException unless it is such a finite sum, with real exponents
   */
  public static TermList of(Expr formula, Centre centre) {
    NavigableMap<Place, Expr> terms = new TreeMap<>();
    LogSeries.of(new ExactScalars(), formula, centre)
        .parts()
        .forEach(
            (shape, series) -> {
              double start = Signs.roughly(shape.exponent());
              if (!series.isFinite() || Double.isNaN(start)) {
                throw new NoSeriesException("it is no finite sum of real powers");
              }
              for (int k = series.start(); k <= series.end(); k++) {
                terms.merge(new Place(shape, k, start + k), series.coefficient(k), Expr::plus);
              }
            });
    terms.values().removeIf(TermList::isZero);
    return new TermList(terms);
  }

  /**
   * Whether a coefficient is zero.
   *
   * @throws LimitExceededException if that cannot be told
   */
  public static boolean isZero(Expr coefficient) {
    Evidence zero =
        coefficient instanceof Rational
            ? (coefficient.isZero() ? Evidence.PROVED : Evidence.REFUTED)
            : new Identity(List.of(), ONE).of(coefficient, ZERO);
    if (zero == Evidence.UNDECIDED) {
      throw new LimitExceededException("a coefficient could not be evaluated precisely enough");
    }
    return Identity.holds(zero);
  }

  public boolean isEmpty() {
    return terms.isEmpty();
  }

  public Place first() {
    return terms.firstKey();
  }

  public Expr at(Place place) {
    return terms.getOrDefault(place, ZERO);
  }

  /** This minus a multiple of another. */
  TermList minus(Expr multiple, TermList other) {
    NavigableMap<Place, Expr> rest = new TreeMap<>(terms);
    other.terms.forEach(
        (place, value) ->
            rest.put(place, Simplifier.normal(at(place).minus(multiple.times(value)))));
    rest.values().removeIf(TermList::isZero);
    return new TermList(rest);
  }

  /** How many terms there are through a power. */
  long countThrough(double power) {
    return terms.keySet().stream().filter(place -> place.power() <= power + CLOSE).count();
  }

  /** Whether a term of the same series follows this place, so that a gap there claims a zero. */
  boolean goesPast(Place place) {
    return terms.tailMap(place, true).keySet().stream()
        .anyMatch(later -> later.shape().equals(place.shape()));
  }
}
