package dev.wronski.solve.linear;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.solve.Region;
import dev.wronski.solve.Worksheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
record Coordinate(Expr s, Expr shape, Expr scale) {
  static final Symbol S = Symbol.of("local coordinate");

  /** The coordinates worth trying: from each pole or centre of symmetry, and between two poles. */
  static Stream<Coordinate> candidates(Invariant form) {
    Symbol x = form.x();
    Set<Expr> poles = new LinkedHashSet<>();
    Set<Expr> centres = new LinkedHashSet<>(List.of(ZERO));
    List<Expr> bases = new ArrayList<>(List.of(form.r()));
    form.r()
        .find(node -> node instanceof Power && node.has(x))
        .forEach(power -> bases.add(power.base()));
    for (Expr base : bases) {
      Polynomial.in(base, x)
          .filter(polynomial -> polynomial.degree() > 0)
          .ifPresent(
              polynomial -> {
                Expr centre =
                    Simplifier.normal(
                        polynomial
                            .coefficient(polynomial.degree() - 1)
                            .over(polynomial.leading().times(-polynomial.degree())));
                centres.add(centre);
                if (polynomial.degree() == 1 && !base.equals(form.r())) {
                  poles.add(centre);
                }
              });
    }
    if (poles.size() == 2) {
      centres.add(Expr.sum(List.copyOf(poles)).over(2));
    }
    Stream<Coordinate> shifts = centres.stream().map(a -> of(form, x.minus(a), S.plus(a), ONE));
    Stream<Coordinate> ratios =
        poles.size() > 3
            ? Stream.empty()
            : poles.stream()
                .flatMap(
                    a ->
                        poles.stream()
                            .filter(b -> !b.equals(a))
                            .map(
                                b ->
                                    of(
                                        form,
                                        x.minus(a).over(x.minus(b)),
                                        b.times(S).minus(a).over(S.minus(ONE)),
                                        x.minus(b))));
    return Stream.concat(shifts, ratios);
  }

  private static Coordinate of(Invariant form, Expr s, Expr inverse, Expr scale) {
    Expr shape =
        form.r()
            .substitute(form.x(), inverse)
            .times(inverse.derivative(S).times(S).pow(2))
            .plus(Rational.of(1, 4));
    return new Coordinate(s, Simplifier.normal(shape), scale);
  }

  /** A sum of powers of s as its coefficients by exponent; empty if it is something else. */
  static Optional<Map<Expr, Expr>> powers(Expr sum) {
    Map<Expr, Expr> powers = new LinkedHashMap<>();
    for (Map.Entry<Expr, Expr> term : Expansion.collect(sum, factor -> factor.has(S)).entrySet()) {
      List<Expr> factors = term.getKey().equals(ONE) ? List.of() : term.getKey().factors();
      if (!factors.stream()
          .allMatch(factor -> factor.base().equals(S) && !factor.exponent().has(S))) {
        return Optional.empty();
      }
      powers.put(
          factors.isEmpty() ? ZERO : term.getKey().exponent(), Simplifier.normal(term.getValue()));
    }
    return Optional.of(powers);
  }

  /** A power of the coordinate, written so that it is real in the region. */
  Expr power(Expr exponent, Region region) {
    return exponent instanceof Rational whole && whole.isInteger()
        ? s.pow(exponent)
        : Expr.product(
            s.factors().stream()
                .map(
                    factor -> region.positive(factor.base()).pow(factor.exponent().times(exponent)))
                .toList());
  }

  /** A square root of a constant, imaginary if the constant is negative. */
  static Expr root(Expr constant, Worksheet sheet) {
    int plain = constant.has(Constant.I) ? 1 : Signs.of(Simplifier.factor(constant));
    int sign = plain != 0 ? plain : sheet.assumptions().sign(constant);
    return Simplifier.simplify(constant.times(sign).sqrt()).times(sign < 0 ? Constant.I : ONE);
  }
}
