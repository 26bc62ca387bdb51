package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import java.util.List;

/** The sentences that say what a result assumes. */
final class AssumptionRemarks {
  private AssumptionRemarks() {}

  /** The sentence that these are assumed, if there are any. */
  static List<Sentence> assuming(List<Formula> formulas) {
    return formulas.isEmpty() ? List.of() : List.of(Sentence.of("This assumes {}.", formulas));
  }

  static Sentence noResonance(Expr divisor, WholeIndex whole) {
    return Sentence.of(
        "This assumes that there is no resonance: {} for every {}.",
        Formula.of(whole.arranged(divisor), Relation.UNEQUAL, ZERO),
        whole.n());
  }
}
