package dev.wronski.solve.algebraic;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Π fᵢ^nᵢ · exp(g/h), where the fᵢ and h are Darboux polynomials. D multiplies it by its cofactor,
 * Σ nᵢKᵢ + D(g/h), which is linear in the exponents and in g.
 *
 * @param powers each curve with its exponent, which is not zero
 */
record DarbouxFunction(Map<Bivariate, Rational> powers, Bivariate g, Bivariate h) {
  private static final int HIGHEST_DENOMINATOR = 12;

  /** By how much the degree of g may exceed that of h. */
  private static final int EXCESS = 4;

  /**
   * A first integral made of these curves, or else an integrating factor. The first has the
   * cofactor 0, and the second has minus the divergence.
   */
  static Optional<DarbouxFunction> search(VectorField field, List<Bivariate> curves) {
    Optional<DarbouxFunction> factor = Optional.empty();
    for (Bivariate h : denominators(curves)) {
      Optional<DarbouxFunction> found = withDenominator(field, curves, h);
      if (found.isPresent() && found.get().cofactor(field).isZero()) {
        return found;
      }
      factor = factor.or(() -> found);
    }
    return factor;
  }

  /** Powers of all the curves together, of the lines together, and of each curve. */
  private static List<Bivariate> denominators(List<Bivariate> curves) {
    Bivariate all = product(curves.stream());
    Bivariate lines = product(curves.stream().filter(curve -> curve.degree() == 1));
    List<Bivariate> denominators = new ArrayList<>(List.of(Bivariate.ONE));
    for (int power = 1; power <= 4; power++) {
      for (Bivariate base : Stream.concat(Stream.of(all, lines), curves.stream()).toList()) {
        boolean covered = !base.equals(all) && all.degree() * power <= HIGHEST_DENOMINATOR;
        if (!covered && base.degree() * power <= HIGHEST_DENOMINATOR && power != 3) {
          denominators.add(base.pow(power));
        }
      }
    }
    return denominators.stream().distinct().toList();
  }

  static Bivariate product(Stream<Bivariate> factors) {
    return factors.reduce(Bivariate.ONE, Bivariate::times);
  }

  /** Multiplied by h, the cofactor is h·Σ nᵢKᵢ + Dg − K_h·g. */
  private static Optional<DarbouxFunction> withDenominator(
      VectorField field, List<Bivariate> curves, Bivariate h) {
    Bivariate cofactorOfH = field.cofactor(h).orElseThrow();
    // Adding a multiple of h to g changes nothing, so g does without the leading term of h.
    Bidegree leading = h.terms().lastKey();
    List<Bidegree> monomials =
        Bidegree.upTo(Math.max(h.degree() + EXCESS, field.degree() + 1)).stream()
            .filter(monomial -> !monomial.equals(leading))
            .toList();
    List<Bivariate> columns = new ArrayList<>();
    curves.forEach(curve -> columns.add(field.cofactor(curve).orElseThrow().times(h)));
    monomials.stream()
        .map(Bivariate::of)
        .forEach(term -> columns.add(field.derive(term).minus(cofactorOfH.times(term))));
    columns.add(field.divergence().times(h));
    return LinearRelation.among(columns)
        .map(
            weights -> {
              int count = Math.min(curves.size(), weights.size());
              Map<Bivariate, Rational> powers = new TreeMap<>();
              for (int i = 0; i < count; i++) {
                powers.put(curves.get(i), weights.get(i));
              }
              powers.values().removeIf(Rational::isZero);
              Bivariate g =
                  Bivariate.of(
                      monomials,
                      weights.subList(count, Math.min(weights.size(), columns.size() - 1)));
              Bivariate common = g.gcd(h);
              return new DarbouxFunction(
                  powers, g.over(common).orElseThrow(), h.over(common).orElseThrow());
            });
  }

  Bivariate cofactor(VectorField field) {
    Bivariate sum =
        field.derive(g).minus(field.cofactor(h).orElseThrow().times(g)).over(h).orElseThrow();
    for (Map.Entry<Bivariate, Rational> power : powers.entrySet()) {
      sum = sum.plus(field.cofactor(power.getKey()).orElseThrow().times(power.getValue()));
    }
    return sum;
  }

  boolean hasWholePowers() {
    return powers.values().stream().allMatch(Rational::isInteger);
  }

  Expr expression(VectorField field) {
    List<Expr> factors = new ArrayList<>(List.of(EXP.of(exponent(field))));
    powers.forEach((curve, power) -> factors.add(field.expanded(curve).pow(power)));
    return Expr.product(factors);
  }

  /** The logarithm of the absolute value, which is real on both sides of every curve. */
  Expr logarithm(VectorField field) {
    List<Expr> terms = new ArrayList<>(List.of(exponent(field)));
    powers.forEach((curve, power) -> terms.add(LOG.of(ABS.of(field.expanded(curve))).times(power)));
    return Expr.sum(terms);
  }

  /** The power of this function whose exponents are coprime whole numbers. */
  DarbouxFunction withWholePowers() {
    Rational unit = powers.values().stream().reduce(Rational.ZERO, Rational::commonMeasure);
    if (unit.isZero()) {
      return this;
    }
    Map<Bivariate, Rational> whole = new TreeMap<>(powers);
    whole.replaceAll((curve, power) -> power.divide(unit));
    return new DarbouxFunction(whole, g.times(unit.reciprocal()), h);
  }

  private Expr exponent(VectorField field) {
    return field.shortest(g.primitive()).times(g.content()).over(field.shortest(h));
  }
}
