package dev.wronski.solve.equilibria;

import static dev.wronski.algebra.Function.POLYROOT;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Decimals;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.verify.equilibria.EnclosedNumbers;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Writes values for people: exactly, or as decimals if they hold numbered roots or enclosed zeros.
 *
 * @param isRounded whether the values have been rounded already, so that fractions are not exact
 */
record Display(EnclosedNumbers numbers, boolean isRounded) {
  private static final int DIGITS = 6;

  Display(EnclosedNumbers numbers) {
    this(numbers, false);
  }

  /** For the values in a result. */
  static Display of(boolean isExact) {
    return new Display(new EnclosedNumbers(List.of()), !isExact);
  }

  Formula value(Expr name, Expr value) {
    return equation(name, List.of(List.of(value)), rows -> rows.get(0).get(0));
  }

  /** x = 1, or (x, y) = (1, 2). */
  Formula point(List<Symbol> state, List<Expr> point) {
    return state.size() == 1
        ? value(state.get(0), point.get(0))
        : equation(Tuple.column(state), List.of(point), rows -> Tuple.column(rows.get(0)));
  }

  Formula matrix(Expr name, List<List<Expr>> rows) {
    return equation(name, rows, Tuple::matrix);
  }

  private Formula equation(
      Expr name, List<List<Expr>> rows, Function<List<List<Expr>>, Expr> layout) {
    boolean isExact =
        !isRounded
            && rows.stream()
                .flatMap(List::stream)
                .allMatch(value -> numbers.isExact(value) && !value.calls(POLYROOT));
    return isExact
        ? Formula.equal(name, layout.apply(rows))
        : Formula.of(
            name,
            Sentence.Relation.ABOUT,
            layout.apply(
                rows.stream().map(row -> row.stream().map(this::decimal).toList()).toList()));
  }

  private Expr decimal(Expr value) {
    return numbers.isNumber(value) ? numbers.decimal(value, DIGITS) : value.map(this::decimal);
  }

  /**
   * The statement that a letter lies in an interval. Ends that are no short formulas are rounded.
   */
  Formula within(Symbol letter, Interval interval, boolean isClosed) {
    Formula open = interval.around(List.of(letter));
    boolean isExact =
        !isRounded
            && open.sides().stream()
                .allMatch(side -> numbers.isExact(side) && !side.calls(POLYROOT));
    return new Formula(
        open.sides().stream()
            .map(
                side ->
                    isExact || side.equals(letter)
                        ? side
                        : Symbol.of(
                            Decimals.plain(
                                numbers.value(side).orElseThrow().re().doubleValue(), DIGITS)))
            .toList(),
        !isClosed
            ? open.relation()
            : open.relation() == Sentence.Relation.LESS
                ? Sentence.Relation.AT_MOST
                : Sentence.Relation.AT_LEAST);
  }

  /** λ = …, for each eigenvalue. */
  List<Formula> eigenvalues(List<Expr> values) {
    return IntStream.range(0, values.size())
        .mapToObj(k -> value(Symbol.of("lambda" + (k + 1)), values.get(k)))
        .toList();
  }
}
