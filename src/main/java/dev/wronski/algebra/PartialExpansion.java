package dev.wronski.algebra;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.api.Internal;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** Multiplies out some brackets and keeps the others, where {@link Expansion} opens them all. */
@Internal
public final class PartialExpansion {
  private static final int HIGHEST_POWER = 100;
  private static final long STEPS = 20_000;

  private final Predicate<Expr> marked;
  private final Budget budget = new Budget(STEPS);

  private PartialExpansion(Predicate<Expr> marked) {
    this.marked = marked;
  }

  /**
   * The terms that come of multiplying out only the brackets with a marked part in them. If
   * exponentials are marked, (s + 1)(1 - e⁻ˢ) has the terms s + 1 and -(s + 1)e⁻ˢ.
   */
  public static List<Expr> of(Expr expression, Predicate<Expr> marked) {
    return new PartialExpansion(marked).terms(expression);
  }

  /**
   * Multiplies out the argument of each function, so that sin(2(t + 1) - 2) is seen to be sin 2t.
   */
  public static Expr withArgumentsExpanded(Expr expression) {
    return expression.rewrite(
        node ->
            node instanceof Call call && !Binding.binds(node)
                ? call.at(Expansion.of(call.argument())).canonical()
                : node);
  }

  private List<Expr> terms(Expr node) {
    if (!node.anyMatch(marked)) {
      return List.of(node);
    } else if (node instanceof Sum) {
      return node.parts().stream().flatMap(term -> terms(term).stream()).toList();
    } else if (node instanceof Product) {
      return product(node.parts());
    }
    return node.base() instanceof Sum
            && node.exponent() instanceof Rational power
            && power.signum() > 0
            && power.isIntegerWithin(HIGHEST_POWER)
        ? product(Collections.nCopies(power.intValue(), node.base()))
        : List.of(node);
  }

  private List<Expr> product(List<Expr> factors) {
    List<Expr> products = List.of(ONE);
    for (Expr factor : factors) {
      List<Expr> terms = terms(factor);
      budget.spend((long) products.size() * terms.size());
      products = products.stream().flatMap(left -> terms.stream().map(left::times)).toList();
      products = terms.size() > 1 ? Expr.sum(products).terms() : products;
    }
    return products;
  }
}
