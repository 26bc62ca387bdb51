package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.notation.statement.FormulaList;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Scope;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.identity.Comparison;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** An answer that is one formula or a list of them. It is incorrect only if every reading is. */
final class Typed {
  static final Comparison NOT_ONE = Comparison.unreadable("Type one answer, not a list.");

  private final Readings<FormulaList> readings;
  private final UnaryOperator<FormulaList> form;

  /**
   * Reads the answer.
   *
   * @throws UnreadableException if it is malformed
   */
  Typed(String answer, Scope scope) {
    this(answer, scope, UnaryOperator.identity());
  }

  /** Likewise, and brings each reading to the form in which it is shown and compared. */
  Typed(String answer, Scope scope, UnaryOperator<FormulaList> form) {
    this.readings = FormulaList.read(answer, scope);
    this.form = form;
  }

  /** A comparison for one formula, in no letters but those of the scope. */
  static Function<FormulaList, Comparison> one(Scope scope, Function<Expr, Comparison> comparison) {
    return known(
        scope, formulas -> formulas.size() == 1 ? comparison.apply(formulas.get(0)) : NOT_ONE);
  }

  /** A comparison for formulas that have no constants of their own. */
  static Function<FormulaList, Comparison> known(
      Scope scope, Function<List<Expr>, Comparison> comparison) {
    return typed ->
        new Tuple(typed.formulas())
            .symbols().stream()
                .filter(symbol -> !scope.declares(symbol.name()))
                .findFirst()
                .map(Typed::stranger)
                .orElseGet(() -> comparison.apply(typed.formulas()));
  }

  private static Comparison stranger(Symbol symbol) {
    return Comparison.unreadable(
        Remainder.is(symbol) || symbol.equals(Remainder.BIG_O) || symbol.equals(Remainder.LITTLE_O)
            ? "Type the whole answer, with no dots and no O-term."
            : "The letter " + Notation.TEXT.print(symbol) + " has no meaning in this exercise.");
  }

  Prose.Formula readAs() {
    return Prose.Formula.printed(form.apply(readings.usual())::readAs);
  }

  /**
   * The mark of the last side of a chain such as π²/4 ≈ 2.467, unless another side differs. A side
   * that is only rounded does not count against a correct one.
   */
  Mark mark(Function<FormulaList, Comparison> comparison, boolean exact) {
    List<Mark> marks =
        IntStream.range(0, form.apply(readings.usual()).sides())
            .mapToObj(side -> markSide(side, comparison, exact))
            .toList();
    Mark last = marks.get(marks.size() - 1);
    Optional<Mark> exactSide =
        marks.stream().filter(mark -> mark.verdict() == Verdict.CORRECT).findFirst();
    if (exactSide.isPresent()
        && marks.stream()
            .allMatch(
                mark ->
                    mark.verdict() == Verdict.CORRECT
                        || mark.mistake().equals(Optional.of(Mistake.ROUNDED)))) {
      return last.verdict() == Verdict.CORRECT ? last : exactSide.get();
    }
    return marks.stream()
        .filter(mark -> mark.verdict() != last.verdict())
        .findFirst()
        .map(
            other ->
                other.verdict() == Verdict.UNREADABLE
                    ? other
                    : Mark.of(
                        Comparison.undecided("the sides of its equation are not marked alike")))
        .orElse(last);
  }

  private Mark markSide(int side, Function<FormulaList, Comparison> comparison, boolean exact) {
    Mark mark =
        new BestReading<>(readings, reading -> form.apply(reading).side(side), FormulaList::readAs)
            .mark(comparison);
    return exact && mark.verdict() == Verdict.INCORRECT && !readings.usual().decimals().isEmpty()
        ? mark.with(
            List.of(
                Sentence.of(
                    "A decimal counts as exactly what is typed: give exact values, such as 1/3.")))
        : mark;
  }
}
