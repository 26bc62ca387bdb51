package dev.wronski.solve.laplace;

import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.POLYROOT;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Evaluator;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.solve.form.Forms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives a formula in decimals as well, if the roots of a cubic or worse make it hard to read. */
final class Rounding {
  private static final int DIGITS = 6;
  private static final int PRECISION = 128;
  private static final long STEPS = 2_000_000;

  private Rounding() {}

  static Optional<Sentence> of(Expr name, Expr formula) {
    if (!formula.anyMatch(Rounding::isHardRoot) || formula.anyMatch(Binding::binds)) {
      return Optional.empty();
    }
    Evaluator evaluator = new Evaluator(new Budget(STEPS));
    List<Expr> terms = new ArrayList<>();
    for (Expr term : PartialExpansion.of(formula.canonical(), Symbol.class::isInstance)) {
      terms.add(rounded(term, evaluator));
    }
    return Optional.of(
        Sentence.of("In decimals, {}.", Formula.of(name, Relation.ABOUT, Sum.asGiven(terms))));
  }

  private static boolean isHardRoot(Expr node) {
    return node.is(POLYROOT)
        || (node.symbols().isEmpty()
            && (node.is(ACOS) || (Forms.isRoot(node) && node.base().anyMatch(Forms::isRoot))));
  }

  /** Each product keeps one number, which stands for all its constant factors. */
  private static Expr rounded(Expr node, Evaluator evaluator) {
    List<Expr> factors = node.factors();
    Expr constant =
        Product.asGiven(factors.stream().filter(factor -> factor.symbols().isEmpty()).toList());
    List<Expr> parts = new ArrayList<>();
    parts.add(
        constant instanceof Rational whole && whole.isInteger()
            ? whole
            : Rational.of(
                new BigDecimal(evaluator.value(constant, PRECISION).re().toDecimal(DIGITS))));
    factors.stream()
        .filter(factor -> !factor.symbols().isEmpty())
        .forEach(factor -> parts.add(factor.mapAsGiven(part -> rounded(part, evaluator))));
    parts.remove(ONE);
    return Product.asGiven(parts);
  }
}
