package dev.wronski.solve.linear;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.Region;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A Möbius coordinate s that puts singular points of z'' = rz at 0 and ∞. In it the equation is
 * again of that form, for z·√s', and powers of s are what Bessel's, Whittaker's and Gauss's
 * equations need.
 *
 * @param s the coordinate in terms of x
 * @param shape s²r̃(s) + 1/4 in the symbol {@link #S}, where r̃ is the new invariant; its value at
 *     a regular singular point 0 is the square of half the difference of the exponents
 * @param scale 1/√s', up to a constant
 */
record Coordinate(Invariant form, Expr s, Expr shape, Expr scale) {
  static final Symbol S = Symbol.of("local coordinate");

  /** What the test makes of the first coordinate that it accepts. */
  static <T> Optional<T> first(Invariant form, Function<Coordinate, Optional<T>> test) {
    return candidates(form).flatMap(coordinate -> test.apply(coordinate).stream()).findFirst();
  }

  /** The coordinates worth trying: from each pole or centre of symmetry, and between two poles. */
  private static Stream<Coordinate> candidates(Invariant form) {
    Symbol x = form.x();
    Set<Expr> poles = new LinkedHashSet<>();
    Set<Expr> centres = new LinkedHashSet<>(List.of(ZERO));
    List<Expr> bases = new ArrayList<>(List.of(form.r()));
    form.r()
        .find(node -> node instanceof Power && node.has(x))
        .forEach(power -> bases.add(power.base()));
    for (Expr base : bases) {
      Polynomial p = Polynomial.in(base, x).orElse(Polynomial.of());
      if (p.degree() > 0) {
        Expr centre =
            Simplifier.normal(p.coefficient(p.degree() - 1).over(p.leading().times(-p.degree())));
        centres.add(centre);
        if (p.degree() == 1 && !base.equals(form.r())) {
          poles.add(centre);
        }
      }
    }
    if (poles.size() == 2) {
      centres.add(Expr.sum(List.copyOf(poles)).over(2));
    }
    Stream<Coordinate> shifts = centres.stream().map(a -> of(form, x.minus(a), S.plus(a), ONE));
    Stream<Coordinate> ratios =
        poles.stream()
            .flatMap(a -> poles.stream().filter(b -> !b.equals(a)).map(b -> between(form, a, b)));
    return poles.size() > 3 ? shifts : Stream.concat(shifts, ratios);
  }

  /** The coordinate that takes a to 0 and b to ∞. */
  private static Coordinate between(Invariant form, Expr a, Expr b) {
    Symbol x = form.x();
    return of(
        form, x.minus(a).over(x.minus(b)), b.times(S).minus(a).over(S.minus(ONE)), x.minus(b));
  }

  private static Coordinate of(Invariant form, Expr s, Expr inverse, Expr scale) {
    Expr shape =
        form.r()
            .substitute(form.x(), inverse)
            .times(inverse.derivative(S).times(S).pow(2))
            .plus(Rational.of(1, 4));
    return new Coordinate(form, s, Simplifier.normal(shape), scale);
  }

  /** A sum of powers of s as its coefficients by exponent; empty if it is something else. */
  static Optional<Map<Expr, Expr>> powers(Expr sum) {
    Optional<Map<Expr, Expr>> powers = Forms.powers(sum, S);
    powers.ifPresent(found -> found.replaceAll((power, weight) -> Simplifier.normal(weight)));
    return powers;
  }

  /**
   * The factor by which y differs from w, if the unknown in this coordinate is a power of s times
   * w.
   */
  Expr factor(Expr exponent, Region region, Worksheet sheet) {
    return form.factor(region, sheet).times(scale).times(power(exponent, region));
  }

  /**
   * Writes down that y = factor·w and a new variable give a named equation.
   *
   * @param coefficients those of w, w' and w'', given the letter for the new variable
   */
  void explain(
      String name,
      Expr factor,
      Expr value,
      Function<Symbol, List<Expr>> coefficients,
      Worksheet sheet) {
    Symbol w = sheet.letter("w", "u");
    Symbol t = sheet.letter("t", "s");
    List<Equation> changes =
        List.of(new Equation(form.y(), factor.times(w)), new Equation(t, value));
    sheet
        .explain("Put {}. That gives " + name + " equation.", changes)
        .show(new LinearEquation(coefficients.apply(t), ZERO).applyTo(w), ZERO);
  }

  /** A power of the coordinate, written so that it is real in the region. */
  Expr power(Expr exponent, Region region) {
    return Forms.isWhole(exponent)
        ? s.pow(exponent)
        : Forms.eachFactor(
            s, part -> region.positive(part.base()).pow(part.exponent().times(exponent)));
  }

  /** A square root of a constant, imaginary if the constant is negative. */
  static Expr root(Expr constant, Worksheet sheet) {
    int plain = constant.has(Constant.I) ? 1 : Signs.of(Simplifier.factor(constant));
    int sign = plain != 0 ? plain : sheet.assumptions().sign(constant);
    return Simplifier.simplify(constant.times(sign).sqrt()).times(sign < 0 ? Constant.I : ONE);
  }
}
