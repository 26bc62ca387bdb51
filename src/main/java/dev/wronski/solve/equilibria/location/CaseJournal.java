package dev.wronski.solve.equilibria.location;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The working of a splitting into cases. */
final class CaseJournal {
  private static final int MOST_STEPS = 24;

  private final List<Step> steps = new ArrayList<>();

  /** Notes a step, after the values that are known in its case. */
  void note(Subcase branch, Sentence sentence, Formula... formulas) {
    List<Formula> known =
        branch.values().entrySet().stream()
            .map(value -> Formula.equal(value.getKey(), value.getValue()))
            .toList();
    steps.add(
        Step.of(
            known.isEmpty() ? sentence : Sentence.of("With {}: {}", known, sentence), formulas));
  }

  List<Step> steps() {
    return steps.size() <= MOST_STEPS
        ? steps
        : Stream.concat(
                steps.stream().limit(MOST_STEPS),
                Stream.of(Step.of(Sentence.of("The other cases go in the same way."))))
            .toList();
  }

  static Formula zero(Expr quantity) {
    return Formula.equal(quantity, Rational.ZERO);
  }

  static Sentence either(List<Formula> cases) {
    return Sentence.of(
        String.join(" or ", Collections.nCopies(cases.size(), "{}")), cases.toArray());
  }
}
