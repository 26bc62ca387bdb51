package dev.wronski.solve.linear;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.HYPER;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.solve.Region;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Equations with three regular singular points in t = c·sᵏ, which transform to Gauss's. Then s²r +
 * 1/4 is a quadratic in t over (1 - t)², and its values at 0, 1 and ∞ give the differences λ, μ and
 * ν of the exponents there. Example: Legendre's equation.
 */
final class HypergeometricMethod implements InvariantMethod {
  private static final Symbol T = Symbol.of("power of the coordinate");

  /** t = scale·sᵏ, and s²r + 1/4 = quadratic(t)/(1 - t)². */
  private record Match(Coordinate coordinate, Rational k, Expr scale, Polynomial quadratic) {}

  @Override
  public String name() {
    return "hypergeometric";
  }

  @Override
  public Optional<Way<List<Expr>>> basis(Invariant form) {
    return Coordinate.first(form, HypergeometricMethod::match)
        .map(match -> sheet -> Optional.of(solve(form, match, sheet)));
  }

  private static Optional<Match> match(Coordinate coordinate) {
    Simplifier.Ratio ratio = Simplifier.ratio(coordinate.shape());
    List<Expr> exponents =
        Stream.of(ratio.numerator(), ratio.denominator())
            .flatMap(part -> Coordinate.powers(part).map(Map::keySet).orElse(Set.of(PI)).stream())
            .toList();
    if (!exponents.stream().allMatch(Rational.class::isInstance)
        || !ratio.denominator().has(Coordinate.S)) {
      return Optional.empty();
    }
    Rational k = Forms.content(exponents);
    Expr inT =
        ratio.numerator().over(ratio.denominator()).substitute(Coordinate.S, T.pow(k.reciprocal()));
    List<Polynomial> poles =
        RationalFunction.of(Simplifier.normal(inT), T)
            .map(shape -> List.copyOf(shape.denominator().factors().keySet()))
            .orElse(List.of());
    if (poles.size() != 1 || poles.get(0).degree() != 1 || poles.get(0).coefficient(0).isZero()) {
      return Optional.empty();
    }
    Expr scale =
        Simplifier.normal(poles.get(0).leading().over(poles.get(0).coefficient(0)).negate());
    Expr numerator = inT.substitute(T, T.over(scale)).times(ONE.minus(T).pow(2));
    return Polynomial.in(Simplifier.normal(numerator), T)
        .filter(quadratic -> quadratic.degree() <= 2)
        .map(quadratic -> new Match(coordinate, k, scale, quadratic));
  }

  private static List<Expr> solve(Invariant form, Match match, Worksheet sheet) {
    Coordinate coordinate = match.coordinate();
    Polynomial quadratic = match.quadratic().times(match.k().pow(-2).times(4));
    Expr lambda = Coordinate.root(quadratic.coefficient(0), sheet);
    Expr mu = Coordinate.root(Simplifier.normal(quadratic.at(ONE).plus(ONE)), sheet);
    Expr nu = Coordinate.root(quadratic.coefficient(2), sheet);
    Region region = regionOfConvergence(form.x(), match, sheet);
    Expr t = match.scale().times(coordinate.power(match.k(), region));
    Expr rest = Simplifier.simplify(ONE.minus(t));
    Expr c = ONE.plus(lambda);
    Expr a = Simplifier.normal(c.plus(mu).plus(nu).over(2));
    Expr b = Simplifier.normal(a.minus(nu));
    Expr atOne =
        Forms.eachFactor(
            Simplifier.factor(rest),
            part ->
                part.has(form.x())
                    ? part.base().pow(part.exponent().times(ONE.plus(mu)).over(2))
                    : ONE);
    Expr atZero = coordinate.factor(HALF.plus(match.k().times(lambda).over(2)), region, sheet);
    Expr factor = atZero.times(region.realPowers(atOne));
    coordinate.explain(
        "Gauss's hypergeometric",
        factor,
        t,
        v ->
            List.of(
                a.times(b).negate(), c.minus(a.plus(b).plus(ONE).times(v)), v.times(ONE.minus(v))),
        sheet);
    Expr second;
    if (!Forms.isWhole(lambda)) {
      sheet.assumeNotWhole(lambda);
      second =
          coordinate
              .power(match.k().times(lambda).negate(), region)
              .times(gauss(a.minus(lambda), b.minus(lambda), ONE.minus(lambda), t));
    } else if (region.value(t) < 0) {
      // The second solution at 0 has a logarithm; the one at infinity serves where t is negative.
      second =
          coordinate
              .power(match.k().times(a).negate(), region)
              .times(gauss(a, a.minus(lambda), ONE.plus(nu), t.pow(-1)));
    } else {
      second = gauss(a, b, ONE.plus(mu), rest);
    }
    return form.conclude(factor, List.of(gauss(a, b, c, t), second), region, sheet);
  }

  /** Next to the conditions, or else where t is ±1/2. */
  private static Region regionOfConvergence(Symbol x, Match match, Worksheet sheet) {
    Expr t = match.scale().times(match.coordinate().s().pow(match.k()));
    Region given = sheet.region(x);
    return given.value(t) < 1
        ? given
        : Stream.of(HALF, HALF.negate())
            .flatMap(value -> Isolation.solve(t.minus(value), x).stream())
            .map(Signs::roughly)
            .filter(Double::isFinite)
            .findFirst()
            .map(point -> new Region(x, point))
            .orElse(new Region(x, 0.01));
  }

  private static Expr gauss(Expr a, Expr b, Expr c, Expr t) {
    return HYPER.of(new Tuple(List.of(a, b)), new Tuple(List.of(c)), t);
  }
}
