package dev.wronski.solve.laplace.table;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Takes constant factors out of roots, logarithms and divisors, so that they can be found in a
 * table: √(π/s) becomes √π s^(-1/2), and 1/(2t + 1) becomes (1/2)/(t + 1/2). The variable is
 * positive.
 */
public record Monic(Symbol variable, LaplaceSheet sheet) {
  public Expr of(Expr expression) {
    return expression.rewrite(this::ofNode);
  }

  private Expr ofNode(Expr node) {
    if (node.is(LOG) && node.has(variable)) {
      return factors(node.parts().get(0), false)
          .map(factors -> Expr.sum(factors.stream().map(this::logarithm).toList()))
          .orElse(node);
    } else if (!(node instanceof Power) || !node.has(variable) || node.exponent().has(variable)) {
      return node;
    }
    Expr power = node.exponent();
    boolean whole = Forms.isWhole(power);
    return whole && !Forms.isDivisor(node)
        ? node
        : factors(node.base(), whole)
            .map(factors -> Expr.product(factors.stream().map(f -> raised(f, power)).toList()))
            .orElse(node);
  }

  private Expr logarithm(Expr factor) {
    return factor.has(variable) ? LOG.of(factor.base()).times(factor.exponent()) : LOG.of(factor);
  }

  private Expr raised(Expr factor, Expr power) {
    if (!factor.has(variable) && factor instanceof Product) {
      return Forms.eachFactor(factor, part -> raised(part, power));
    }
    boolean isPositive =
        factor.has(variable)
            || factor.base() == PI
            || (factor.base() instanceof Symbol
                && !Forms.isWhole(power)
                && sheet.assumePositive(factor.base()));
    return isPositive ? factor.base().pow(factor.exponent().times(power)) : factor.pow(power);
  }

  /** One constant, and powers of monic sums. Empty if the constant is negative and must not be. */
  private Optional<List<Expr>> factors(Expr product, boolean mayBeNegative) {
    List<Expr> factors = new ArrayList<>();
    Expr constant = ONE;
    for (Expr factor : product.factors()) {
      if (!factor.has(variable)) {
        constant = constant.times(factor);
      } else {
        Expr leading = leading(factor.base());
        constant = constant.times(leading.pow(factor.exponent()));
        factors.add(
            leading.equals(ONE)
                ? factor
                : Expansion.of(factor.base().over(leading)).pow(factor.exponent()));
      }
    }
    factors.add(constant);
    return mayBeNegative || (sheet.usualSign(constant) > 0 && sheet.assumePositive(constant))
        ? Optional.of(factors)
        : Optional.empty();
  }

  /** The coefficient of the highest power in a sum of powers of the variable, and otherwise 1. */
  private Expr leading(Expr sum) {
    return highest(sum, variable).map(Map.Entry::getValue).orElse(ONE);
  }

  /** The highest power in a sum of powers of a variable, with its coefficient. */
  static Optional<Map.Entry<Expr, Expr>> highest(Expr sum, Symbol variable) {
    return Optional.of(sum)
        .filter(Sum.class::isInstance)
        .flatMap(terms -> Forms.powers(terms, variable))
        .filter(powers -> powers.keySet().stream().allMatch(Rational.class::isInstance))
        .flatMap(
            powers ->
                powers.entrySet().stream()
                    .max(Comparator.comparing(power -> (Rational) power.getKey())));
  }
}
