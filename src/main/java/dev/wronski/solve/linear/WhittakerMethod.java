package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.HYPER;
import static dev.wronski.algebra.Function.HYPER_U;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Tuple;
import dev.wronski.solve.Region;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Equations that transform to Kummer's confluent hypergeometric one. If s²r + 1/4 = A + Bsᵏ + Cs²ᵏ,
 * then with t = 2√C sᵏ/k and μ = √A/k, z is s^(1/2 + kμ) e^(-t/2) ₁F₁(1/2 + μ + B/(2k√C); 1 + 2μ;
 * t). Example: xy'' + (1/2 - x)y' = y/3 has ₁F₁(1/3; 1/2; x).
 */
final class WhittakerMethod implements InvariantMethod {
  @Override
  public String name() {
    return "confluent-hypergeometric";
  }

  @Override
  public Optional<Way<List<Expr>>> basis(Invariant form) {
    return Coordinate.first(form, WhittakerMethod::match);
  }

  private static Optional<Way<List<Expr>>> match(Coordinate coordinate) {
    Map<Expr, Expr> powers = Coordinate.powers(coordinate.shape()).orElse(Map.of());
    return powers.keySet().stream()
        .filter(k -> powers.size() == (powers.containsKey(ZERO) ? 3 : 2))
        .filter(k -> !k.isZero() && powers.containsKey(k.times(2)))
        .findFirst()
        .map(k -> sheet -> Optional.of(solve(coordinate, powers, k, sheet)));
  }

  private static List<Expr> solve(
      Coordinate coordinate, Map<Expr, Expr> powers, Expr k, Worksheet sheet) {
    Invariant form = coordinate.form();
    Region region = sheet.region(form.x());
    Expr size = k instanceof Rational number ? number.abs() : k;
    Expr mu =
        Simplifier.simplify(Coordinate.root(powers.getOrDefault(ZERO, ZERO), sheet).over(size));
    Expr rate = Coordinate.root(requireNonNull(powers.get(k.times(2))), sheet);
    Expr t = Simplifier.simplify(rate.times(2).over(size)).times(coordinate.power(k, region));
    Expr kappa = Simplifier.normal(requireNonNull(powers.get(k)).over(rate.times(size).times(2)));
    Expr a = Simplifier.normal(HALF.plus(mu).plus(kappa));
    Expr b = Simplifier.normal(ONE.plus(mu.times(2)));
    Expr factor =
        coordinate.factor(HALF.plus(k.times(mu)), region, sheet).times(EXP.of(t.over(-2)));
    coordinate.explain("Kummer's", factor, t, v -> List.of(a.negate(), b.minus(v), v), sheet);
    boolean logarithmic = Forms.isWhole(b);
    if (!logarithmic) {
      sheet.assumeNotWhole(b);
    }
    Expr second =
        logarithmic
            ? HYPER_U.of(a, b, t)
            : coordinate
                .power(k.times(mu).times(-2), region)
                .times(kummer(a.minus(b).plus(ONE), TWO.minus(b), t));
    return form.conclude(factor, List.of(kummer(a, b, t), second), region, sheet);
  }

  private static Expr kummer(Expr a, Expr b, Expr t) {
    return HYPER.of(new Tuple(List.of(a)), new Tuple(List.of(b)), t);
  }
}
