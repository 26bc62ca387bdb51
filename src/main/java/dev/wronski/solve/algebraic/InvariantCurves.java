package dev.wronski.solve.algebraic;

import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariateInterpolation;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariateSquareFreeFactorization;
import dev.wronski.algebra.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Collects Darboux polynomials: the irreducible f over the rationals that divide Df.
 *
 * <p>A curve made of certain monomials is invariant only if it divides their Wronskian, the
 * extactic determinant. That is too long to expand, so it is restricted to a line modulo a prime.
 * Where it vanishes together with its derivative along the solutions, an invariant curve crosses
 * the line, and the power series of the solution through that point gives the curve.
 */
final class InvariantCurves {
  /** A crossing is visible only modulo some primes, as a root need not exist. */
  private static final int MOST_PRIMES = 10;

  private static final int MOST_POINTS = 600;

  private final VectorField field;
  private final NavigableSet<Bivariate> curves = new TreeSet<>();
  private int pointsLeft = 2500;

  /** Starts with the lines along the axes, which divide P or Q. */
  InvariantCurves(VectorField field) {
    this.field = field;
    addFactorsOf(field.p());
    addFactorsOf(field.q());
  }

  /** Those found so far, lowest first. */
  List<Bivariate> found() {
    return List.copyOf(curves);
  }

  void addFactorsOf(Bivariate f) {
    f.factors().keySet().stream()
        .filter(factor -> field.cofactor(factor).isPresent())
        .forEach(curves::add);
  }

  /** Looks for curves made of these monomials, which must hold no rational first integral. */
  void search(List<Bidegree> monomials) {
    int growth = Math.max(field.q().degreeInY(), field.p().degreeInY() - 1);
    int points =
        1 + monomials.stream().mapToInt(Bidegree::y).sum() + growth * (pairs(monomials.size()) + 2);
    for (var primes = field.primes().limit(MOST_PRIMES).iterator();
        primes.hasNext() && points <= Math.min(MOST_POINTS, pointsLeft); ) {
      pointsLeft -= points;
      Prime prime = primes.next();
      Trajectories solutions = new Trajectories(field, prime, monomials);
      List<UnivariatePolynomialZp64> crossings = crossings(solutions, prime, points);
      Bivariate conjugates = Bivariate.ONE;
      for (UnivariatePolynomialZp64 crossing : crossings) {
        if (crossing.degree() == 1 && isNew(crossing, solutions)) {
          long height = prime.ring().negate(prime.ring().divide(crossing.cc(), crossing.lc()));
          Optional<Bivariate> curve =
              solutions.curveThrough(height).map(weights -> polynomial(monomials, weights));
          if (curve.isPresent()
              && !lift(curve.get(), prime)
              && !divides(crossing, solutions.onLine(conjugates))) {
            conjugates = conjugates.times(curve.get());
          }
        }
      }
      // A curve with irrational coefficients lifts only together with its conjugates.
      lift(conjugates, prime);
      if (crossings.stream().noneMatch(crossing -> isNew(crossing, solutions))) {
        return;
      }
    }
  }

  private static int pairs(int n) {
    return n * (n - 1) / 2;
  }

  private boolean isNew(UnivariatePolynomialZp64 crossing, Trajectories solutions) {
    return Stream.concat(Stream.of(field.q()), curves.stream())
        .noneMatch(known -> divides(crossing, solutions.onLine(known)));
  }

  private static boolean divides(UnivariatePolynomialZp64 factor, UnivariatePolynomialZp64 f) {
    return UnivariateDivision.remainder(f, factor, true).isZero();
  }

  private static Bivariate polynomial(List<Bidegree> monomials, long[] residues) {
    return Bivariate.of(monomials, Arrays.stream(residues).mapToObj(Rational::of).toList());
  }

  /** Adds the curve over the rationals that this one stands for, if there is one. */
  private boolean lift(Bivariate curve, Prime prime) {
    NavigableMap<Bidegree, Rational> terms = curve.terms();
    Optional<Bivariate> lifted =
        ModularImage.of(terms.values().stream().mapToLong(prime::residue).toArray(), prime)
            .fractions()
            .map(fractions -> Bivariate.of(List.copyOf(terms.keySet()), fractions))
            .filter(candidate -> field.cofactor(candidate).isPresent());
    lifted.ifPresent(this::addFactorsOf);
    return lifted.isPresent();
  }

  /** The irreducible common factors of the determinant and its derivative, on the line. */
  private List<UnivariatePolynomialZp64> crossings(Trajectories solutions, Prime prime, int count) {
    IntegersZp64 ring = prime.ring();
    UnivariatePolynomialZp64 q = solutions.onLine(field.q());
    long[] heights = IntStream.range(0, count).mapToLong(k -> solutions.randomHeight()).toArray();
    long[] determinants = new long[count];
    long[] derivatives = new long[count];
    for (int k = 0; k < count; k++) {
      List<long[]> columns = solutions.columns(heights[k]);
      int n = columns.size();
      long[] last = prime.lastMinors(columns);
      long qThere = q.evaluate(heights[k]);
      determinants[k] = ring.multiply(last[n - 1], ring.powMod(qThere, pairs(n)));
      derivatives[k] = ring.multiply(last[n], ring.powMod(qThere, pairs(n) + 2L));
    }
    UnivariatePolynomialZp64 common =
        UnivariateGCD.PolynomialGCD(
            UnivariateInterpolation.interpolateNewton(ring, heights, determinants),
            UnivariateInterpolation.interpolateNewton(ring, heights, derivatives));
    List<UnivariatePolynomialZp64> factors = new ArrayList<>();
    if (!common.isConstant()) {
      UnivariateFactorization.Factor(UnivariateSquareFreeFactorization.SquareFreePart(common))
          .forEach(factors::add);
    }
    factors.removeIf(UnivariatePolynomialZp64::isConstant);
    return factors;
  }
}
