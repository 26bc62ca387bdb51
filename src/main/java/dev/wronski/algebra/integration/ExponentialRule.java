package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.CI;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EI;
import static dev.wronski.algebra.Function.ERF;
import static dev.wronski.algebra.Function.ERFI;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.FRESNEL_C;
import static dev.wronski.algebra.Function.FRESNEL_S;
import static dev.wronski.algebra.Function.SI;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.RationalFunction.Part;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * A rational function times an exponential, or times sines and cosines. What is not the derivative
 * of something of the same kind is left to erf, Ei, Si, Ci or a Fresnel integral.
 */
record ExponentialRule(ToIntFunction<Expr> signs) implements Rule {
  private static final int MOST_SHAPES = 40;

  @Override
  public Optional<Expr> integrate(Expr f, Symbol x, Rest rest) {
    Expr other =
        Expr.product(
            f.factors().stream()
                .filter(factor -> !RationalFunction.isRational(factor, x))
                .toList());
    if (other.equals(ONE) || f instanceof Sum) {
      return Optional.empty();
    } else if (!(other instanceof Call call && (call.is(EXP) || call.is(SIN) || call.is(COS)))) {
      // Products and powers of sines and cosines become sums.
      return QuasiPolynomial.of(other, x)
          .map(waves -> Expansion.of(waves.at(x)))
          .filter(sum -> !sum.equals(other))
          .flatMap(
              sum ->
                  rest.integrate(
                      Expr.sum(sum.terms().stream().map(f.over(other)::times).toList()), x));
    }
    Call call = (Call) other;
    Optional<Polynomial> u = Polynomial.in(call.argument(), x);
    return RationalFunction.of(f.over(call), x)
        .flatMap(
            r -> {
              if (u.filter(line -> line.degree() == 1).isPresent()) {
                return withPoles(call, u.get(), r, x, rest);
              }
              return call.is(EXP)
                  ? matched(call, r, x)
                  : u.flatMap(angle -> fresnel(call, angle, r, x));
            });
  }

  private Optional<Expr> withPoles(
      Call call, Polynomial u, RationalFunction r, Symbol x, Rest rest) {
    List<Part> parts = r.partialFractions();
    if (parts.stream().anyMatch(part -> part.factor().degree() > 1)) {
      return call.is(EXP) ? matched(call, r, x) : Optional.empty();
    }
    List<Expr> terms = new ArrayList<>();
    for (Part part : parts) {
      Expr weight =
          part.numerator().coefficient(0).times(part.factor().leading().pow(-part.power()));
      terms.add(weight.times(pole(call, u, part.factor().monic(), part.power(), x)));
    }
    return rest.integrate(r.polynomialPart().at(x).times(call), x).map(Expr.sum(terms)::plus);
  }

  /** ∫ g/(x - a)ᵏ by parts, where g is a constant times the exponential, sine or cosine of u. */
  private Expr pole(Expr g, Polynomial u, Polynomial factor, int power, Symbol x) {
    Expr distance = factor.at(x);
    if (power > 1) {
      return pole(g.derivative(x), u, factor, power - 1, x)
          .minus(g.times(distance.pow(1L - power)))
          .over(power - 1L);
    }
    Expr place = factor.coefficient(0).negate();
    Expr z = Expansion.of(u.coefficient(1).times(distance));
    Expr value = g.substitute(x, place);
    if (g.factors().stream().anyMatch(part -> part.is(EXP) && part.has(x))) {
      return value.times(EI.of(z));
    }
    return value
        .times(CI.of(z))
        .plus(g.derivative(x).substitute(x, place).over(u.coefficient(1)).times(SI.of(z)));
  }

  /**
   * ∫ r·e^u = q·e^u + λ·erf + μ·Ei(u), where the rational q has no poles but r's; the coefficients
   * are matched.
   */
  private Optional<Expr> matched(Call exponential, RationalFunction r, Symbol x) {
    Expr u = exponential.argument();
    List<Expr> shapes = r.shapes(x, 2);
    if (!RationalFunction.isRational(u, x) || shapes.size() > MOST_SHAPES) {
      return Optional.empty();
    }
    // Each antiderivative, with its derivative over e^u.
    Map<Expr, Expr> basic = new LinkedHashMap<>();
    shapes.forEach(
        q -> basic.put(q.times(exponential), q.derivative(x).plus(q.times(u.derivative(x)))));
    Polynomial.in(u, x)
        .filter(quadratic -> quadratic.degree() == 2)
        .ifPresent(quadratic -> basic.put(gaussian(quadratic, x), ONE));
    Expr varying = Expr.sum(Expansion.of(u).terms().stream().filter(term -> term.has(x)).toList());
    basic.put(
        EXP.of(Simplifier.normal(u.minus(varying))).times(EI.of(varying)),
        varying.derivative(x).over(varying));
    return Ansatz.combination(basic, r.at(x), x);
  }

  /** ∫ e^u for a quadratic u, by completing the square. */
  private Expr gaussian(Polynomial u, Symbol x) {
    Expr a = u.leading();
    int sign = signs.applyAsInt(a);
    Expr scale = Simplifier.simplify(a.times(sign).sqrt());
    Expr z = Simplifier.simplify(scale.times(x.plus(u.coefficient(1).over(a.times(2)))));
    return EXP.of(Simplifier.normal(Rule.discriminant(u).over(a.times(-4))))
        .times(PI.sqrt())
        .times((sign > 0 ? ERFI : ERF).of(z))
        .over(scale.times(2));
  }

  private Optional<Expr> fresnel(Call call, Polynomial u, RationalFunction r, Symbol x) {
    if (r.at(x).has(x)
        || u.degree() != 2
        || u.lowestPower() != 2
        || signs.applyAsInt(u.leading()) < 0) {
      return Optional.empty();
    }
    Expr scale = Simplifier.simplify(u.leading().times(2).over(PI).sqrt());
    return Optional.of(
        r.at(x).times((call.is(SIN) ? FRESNEL_S : FRESNEL_C).of(scale.times(x))).over(scale));
  }
}
