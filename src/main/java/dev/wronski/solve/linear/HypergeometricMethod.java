package dev.wronski.solve.linear;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.HYPER;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Region;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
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
final class HypergeometricMethod implements BasisMethod {
  private static final Symbol T = Symbol.of("power of the coordinate");

  /** t = scale·sᵏ, and s²r + 1/4 = quadratic(t)/(1 - t)². */
  private record Match(Coordinate coordinate, Rational k, Expr scale, Polynomial quadratic) {}

  @Override
  public String name() {
    return "hypergeometric";
  }

  @Override
  public Optional<Way<List<Expr>>> basis(Ode ode, LinearEquation monic) {
    return Invariant.of(ode, monic)
        .flatMap(
            form ->
                Coordinate.candidates(form)
                    .flatMap(coordinate -> match(coordinate).stream())
                    .findFirst()
                    .map(match -> sheet -> Optional.of(basis(form, match, sheet))));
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
    Rational k = exponents.stream().map(Rational.class::cast).reduce(ZERO, Rational::commonMeasure);
    Expr inT =
        ratio.numerator().over(ratio.denominator()).substitute(Coordinate.S, T.pow(k.reciprocal()));
    return RationalFunction.of(Simplifier.normal(inT), T)
        .flatMap(
            shape -> {
              List<Polynomial> factors = List.copyOf(shape.denominator().factors().keySet());
              if (factors.size() != 1
                  || factors.get(0).degree() != 1
                  || factors.get(0).coefficient(0).isZero()) {
                return Optional.empty();
              }
              Expr scale =
                  Simplifier.normal(
                      factors.get(0).leading().over(factors.get(0).coefficient(0)).negate());
              return Polynomial.in(
                      Simplifier.normal(
                          inT.substitute(T, T.over(scale)).times(ONE.minus(T).pow(2))),
                      T)
                  .filter(quadratic -> quadratic.degree() <= 2)
                  .map(quadratic -> new Match(coordinate, k, scale, quadratic));
            });
  }

  private static List<Expr> basis(Invariant form, Match match, Worksheet sheet) {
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
        region.realPowers(
            Expr.product(
                Simplifier.factor(rest).factors().stream()
                    .filter(part -> part.has(form.x()))
                    .map(part -> part.base().pow(part.exponent().times(ONE.plus(mu)).over(2)))
                    .toList()));
    Expr factor =
        form.factor(region, sheet)
            .times(coordinate.scale())
            .times(coordinate.power(HALF.plus(match.k().times(lambda).over(2)), region))
            .times(atOne);
    Symbol w = sheet.letter("w", "u");
    Symbol variable = sheet.letter("t", "s");
    sheet.step(
        Sentence.of(
            "Put {} and {}. That gives Gauss's hypergeometric equation.",
            new Equation(form.y(), factor.times(w)),
            new Equation(variable, t)),
        Formula.equal(
            new LinearEquation(
                    List.of(
                        a.times(b).negate(),
                        c.minus(a.plus(b).plus(ONE).times(variable)),
                        variable.times(ONE.minus(variable))),
                    ZERO)
                .applyTo(w),
            ZERO));
    Expr second;
    if (!(lambda instanceof Rational whole && whole.isInteger())) {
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
