package dev.wronski.problem;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import java.util.List;
import java.util.Map;

/**
 * A sign assumed of an expression in the parameters: positive, negative, or (0) merely not zero.
 */
@Internal
public record Assumption(Expr quantity, int sign) {
  /** The assumption as a formula, with any number moved to the right: a ≠ 2. */
  public Sentence.Formula formula() {
    if (quantity instanceof Sum && isNegated(quantity)) {
      return new Assumption(quantity.negate(), -sign).formula();
    }
    Expr number = Expr.sum(quantity.terms().stream().filter(Assumption::isNumber).toList());
    return Sentence.Formula.of(
        quantity.minus(number),
        sign > 0
            ? Sentence.Relation.GREATER
            : sign < 0 ? Sentence.Relation.LESS : Sentence.Relation.UNEQUAL,
        number.negate());
  }

  /** Whether it has no parameter, nor a value of a given function, which is as unknown. */
  public static boolean isNumber(Expr constant) {
    return constant.symbols().isEmpty() && !constant.calls(Function.GIVEN);
  }

  /** Whether each term that has a parameter has a minus sign. */
  public static boolean isNegated(Expr quantity) {
    return quantity.terms().stream()
        .filter(term -> !isNumber(term))
        .allMatch(term -> term.coefficient().signum() < 0);
  }

  /** The assumption after a change of parameters. */
  public Assumption after(Map<Symbol, Expr> change) {
    Expr changed = quantity.substitute(change);
    return changed.coefficient().signum() < 0
        ? new Assumption(changed.negate(), -sign)
        : new Assumption(changed, sign);
  }

  /** The problem with this as one more of its stated assumptions. */
  public Problem addedTo(Problem problem) {
    return problem.general().assuming(formula()).scalar().orElseThrow();
  }

  /** The problem with all these as stated assumptions. */
  public static Problem allAddedTo(Problem problem, List<Assumption> more) {
    Problem narrower = problem;
    for (Assumption assumption : more) {
      narrower = assumption.addedTo(narrower);
    }
    return narrower;
  }
}
