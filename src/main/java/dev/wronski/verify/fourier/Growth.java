package dev.wronski.verify.fourier;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.MINUS_ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.problem.Premises;
import java.util.List;

/**
 * Bounds the size of a series' term by a power of its index, uniformly in x on any bounded
 * interval. So (−1)ⁿ sin(nx)/(n³ − n) has the degree −3.
 */
record Growth(Symbol index) {
  /** Stands for the degree of a term that falls faster than any power. */
  private static final double RAPID = -1000;

  /** A degree d such that the canonical term is O(nᵈ); infinite if none is seen. */
  double degree(Expr term) {
    if (term.isZero()) {
      return RAPID;
    } else if (!term.has(index)
        || term.is(SIN)
        || term.is(COS)
        || term.is(GIVEN)
        || term.base().equals(MINUS_ONE)) {
      return term.has(Constant.I) ? Double.POSITIVE_INFINITY : 0;
    } else if (term instanceof Sum) {
      return term.parts().stream().mapToDouble(this::degree).max().orElseThrow();
    } else if (term instanceof Product) {
      return term.parts().stream().mapToDouble(this::degree).sum();
    } else if (term.is(DEFINITE_INTEGRAL)) {
      return degree(term.parts().get(0));
    } else if (term.exponent() instanceof Rational power && !term.is(EXP)) {
      return power(term.base(), power.doubleValue());
    }
    return trend(term) < 0 ? RAPID : Double.POSITIVE_INFINITY;
  }

  /** 1 or −1 if this is an exponential that grows or falls with the index, and otherwise 0. */
  private int trend(Expr factor) {
    boolean isPower =
        factor instanceof Power && !factor.base().has(index) && !factor.base().equals(MINUS_ONE);
    if (!factor.has(index) || !(isPower || factor.is(EXP))) {
      return 0;
    }
    Expr logarithm =
        isPower ? factor.exponent().times(LOG.of(ABS.of(factor.base()))) : factor.parts().get(0);
    return Polynomial.in(logarithm, index)
        .map(exponent -> Premises.NONE.sign(exponent.leading()))
        .orElse(0);
  }

  /** Whether the term is a growing exponential times waves and a rational function. */
  boolean explodes(Expr term) {
    List<Expr> others = term.factors().stream().filter(factor -> trend(factor) <= 0).toList();
    return others.size() < term.factors().size()
        && others.stream()
            .allMatch(
                factor ->
                    factor.is(SIN)
                        || factor.is(COS)
                        || factor.base().equals(MINUS_ONE)
                        || RationalFunction.isRational(factor, index));
  }

  /** A divisor must have a known lower bound, as a polynomial in the index has. */
  private double power(Expr base, double exponent) {
    if (exponent < 0
        && base.is(GAMMA)
        && Signs.roughly(base.parts().get(0).derivative(index)) > 0) {
      return RAPID;
    }
    return Polynomial.in(base, index)
        .map(polynomial -> polynomial.degree() * exponent)
        .orElseGet(
            () ->
                exponent > 0 && !(base instanceof Call && exponent == 1)
                    ? degree(base) * exponent
                    : Double.POSITIVE_INFINITY);
  }

  /** Whether the series of such terms is seen to converge absolutely and uniformly. */
  boolean converges(Expr term) {
    return isBelow(term, -1);
  }

  /** Whether the terms are seen to tend to zero. */
  boolean falls(Expr term) {
    return isBelow(term, 0);
  }

  private boolean isBelow(Expr term, int bound) {
    return degree(term) < bound || degree(new WholeIndex(index).tidy(term)) < bound;
  }
}
