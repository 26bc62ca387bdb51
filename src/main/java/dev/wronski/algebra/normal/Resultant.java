package dev.wronski.algebra.normal;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.multivar.MultivariateResultants;
import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The resultant of two polynomials, by Rings. Each factor that is no fraction, such as y or √2,
 * becomes a variable. Rings cannot be interrupted, so large cases are refused beforehand.
 */
final class Resultant {
  /** The product of the two total degrees, which bounds the degree of the resultant. */
  private static final int HIGHEST_DEGREE = 150;

  private static final int MOST_TERM_PAIRS = 4000;

  private final List<Expr> variables = new ArrayList<>();

  private Resultant() {}

  /** The resultant, up to a rational factor. */
  static Expr of(Expr one, Expr other, Symbol letter) {
    Resultant ring = new Resultant();
    List<Expr> sums = List.of(Expansion.of(one), Expansion.of(other));
    Stream.concat(
            Stream.of(letter),
            sums.stream()
                .flatMap(sum -> sum.terms().stream())
                .flatMap(term -> term.factors().stream())
                .filter(factor -> !(factor instanceof Rational))
                .map(Resultant::variable))
        .distinct()
        .forEach(ring.variables::add);
    MultivariatePolynomial<BigInteger> a = ring.polynomial(sums.get(0));
    MultivariatePolynomial<BigInteger> b = ring.polynomial(sums.get(1));
    if (a.degree() * b.degree() > HIGHEST_DEGREE || a.size() * b.size() > MOST_TERM_PAIRS) {
      throw new LimitExceededException("an elimination leads to too large a polynomial");
    }
    Budget.stopIfInterrupted();
    return ring.expression(MultivariateResultants.ClassicalResultant(a, b, 0).primitivePart());
  }

  private static Expr variable(Expr factor) {
    return factor.exponent() instanceof Rational power
            && power.signum() > 0
            && power.isIntegerWithin(1000)
        ? factor.base()
        : factor;
  }

  private MultivariatePolynomial<BigInteger> polynomial(Expr sum) {
    Rational unit =
        sum.terms().stream().map(Expr::coefficient).reduce(Rational.ONE, Rational::commonMeasure);
    var polynomial = MultivariatePolynomial.zero(variables.size(), Rings.Z, MonomialOrder.DEFAULT);
    for (Expr term : sum.terms()) {
      int[] exponents = new int[variables.size()];
      for (Expr factor : term.factors()) {
        if (!(factor instanceof Rational)) {
          exponents[variables.indexOf(variable(factor))] +=
              variable(factor).equals(factor) ? 1 : ((Rational) factor.exponent()).intValue();
        }
      }
      polynomial.add(
          new cc.redberry.rings.poly.multivar.Monomial<>(
              exponents, new BigInteger(term.coefficient().divide(unit).numerator())));
    }
    return polynomial;
  }

  private Expr expression(MultivariatePolynomial<BigInteger> polynomial) {
    List<Expr> terms = new ArrayList<>();
    for (var term : polynomial) {
      List<Expr> factors =
          new ArrayList<>(
              List.of(Rational.of(new java.math.BigInteger(term.coefficient.toByteArray()))));
      for (int v = 0; v < variables.size(); v++) {
        factors.add(variables.get(v).pow(term.exponents[v]));
      }
      terms.add(Expr.product(factors));
    }
    return Expr.sum(terms);
  }
}
