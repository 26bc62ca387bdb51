package dev.wronski.solve.equilibria.location;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.verify.equilibria.ExactSigns;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Which factors of an expression can make it zero. */
record ZeroFactors(ExactSigns signs) {
  /**
   * The factors that may vanish, without their powers; none if the expression is never zero, and
   * empty if it always is.
   */
  Optional<List<Expr>> factors(Expr expression) {
    Set<Expr> factors = new LinkedHashSet<>();
    return collect(expression, true, factors)
        ? Optional.empty()
        : Optional.of(List.copyOf(factors));
  }

  /** Adds the factors, and tells whether the expression is identically zero. */
  private boolean collect(Expr node, boolean mayFactor, Set<Expr> factors) {
    if (signs.isConstant(node)) {
      return signs.isZero(node);
    } else if (node instanceof Product) {
      return node.parts().stream().anyMatch(part -> collect(part, mayFactor, factors));
    } else if (node instanceof Power) {
      return !signs.isConstant(node.base())
          && signs.knownSign(node.exponent()).orElse(1) > 0
          && collect(node.base(), mayFactor, factors);
    } else if (node.is(Function.ABS) || node.is(Function.SIGN)) {
      return collect(node.parts().get(0), true, factors);
    } else if (node instanceof Sum && mayFactor) {
      return (node.anyMatch(Call.class::isInstance) && NormalForm.provesZero(node))
          || collect(Atoms.factored(Expansion.of(Atoms.numerator(node))), false, factors);
    } else if (!isNeverZero(node)) {
      factors.add(node);
    }
    return false;
  }

  private boolean isNeverZero(Expr node) {
    if (node instanceof Sum) {
      return hasTermsOfOneSign(node) && node.terms().stream().anyMatch(this::isNeverZero);
    }
    return node instanceof Product
        ? node.parts().stream().allMatch(this::isNeverZero)
        : signs.isConstant(node)
            ? signs.knownSign(node).orElse(0) != 0
            : node.is(Function.EXP)
                || node.is(Function.COSH)
                || node.is(Function.SECH)
                || node.is(Function.SEC)
                || node.is(Function.CSC);
  }

  /**
   * Whether the terms of a sum cannot cancel, as in x² + y⁴, so that it is zero only where all are.
   */
  boolean hasTermsOfOneSign(Expr sum) {
    Set<Integer> found = new HashSet<>();
    for (Expr term : sum.terms()) {
      found.add(
          term.factors().stream()
              .mapToInt(
                  factor ->
                      signs.isConstant(factor)
                          ? signs.knownSign(factor).orElse(0)
                          : Signs.of(factor))
              .reduce(1, (a, b) -> a * b));
    }
    return sum instanceof Sum && found.size() == 1 && !found.contains(0);
  }
}
