package dev.wronski.algebra.canonical;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds canonical products: one coefficient, one exponential, each base once. */
public final class Products {
  private Rational coefficient = ONE;
  private final Map<Expr, Expr> exponents = new LinkedHashMap<>();
  private final List<Expr> exponentials = new ArrayList<>();
  private final List<Power> surds = new ArrayList<>();

  private Products() {}

  public static Expr of(List<? extends Expr> factors) {
    if (factors.size() == 1) {
      return factors.get(0);
    }
    Budget.stopIfInterrupted();
    Products product = new Products();
    for (Expr factor : factors) {
      for (Expr part : factor.factors()) {
        product.include(part);
      }
    }
    return product.coefficient.isZero() ? ZERO : product.result();
  }

  /** A canonical term that has no coefficient, with this one. */
  static Expr scaled(Rational coefficient, Expr term) {
    if (term instanceof Rational number) {
      return coefficient.multiply(number);
    } else if (coefficient.isOne()) {
      return term;
    }
    List<Expr> factors = new ArrayList<>(term.factors());
    factors.add(0, coefficient);
    return new Product(factors);
  }

  private void include(Expr factor) {
    if (factor instanceof Rational number) {
      coefficient = coefficient.multiply(number);
      if (coefficient.bitLength() > 4 * Powers.MAX_BITS) {
        throw new LimitExceededException("a number grows past the limit on size");
      }
    } else if (factor.is(EXP)) {
      exponentials.add(factor);
    } else if (factor instanceof Power power && Surds.isSurd(power)) {
      surds.add(power);
    } else {
      exponents.merge(factor.base(), factor.exponent(), Expr::plus);
    }
  }

  private Expr result() {
    List<Expr> factors = new ArrayList<>();
    boolean settled = true;
    for (Map.Entry<Expr, Expr> entry : exponents.entrySet()) {
      Expr power = entry.getKey().pow(entry.getValue());
      if (power instanceof Rational number) {
        coefficient = coefficient.multiply(number);
      } else {
        settled &=
            !(power instanceof Product)
                && !power.is(EXP)
                && power.base().equals(entry.getKey())
                && !(power instanceof Power surd && Surds.isSurd(surd));
        factors.add(power);
      }
    }
    if (exponentials.size() > 1) {
      Expr merged =
          EXP.of(Sums.of(exponentials.stream().map(call -> call.parts().get(0)).toList()));
      settled &= merged.is(EXP);
      factors.add(merged);
    } else {
      factors.addAll(exponentials);
    }
    if (surds.size() > 1) {
      Expr merged = Surds.product(surds);
      coefficient = coefficient.multiply(merged.coefficient());
      if (!(merged instanceof Rational)) {
        factors.addAll(merged.withoutCoefficient().factors());
      }
    } else {
      factors.addAll(surds);
    }
    if (!settled) {
      factors.add(coefficient);
      return of(factors);
    }
    factors.sort(CanonicalOrder::ofFactors);
    return scaled(coefficient, Product.asGiven(factors));
  }
}
