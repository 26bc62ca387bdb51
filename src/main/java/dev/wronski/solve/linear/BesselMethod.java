package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.AIRY_AI;
import static dev.wronski.algebra.Function.AIRY_BI;
import static dev.wronski.algebra.Function.BESSEL_I;
import static dev.wronski.algebra.Function.BESSEL_J;
import static dev.wronski.algebra.Function.BESSEL_K;
import static dev.wronski.algebra.Function.BESSEL_Y;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.Region;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Equations that transform to Airy's or Bessel's. If s²r + 1/4 = A + Bsᵏ, then z is √s times a
 * Bessel function of order 2√A/k at 2√|B| s^(k/2)/k. Example: y'' + x³y = 0 has √x
 * J_(±1/5)(2x^(5/2)/5).
 */
final class BesselMethod implements InvariantMethod {
  private static final int HIGHEST_ELEMENTARY_ORDER = 8;

  @Override
  public String name() {
    return "bessel";
  }

  @Override
  public Optional<Way<List<Expr>>> basis(Invariant form) {
    if (!form.r().has(form.x())) {
      return Optional.empty();
    }
    Optional<Polynomial> line = Polynomial.in(form.r(), form.x()).filter(r -> r.degree() == 1);
    return line.isPresent()
        ? Optional.of(
            sheet -> form.solve(sheet, z -> Optional.of(airy(z, form.x(), line.get(), sheet))))
        : Coordinate.first(form, BesselMethod::match);
  }

  private static Optional<Way<List<Expr>>> match(Coordinate coordinate) {
    return Coordinate.powers(coordinate.shape())
        .filter(powers -> powers.size() == (powers.containsKey(ZERO) ? 2 : 1))
        .map(powers -> sheet -> Optional.of(bessel(coordinate, powers, sheet)));
  }

  private static List<Expr> airy(Symbol z, Symbol x, Polynomial line, Worksheet sheet) {
    int sign = line.leading().has(Constant.I) ? 1 : sheet.assumptions().sign(line.leading());
    Expr rate = line.leading().times(sign).pow(Rational.of(1, 3)).times(sign);
    Expr argument = Simplifier.simplify(rate.times(line.monic().at(x)));
    Symbol t = argument.equals(x) ? x : sheet.letter("t", "s");
    Sentence lead =
        t.equals(x)
            ? Sentence.of("This")
            : Sentence.of("In the variable {} this", new Equation(t, argument));
    sheet.explain("{} is Airy's equation.", lead).show(z.withPrimes(2), t.times(z));
    return List.of(AIRY_AI.of(argument), AIRY_BI.of(argument));
  }

  private static List<Expr> bessel(Coordinate coordinate, Map<Expr, Expr> powers, Worksheet sheet) {
    Invariant form = coordinate.form();
    Expr k = powers.keySet().stream().filter(power -> !power.isZero()).findFirst().orElseThrow();
    Expr size = k instanceof Rational number ? number.abs() : k;
    Expr root = Coordinate.root(powers.getOrDefault(ZERO, ZERO), sheet);
    Expr order = Simplifier.simplify(root.times(2).over(size));
    Region region = sheet.region(form.x());
    // Where s is negative, its size is the coordinate, and an odd power changes sign.
    boolean mirrored =
        region.value(coordinate.s()) < 0 && Forms.isWhole(k) && !Forms.isWhole(k.over(2));
    Expr b = requireNonNull(powers.get(k)).times(mirrored ? -1 : 1);
    int sign = sheet.assumptions().sign(b);
    Expr power = region.positive(coordinate.power(k.over(2), region));
    Expr argument = Simplifier.simplify(b.times(sign).sqrt().times(2).over(size)).times(power);
    Expr factor = coordinate.factor(HALF, region, sheet);
    Symbol w = sheet.letter("w", "u");
    Symbol t = argument.equals(form.x()) ? form.x() : sheet.letter("t", "s");
    List<Equation> changes =
        Stream.of(new Equation(form.y(), factor.times(w)), new Equation(t, argument))
            .filter(change -> !change.left().equals(change.right()) && !change.right().equals(w))
            .toList();
    List<Expr> coefficients = List.of(t.pow(2).times(-sign).minus(order.pow(2)), t, t.pow(2));
    Expr left = new LinearEquation(coefficients, ZERO).applyTo(factor.equals(ONE) ? form.y() : w);
    sheet
        .explain(
            "{} {} equation of order {}.",
            changes.isEmpty() ? "This is" : Sentence.of("Put {}. That gives", changes),
            sign < 0 ? "Bessel's" : "the modified Bessel",
            order)
        .show(left, ZERO);
    return form.conclude(factor, pair(order, argument, sign), region, sheet);
  }

  private static List<Expr> pair(Expr order, Expr t, int sign) {
    if (order.minus(HALF) instanceof Rational n && n.isIntegerWithin(HIGHEST_ELEMENTARY_ORDER)) {
      Symbol u = Coordinate.S;
      return (sign < 0 ? Stream.of(COS.of(u), SIN.of(u)) : Stream.of(EXP.of(u), EXP.of(u.negate())))
          .map(
              wave -> {
                // Rayleigh's formula: t^(n + 1/2) (d/(t dt))^n applied to wave/t.
                Expr spherical = wave.over(u);
                for (int k = 0; k < n.intValue(); k++) {
                  spherical = Expansion.of(spherical.derivative(u).over(u));
                }
                return spherical.times(u.pow(order)).substitute(u, t);
              })
          .toList();
    }
    Expr first = (sign < 0 ? BESSEL_J : BESSEL_I).of(order, t);
    return order instanceof Rational fraction && !fraction.isInteger()
        ? List.of(first, (sign < 0 ? BESSEL_J : BESSEL_I).of(order.negate(), t))
        : List.of(first, (sign < 0 ? BESSEL_Y : BESSEL_K).of(order, t));
  }
}
