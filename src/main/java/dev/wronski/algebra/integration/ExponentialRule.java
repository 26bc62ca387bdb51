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
import static dev.wronski.algebra.Rational.TWO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.RationalFunction.Part;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A rational function times an exponential, a sine or a cosine. Integration by parts lowers each
 * pole and each power until erf, Ei, Si, Ci or a Fresnel integral is left, or nothing.
 */
final class ExponentialRule implements Rule {
  @Override
  public Optional<Expr> integrate(Expr f, Symbol x, Rest rest) {
    List<Expr> others =
        f.factors().stream().filter(factor -> !RationalFunction.isRational(factor, x)).toList();
    if (others.size() != 1
        || !(others.get(0) instanceof Call call
            && (call.is(EXP) || call.is(SIN) || call.is(COS)))) {
      return Optional.empty();
    }
    return Polynomial.in(call.argument(), x)
        .flatMap(
            u ->
                RationalFunction.of(f.over(call), x)
                    .flatMap(
                        r -> {
                          if (u.degree() == 1) {
                            return withPoles(call, u, r, x, rest);
                          }
                          return u.degree() == 2 && r.denominator().degree() == 0
                              ? quadratic(call, u, r.polynomialPart(), x)
                              : Optional.empty();
                        }));
  }

  private static Optional<Expr> withPoles(
      Call call, Polynomial u, RationalFunction r, Symbol x, Rest rest) {
    List<Part> parts = r.partialFractions();
    if (parts.stream().anyMatch(part -> part.factor().degree() > 1)) {
      return Optional.empty();
    }
    List<Expr> terms = new ArrayList<>();
    for (Part part : parts) {
      Polynomial monic = part.factor().monic();
      Expr weight =
          part.numerator().coefficient(0).times(part.factor().leading().pow(-part.power()));
      terms.add(weight.times(pole(call, u, monic, part.power(), x)));
    }
    return rest.integrate(r.polynomialPart().at(x).times(call), x).map(Expr.sum(terms)::plus);
  }

  /** ∫ g/(x - a)ᵏ, where g is a constant times the exponential, sine or cosine of u. */
  private static Expr pole(Expr g, Polynomial u, Polynomial factor, int power, Symbol x) {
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

  private static Optional<Expr> quadratic(Call call, Polynomial u, Polynomial p, Symbol x) {
    Expr a = u.leading();
    int sign = Rule.sign(a);
    Expr scale = Simplifier.simplify(a.times(sign).sqrt());
    Expr z = Expansion.of(scale.times(x.plus(u.coefficient(1).over(a.times(2)))));
    if (!call.is(EXP)) {
      Expr stretch = TWO.sqrt().over(PI.sqrt());
      return p.degree() == 0 && u.lowestPower() == 2 && sign > 0
          ? Optional.of(
              p.leading()
                  .times((call.is(SIN) ? FRESNEL_S : FRESNEL_C).of(z.times(stretch)))
                  .over(scale.times(stretch)))
          : Optional.empty();
    }
    // (q·e^u)' = (q' + qu')e^u takes off the leading term of p.
    Polynomial q = Polynomial.of();
    Polynomial left = p;
    while (left.degree() > 0) {
      Polynomial step = left.divide(u.derivative()).quotient();
      q = q.plus(step);
      left = left.minus(step.times(u.derivative())).minus(step.derivative());
    }
    Expr peak = EXP.of(Simplifier.normal(Rule.discriminant(u).over(a.times(-4))));
    return Optional.of(
        q.at(x)
            .times(call)
            .plus(
                Expr.product(
                        List.of(
                            left.coefficient(0), peak, PI.sqrt(), (sign > 0 ? ERFI : ERF).of(z)))
                    .over(scale.times(2))));
  }
}
