package dev.wronski.solve.quantity;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.ExponentialTerm;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Premises;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tells the terms of a solution that decay as the variable grows from those that remain. Letters of
 * which nothing is stated are taken as positive.
 */
public record Transients(GeneralProblem problem) {
  /** A formula as what decays and what remains. */
  public record Split(Expr decaying, Expr remaining) {}

  /** Empty if there is a term of which that cannot be told. */
  public Optional<Split> of(Expr formula) {
    Symbol t = problem.variable();
    List<Expr> decaying = new ArrayList<>();
    List<Expr> remaining = new ArrayList<>();
    Expr late = formula.canonical().rewrite(this::afterEveryStep);
    for (Map.Entry<Expr, Expr> group :
        Expansion.collect(late, factor -> factor.has(t) && !RationalFunction.isRational(factor, t))
            .entrySet()) {
      Expr term = group.getKey().times(group.getValue());
      Optional<RationalFunction> weight = RationalFunction.of(group.getValue(), t);
      ExponentialTerm shape = ExponentialTerm.of(group.getKey(), t);
      int growth = sign(shape.rate());
      Optional<Expr> power = power(shape.rest());
      if (weight.isEmpty() || power.isEmpty() || (growth == 0 && !shape.rate().isZero())) {
        return Optional.empty();
      }
      Expr degree =
          power
              .get()
              .plus(
                  Rational.of(
                      (long) weight.get().numerator().degree()
                          - weight.get().denominator().degree()));
      if (growth < 0 || (growth == 0 && sign(degree) < 0)) {
        decaying.add(term);
      } else if (QuasiPolynomial.of(group.getKey(), t).isEmpty()) {
        return Optional.empty();
      } else {
        Expr kept =
            growth > 0 || weight.get().denominator().degree() == 0
                ? term
                : group.getKey().times(weight.get().polynomialPart().at(t));
        remaining.add(kept);
        decaying.add(term.minus(kept));
      }
    }
    return Optional.of(new Split(Expr.sum(decaying), Expr.sum(remaining)));
  }

  /**
   * Whether every solution of a homogeneous equation with constant coefficients decays, by Routh's
   * test.
   */
  public boolean isDamped() {
    Optional<LinearEquation> linear =
        problem
            .scalar()
            .flatMap(LinearEquation::of)
            .filter(equation -> equation.hasConstantCoefficients(problem.variable()));
    if (linear.isEmpty()) {
      return false;
    }
    Polynomial upper = new Polynomial(linear.get().coefficients()).monic();
    while (upper.degree() > 0) {
      // Routh's step takes away a multiple of x times the terms of the other parity, which lowers
      // the degree by 1.
      Polynomial p = upper;
      int n = p.degree();
      if (sign(p.coefficient(n - 1).over(p.leading())) <= 0) {
        return false;
      }
      Polynomial other =
          new Polynomial(
              IntStream.range(0, n)
                  .mapToObj(k -> (n - k) % 2 == 1 ? p.coefficient(k) : ZERO)
                  .toList());
      upper =
          p.minus(other.raised(1).times(p.leading().over(other.leading()))).map(Simplifier::normal);
    }
    return true;
  }

  private int sign(Expr quantity) {
    return quantity.isZero() ? 0 : Premises.of(problem).usualSign(Simplifier.normal(quantity));
  }

  private Expr afterEveryStep(Expr node) {
    Symbol t = problem.variable();
    if (!(node.is(Function.HEAVISIDE) || node.is(ABS)) || !node.has(t)) {
      return node;
    }
    Expr inside = node.parts().get(0);
    Expr slope = inside.derivative(t);
    int side = slope.has(t) ? 0 : sign(slope);
    return side == 0 ? node : node.is(ABS) ? inside.times(side) : side > 0 ? ONE : ZERO;
  }

  /**
   * The power of the variable as which a product grows, if it has only powers of polynomials,
   * sines, cosines and logarithms.
   */
  private Optional<Expr> power(Expr product) {
    Symbol t = problem.variable();
    Expr total = ZERO;
    for (Expr factor : product.factors()) {
      Expr base = factor.base();
      Optional<Polynomial> polynomial =
          Polynomial.in(base, t).filter(any -> !factor.exponent().has(t));
      boolean isSlow =
          (base.is(Function.SIN)
                  || base.is(Function.COS)
                  || (base.is(LOG) && RationalFunction.isRational(base.parts().get(0), t)))
              && factor.exponent() instanceof Rational power
              && power.signum() > 0;
      if (polynomial.isPresent()) {
        total = total.plus(factor.exponent().times(polynomial.get().degree()));
      } else if (!isSlow) {
        return Optional.empty();
      }
    }
    return Optional.of(total);
  }
}
