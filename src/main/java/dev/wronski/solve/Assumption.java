package dev.wronski.solve;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.Sentence;

/**
 * A sign assumed of an expression in the parameters: positive, negative, or (0) merely not zero.
 */
record Assumption(Expr quantity, int sign) {
  /** The assumption as a formula, with any number moved to the right: a ≠ 2. */
  Sentence.Formula formula() {
    Expr number =
        Expr.sum(quantity.terms().stream().filter(term -> term.symbols().isEmpty()).toList());
    return Sentence.Formula.of(
        quantity.minus(number),
        sign > 0
            ? Sentence.Relation.GREATER
            : sign < 0 ? Sentence.Relation.LESS : Sentence.Relation.UNEQUAL,
        number.negate());
  }
}
