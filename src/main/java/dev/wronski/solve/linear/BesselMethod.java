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
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Region;
import dev.wronski.solve.Way;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Equations that transform to Airy's or Bessel's. If s²r + 1/4 = A + Bsᵏ, then z is √s times a
 * Bessel function of order 2√A/k at 2√|B| s^(k/2)/k. Example: y'' + x³y = 0 has √x
 * J_(±1/5)(2x^(5/2)/5).
 */
final class BesselMethod implements BasisMethod {
  private static final int HIGHEST_ELEMENTARY_ORDER = 8;

  @Override
  public String name() {
    return "bessel";
  }

  @Override
  public Optional<Way<List<Expr>>> basis(Ode ode, LinearEquation monic) {
    return Invariant.of(ode, monic)
        .filter(form -> form.r().has(ode.x()))
        .flatMap(
            form ->
                airy(form)
                    .or(
                        () ->
                            Coordinate.candidates(form)
                                .flatMap(coordinate -> bessel(form, coordinate).stream())
                                .findFirst()));
  }

  private static Optional<Way<List<Expr>>> airy(Invariant form) {
    return Polynomial.in(form.r(), form.x())
        .filter(line -> line.degree() == 1)
        .map(
            line ->
                sheet -> {
                  Region region = sheet.region(form.x());
                  Expr factor = form.factor(region, sheet);
                  Symbol z = form.explain(factor, sheet);
                  int sign =
                      line.leading().has(Constant.I) ? 1 : sheet.assumptions().sign(line.leading());
                  Expr argument =
                      Simplifier.simplify(
                          line.leading()
                              .times(sign)
                              .pow(Rational.of(1, 3))
                              .times(sign)
                              .times(line.monic().at(form.x())));
                  Symbol t = argument.equals(form.x()) ? form.x() : sheet.letter("t", "s");
                  sheet.step(
                      t.equals(form.x())
                          ? Sentence.of("This is Airy's equation.")
                          : Sentence.of(
                              "In the variable {} this is Airy's equation.",
                              new Equation(t, argument)),
                      Formula.equal(z.withPrimes(2), t.times(z)));
                  return Optional.of(
                      form.conclude(
                          factor,
                          List.of(AIRY_AI.of(argument), AIRY_BI.of(argument)),
                          region,
                          sheet));
                });
  }

  private static Optional<Way<List<Expr>>> bessel(Invariant form, Coordinate coordinate) {
    return Coordinate.powers(coordinate.shape())
        .filter(powers -> powers.size() == (powers.containsKey(ZERO) ? 2 : 1))
        .map(
            powers ->
                sheet -> {
                  Expr k =
                      powers.keySet().stream()
                          .filter(power -> !power.isZero())
                          .findFirst()
                          .orElseThrow();
                  Expr size = k instanceof Rational number ? number.abs() : k;
                  Expr order =
                      Simplifier.simplify(
                          Coordinate.root(powers.getOrDefault(ZERO, ZERO), sheet)
                              .times(2)
                              .over(size));
                  Region region = sheet.region(form.x());
                  // Where s is negative, its size is the coordinate, and an odd power changes sign.
                  boolean mirrored =
                      region.value(coordinate.s()) < 0
                          && k instanceof Rational whole
                          && whole.isInteger()
                          && whole.numerator().testBit(0);
                  Expr b = requireNonNull(powers.get(k)).times(mirrored ? -1 : 1);
                  int sign = sheet.assumptions().sign(b);
                  Expr power = region.positive(coordinate.power(k.over(2), region));
                  Expr argument =
                      Simplifier.simplify(b.times(sign).sqrt().times(2).over(size)).times(power);
                  Expr factor =
                      form.factor(region, sheet)
                          .times(coordinate.scale())
                          .times(coordinate.power(HALF, region));
                  Symbol w = sheet.letter("w", "u");
                  Symbol t = argument.equals(form.x()) ? form.x() : sheet.letter("t", "s");
                  List<Equation> changes =
                      Stream.of(new Equation(form.y(), factor.times(w)), new Equation(t, argument))
                          .filter(
                              change ->
                                  !change.left().equals(change.right())
                                      && !change.right().equals(w))
                          .toList();
                  Symbol unknown = factor.equals(ONE) ? form.y() : w;
                  sheet.step(
                      Sentence.of(
                          "{} {} equation of order {}.",
                          changes.isEmpty()
                              ? "This is"
                              : Sentence.of("Put {}. That gives", changes),
                          sign < 0 ? "Bessel's" : "the modified Bessel",
                          order),
                      Formula.equal(
                          new LinearEquation(
                                  List.of(t.pow(2).times(-sign).minus(order.pow(2)), t, t.pow(2)),
                                  ZERO)
                              .applyTo(unknown),
                          ZERO));
                  return Optional.of(
                      form.conclude(factor, pair(order, argument, sign), region, sheet));
                });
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
    if (order instanceof Rational fraction && !fraction.isInteger()) {
      return Stream.of(order, order.negate())
          .map(signed -> (sign < 0 ? BESSEL_J : BESSEL_I).of(signed, t))
          .toList();
    }
    return List.of(
        (sign < 0 ? BESSEL_J : BESSEL_I).of(order, t),
        (sign < 0 ? BESSEL_Y : BESSEL_K).of(order, t));
  }
}
