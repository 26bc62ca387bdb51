package dev.wronski.solve.algebraic;

import static dev.wronski.algebra.Function.ERF;
import static dev.wronski.algebra.Function.ERFI;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.HYPER;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Tuple;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Integrates an equation with a Darboux integrating factor μ by undetermined coefficients.
 *
 * <p>The potential is often μ times a rational function. Failing that, μ may be a rational multiple
 * of E = exp(κu²) or E = (1 + κu²)^α for a rational function u, and the potential E·A/B + ∫E du.
 * Either way B is made of the known curves, and A solves a linear equation DA + KA = R.
 */
final class Potential {
  private static final int HIGHEST_DEGREE = 16;
  private static final int MOST_CURVES = 5;

  private final VectorField field;
  private final DarbouxFunction factor;
  private final List<Bivariate> curves;

  Potential(VectorField field, DarbouxFunction factor, List<Bivariate> curves) {
    this.field = field;
    this.factor = factor;
    this.curves = curves;
  }

  /** The first integral E·A/B + ∫E du, and its u. */
  record WithQuadrature(Expr integral, Expr u) {}

  /** The function c + κu², with u = s/t. */
  private record Square(Rational c, Rational kappa, Bivariate s, Bivariate t) {}

  private record Quotient(Bivariate top, Bivariate bottom) {}

  /** The polynomial A of a first integral μ·A/B. Its factors are invariant curves. */
  Optional<Bivariate> numerator() {
    if (factor.hasWholePowers() && factor.g().isZero()) {
      return Optional.empty();
    }
    return solve(field.divergence().negate(), Bivariate.ONE, Bivariate.ZERO).map(Quotient::top);
  }

  Optional<WithQuadrature> withQuadrature() {
    if (factor.g().isZero()) {
      return hypergeometric();
    }
    return factor.hasWholePowers() ? errorFunction() : Optional.empty();
  }

  private Optional<WithQuadrature> errorFunction() {
    Bivariate cofactor = new DarbouxFunction(Map.of(), factor.g(), factor.h()).cofactor(field);
    return square(new Quotient(factor.g(), factor.h()))
        .flatMap(
            square -> {
              Expr u = u(square);
              Expr root = square.kappa().abs().sqrt();
              Expr quadrature =
                  (square.kappa().signum() < 0 ? ERF : ERFI)
                      .of(root.times(u))
                      .times(Constant.PI.sqrt())
                      .over(root.times(2));
              return complete(square, cofactor, EXP.of(u.pow(2).times(square.kappa())), quadrature);
            });
  }

  /** Takes α from the highest curve; where 2α is whole the integral is elementary instead. */
  private Optional<WithQuadrature> hypergeometric() {
    return factor.powers().entrySet().stream()
        .filter(power -> !power.getValue().multiply(TWO).isInteger())
        .max(Map.Entry.comparingByKey())
        .filter(power -> curves.size() <= MOST_CURVES)
        .flatMap(
            power ->
                bases(power.getKey(), power.getValue()).stream()
                    .flatMap(base -> hypergeometric(base, power.getValue()).stream())
                    .findFirst());
  }

  private Optional<WithQuadrature> hypergeometric(Quotient base, Rational alpha) {
    Bivariate cofactor = cofactor(base.top()).minus(cofactor(base.bottom())).times(alpha);
    return square(base)
        .filter(square -> !square.c().isZero())
        .flatMap(
            square -> {
              Expr u = u(square);
              Expr z = u.pow(2).times(square.kappa().divide(square.c()));
              Expr series =
                  HYPER.of(
                      new Tuple(List.of(HALF, alpha.negate())),
                      new Tuple(List.of(ONE.add(HALF))),
                      z.negate());
              return complete(square, cofactor, ONE.plus(z).pow(alpha), u.times(series));
            });
  }

  /** The quotients r, with this curve once on top, for which μ/r^α is rational. */
  private List<Quotient> bases(Bivariate curve, Rational alpha) {
    int period = alpha.denominator().min(BigInteger.valueOf(HIGHEST_DEGREE)).intValue();
    List<Quotient> bases = List.of(new Quotient(curve, Bivariate.ONE));
    for (Bivariate other : curves.stream().filter(known -> !known.equals(curve)).toList()) {
      Rational power = factor.powers().getOrDefault(other, Rational.ZERO);
      List<Quotient> longer = new ArrayList<>();
      for (int k = -period; k < period; k++) {
        if (alpha.multiply(Rational.of(k)).subtract(power).isInteger()) {
          for (Quotient base : bases) {
            longer.add(
                new Quotient(
                    base.top().times(other.pow(Math.max(k, 0))),
                    base.bottom().times(other.pow(Math.max(-k, 0)))));
          }
        }
      }
      longer.removeIf(
          base -> Math.max(base.top().degree(), base.bottom().degree()) > HIGHEST_DEGREE);
      bases = longer;
    }
    return bases;
  }

  private static Optional<Square> square(Quotient r) {
    Pencil pencil = new Pencil(r.top(), r.bottom());
    return root(r.bottom())
        .flatMap(
            t ->
                pencil.specialValues().stream()
                    .flatMap(
                        c -> {
                          Bivariate member = pencil.member(c);
                          Rational kappa = member.content().divide(r.bottom().content());
                          return root(member).map(s -> new Square(c, kappa, s, t)).stream();
                        })
                    .findFirst());
  }

  /** The polynomial whose square is the primitive part of this one. */
  private static Optional<Bivariate> root(Bivariate f) {
    Map<Bivariate, Integer> factors = f.factors();
    return factors.values().stream().anyMatch(power -> power % 2 != 0)
        ? Optional.empty()
        : Optional.of(
            DarbouxFunction.product(
                factors.entrySet().stream()
                    .map(power -> power.getKey().pow(power.getValue() / 2))));
  }

  private Expr u(Square square) {
    return field.shortest(square.s()).over(field.shortest(square.t()));
  }

  private Optional<WithQuadrature> complete(
      Square square, Bivariate cofactor, Expr e, Expr quadrature) {
    Bivariate tTimesDu = field.derive(square.s()).minus(cofactor(square.t()).times(square.s()));
    return solve(cofactor, square.t(), tTimesDu)
        .map(
            r -> {
              Bivariate common = r.top().gcd(r.bottom());
              Bivariate top = r.top().over(common).orElseThrow();
              Expr rational =
                  field
                      .shortest(top.primitive())
                      .times(top.content())
                      .over(field.shortest(r.bottom().over(common).orElseThrow()));
              return new WithQuadrature(e.times(rational).plus(quadrature), u(square));
            });
  }

  /** A rational function R, not zero, with DR + KR + s/t = 0. */
  private Optional<Quotient> solve(Bivariate k, Bivariate t, Bivariate s) {
    Bivariate all = DarbouxFunction.product(curves.stream());
    return IntStream.rangeClosed(0, 2)
        .filter(power -> t.degree() + power * all.degree() <= HIGHEST_DEGREE)
        .mapToObj(all::pow)
        .flatMap(extra -> solveOver(t.times(extra), k, s.times(extra)).stream())
        .findFirst();
  }

  private Optional<Quotient> solveOver(Bivariate bottom, Bivariate k, Bivariate rest) {
    Bivariate cofactor = k.minus(cofactor(bottom));
    List<Bidegree> monomials = Bidegree.upTo(HIGHEST_DEGREE);
    List<Bivariate> columns =
        Stream.concat(
                rest.isZero() ? Stream.of() : Stream.of(rest),
                monomials.stream()
                    .map(Bivariate::of)
                    .map(term -> field.derive(term).plus(cofactor.times(term))))
            .toList();
    int start = columns.size() - monomials.size();
    return LinearRelation.among(columns)
        .filter(weights -> start == 0 || !weights.get(0).isZero())
        .map(
            weights ->
                Bivariate.of(monomials, weights.subList(start, weights.size()))
                    .times(start == 0 ? ONE : weights.get(0).reciprocal()))
        .map(top -> new Quotient(top, bottom));
  }

  private Bivariate cofactor(Bivariate invariant) {
    return field.cofactor(invariant).orElseThrow();
  }
}
