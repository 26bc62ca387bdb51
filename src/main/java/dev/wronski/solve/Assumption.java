package dev.wronski.solve;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.Sentence;

/**
 * A sign assumed of an expression in the parameters: positive, negative, or (0) merely not zero.
 */
record Assumption(Expr quantity, int sign) {
  Sentence.Formula formula() {
    return Sentence.Formula.of(
        quantity,
        sign > 0
            ? Sentence.Relation.GREATER
            : sign < 0 ? Sentence.Relation.LESS : Sentence.Relation.UNEQUAL,
        ZERO);
  }
}
