package dev.wronski.solve.equilibria.location;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.verify.equilibria.EnclosedNumbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The working of a splitting into cases. */
final class CaseJournal {
  private static final int MOST_STEPS = 24;

  private static final int DIGITS = 6;

  private final EnclosedNumbers numbers;
  private final List<Step> steps = new ArrayList<>();
  private final Set<List<Object>> said = new HashSet<>();
  private final Map<Expr, Expr> origins = new HashMap<>();

  CaseJournal(EnclosedNumbers numbers) {
    this.numbers = numbers;
  }

  /** Notes a step, after the values that are known in its case. */
  void note(Subcase branch, Sentence sentence, Formula... formulas) {
    List<Formula> known =
        branch.values().entrySet().stream()
            .map(value -> readable(Formula.equal(value.getKey(), value.getValue())))
            .toList();
    sentence.pieces().forEach(piece -> said.add(List.of(branch.values(), piece)));
    Sentence shown =
        new Sentence(
            sentence.pieces().stream()
                .map(piece -> piece instanceof Formula formula ? readable(formula) : piece)
                .toList());
    steps.add(
        Step.of(known.isEmpty() ? shown : Sentence.of("With {}: {}", known, shown), formulas));
  }

  /**
   * Remembers what an equation was before its powers and the factors that cannot vanish were
   * dropped.
   */
  void reduced(Expr equation, Expr product) {
    origins.put(product, equation);
  }

  /** Notes a value that an equation gives outright, unless the step before has stated it. */
  void noteValue(Subcase branch, Expr product, Formula value) {
    if (!branch.values().isEmpty() && !said.contains(List.of(branch.values(), value))) {
      Formula equation = zero(Expansion.of(origins.getOrDefault(product, product)));
      note(
          branch,
          equation.equals(value)
              ? Sentence.of("another equation becomes {}.", value)
              : Sentence.of("another equation becomes {}, which gives {}.", equation, value));
    }
  }

  /** A numbered root is shown as a decimal. */
  private Formula readable(Formula formula) {
    Expr last = formula.sides().get(formula.sides().size() - 1);
    return formula.sides().size() == 2 && last.calls(Function.POLYROOT) && numbers.isNumber(last)
        ? Formula.of(formula.sides().get(0), Sentence.Relation.ABOUT, numbers.decimal(last, DIGITS))
        : formula;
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
