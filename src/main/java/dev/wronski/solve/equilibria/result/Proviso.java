package dev.wronski.solve.equilibria.result;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import java.util.ArrayList;
import java.util.List;

/** Writes what is assumed of the letters as a textbook does, with no minus sign: b &lt; g + m. */
public final class Proviso {
  private Proviso() {}

  public static Formula of(Assumption assumption) {
    Expr quantity = assumption.quantity();
    // With one letter the number goes to the right whatever its sign: μ > −2.
    boolean isBound =
        quantity.symbols().size() == 1
            && quantity.terms().stream().filter(term -> !Assumption.isNumber(term)).count() == 1;
    Expr left =
        Expr.sum(
            quantity.terms().stream()
                .filter(
                    term ->
                        isBound
                            ? !Assumption.isNumber(term) && term.coefficient().signum() > 0
                            : term.coefficient().signum() > 0)
                .toList());
    Expr right = Expansion.of(left.minus(quantity));
    if (Assumption.isNumber(left) && !Assumption.isNumber(right)) {
      return of(new Assumption(quantity.negate(), -assumption.sign()));
    }
    Rational scale = Assumption.isNumber(right) ? left.coefficient() : Rational.ONE;
    return Formula.of(
        left.over(scale),
        assumption.sign() == 0
            ? Relation.UNEQUAL
            : assumption.sign() > 0 ? Relation.GREATER : Relation.LESS,
        right.over(scale));
  }

  /** Those that do not follow from the others. */
  public static List<Formula> of(List<Assumption> assumptions, Premises given) {
    List<Assumption> kept = new ArrayList<>(assumptions);
    for (Assumption next : assumptions) {
      if (given.and(kept.stream().filter(other -> !other.equals(next)).toList()).imply(next)) {
        kept.remove(next);
      }
    }
    return kept.stream().map(Proviso::of).toList();
  }
}
