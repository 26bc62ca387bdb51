package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Function.ASIN;
import static dev.wronski.algebra.Function.ASINH;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** Rational functions of x and the square root of a quadratic Q, written as r(x) + s(x)/√Q. */
record QuadraticRoots(ToIntFunction<Expr> signs) implements Rule {
  @Override
  public Optional<Expr> integrate(Expr f, Symbol x, Rest rest) {
    Predicate<Expr> isRoot =
        node ->
            node.has(x)
                && node.exponent() instanceof Rational power
                && power.denominator().equals(BigInteger.TWO);
    List<Expr> radicands = f.find(isRoot).stream().map(Expr::base).distinct().toList();
    if (radicands.size() != 1) {
      return Optional.empty();
    }
    Expr radicand = radicands.get(0);
    Symbol w = rest.fresh();
    Expr g = f.rewrite(node -> isRoot.test(node) ? w.pow(node.exponent().times(2)) : node);
    Optional<Polynomial> quadratic = Polynomial.in(radicand, x).filter(q -> q.degree() == 2);
    if (quadratic.isEmpty()
        || !RationalFunction.isRational(g, x)
        || !RationalFunction.isRational(g, w)) {
      return Optional.empty();
    }
    Expr mirrored = g.substitute(w, w.negate());
    Expr even =
        Simplifier.normal(
            Simplifier.normal(g.plus(mirrored).over(2)).substitute(w, radicand.sqrt()));
    Expr odd =
        Simplifier.normal(
            Simplifier.normal(g.minus(mirrored).times(w).over(2)).substitute(w, radicand.sqrt()));
    return RationalFunction.of(odd, x)
        .flatMap(s -> overRoot(s, quadratic.get(), radicand.sqrt(), x))
        .flatMap(result -> rest.integrate(even, x).map(result::plus))
        .or(() -> euler(g, w, quadratic.get(), x, rest));
  }

  /**
   * Euler's substitution t = √Q + √a·x, for a positive leading coefficient a, makes everything
   * rational.
   */
  private Optional<Expr> euler(Expr g, Symbol w, Polynomial q, Symbol x, Rest rest) {
    if (signs.applyAsInt(q.leading()) < 0) {
      return Optional.empty();
    }
    Symbol t = rest.fresh();
    Expr scale = q.leading().sqrt();
    Expr inT =
        t.pow(2).minus(q.coefficient(0)).over(q.coefficient(1).plus(scale.times(t).times(2)));
    Expr rational =
        g.substitute(Map.of(x, inT, w, t.minus(scale.times(inT)))).times(inT.derivative(t));
    return rest.integrate(Simplifier.normal(rational), t)
        .map(result -> result.substitute(t, q.at(x).sqrt().plus(scale.times(x))));
  }

  /**
   * ∫ s/√Q = a(x)√Q + λ∫dx/√Q + Σ μ∫dx/((x - p)√Q), with a rational; the coefficients are matched.
   */
  private Optional<Expr> overRoot(RationalFunction s, Polynomial q, Expr root, Symbol x) {
    List<Expr> shapes = s.shapes(x, -1);
    // Each antiderivative that is not algebraic, with its derivative times √Q.
    Map<Expr, Expr> basic = new LinkedHashMap<>(Map.of(reciprocal(q, root, x), ONE));
    for (Polynomial factor : s.denominator().factors().keySet()) {
      if (factor.degree() == 1 && !q.divide(factor).remainder().isZero()) {
        basic.put(
            pole(q, root, factor.monic().coefficient(0).negate(), x), factor.monic().at(x).pow(-1));
      }
    }
    shapes.forEach(
        shape ->
            basic.put(
                shape.times(root),
                shape
                    .derivative(x)
                    .times(q.at(x))
                    .plus(shape.times(q.derivative().at(x)).over(2))));
    return Ansatz.combination(basic, s.at(x), x);
  }

  private Expr reciprocal(Polynomial q, Expr root, Symbol x) {
    int sign = signs.applyAsInt(q.leading());
    Expr scale = Simplifier.simplify(q.leading().times(sign).sqrt());
    Expr slope = q.derivative().at(x);
    if (sign < 0) {
      return ASIN.of(Simplifier.simplify(slope.negate().over(Rule.discriminant(q).sqrt())))
          .over(scale);
    }
    Expr discriminant = Rule.discriminant(q);
    return (signs.applyAsInt(discriminant) < 0
                && q.coefficients().stream().allMatch(c -> c.symbols().isEmpty())
            ? ASINH.of(Simplifier.simplify(slope.over(discriminant.negate().sqrt())))
            : Rule.logAbs(Expansion.of(slope.over(scale.times(2))).plus(root)))
        .over(scale);
  }

  /** ∫ dx/((x - p)√Q). */
  private Expr pole(Polynomial q, Expr root, Expr place, Symbol x) {
    Polynomial local = q.shifted(place);
    Expr distance = x.minus(place);
    int sign = signs.applyAsInt(local.coefficient(0));
    Expr scale = Simplifier.simplify(local.coefficient(0).times(sign).sqrt());
    Expr line =
        Expansion.of(
            local.coefficient(0).plus(local.coefficient(1).times(distance).over(2)).over(scale));
    if (sign > 0) {
      return Rule.logAbs(line.plus(root).over(distance)).over(scale).negate();
    }
    return line.has(x)
        ? ATAN.of(line.over(root)).over(scale)
        : ATAN.of(root.over(scale)).over(scale);
  }
}
