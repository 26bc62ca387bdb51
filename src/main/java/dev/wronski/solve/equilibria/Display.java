package dev.wronski.solve.equilibria;

import static dev.wronski.algebra.Function.POLYROOT;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.points.LabelledPoint;
import dev.wronski.numeric.Decimals;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.verify.equilibria.EnclosedNumbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    boolean isExact = isExact(List.of(value));
    return Formula.of(name, relation(isExact), shown(value, isExact));
  }

  /** x = 1 on a line, and else (1, 2). */
  Sentence point(List<Symbol> state, List<Expr> point) {
    return family(state, point, Collections.nCopies(state.size(), Rational.ZERO));
  }

  /** The same with a term such as 2πn added to each coordinate. */
  Sentence family(List<Symbol> state, List<Expr> point, List<Expr> shifts) {
    boolean isExact = isExact(point);
    Sentence.Relation relation = relation(isExact);
    List<Expr> entries =
        IntStream.range(0, point.size())
            .mapToObj(
                i ->
                    Sum.asGiven(
                        Stream.of(shown(point.get(i), isExact), shifts.get(i))
                            .filter(term -> !term.isZero())
                            .toList()))
            .toList();
    return state.size() == 1
        ? Sentence.of("{}", Formula.of(state.get(0), relation, entries.get(0)))
        : Sentence.of(isExact ? "{}" : "about {}", LabelledPoint.sentence(entries, relation));
  }

  boolean isExact(List<Expr> values) {
    return !isRounded
        && values.stream().allMatch(value -> numbers.isExact(value) && !value.calls(POLYROOT));
  }

  /** Terms with a root or with i come last, so that conjugates look alike. */
  private Expr shown(Expr value, boolean isExact) {
    Expr shown = isExact ? value : decimal(value);
    return Sum.asGiven(
        shown.terms().stream()
            .sorted(
                Comparator.comparing((Expr term) -> term.has(Constant.I))
                    .thenComparing(
                        term -> term.anyMatch(node -> node.exponent().equals(Rational.HALF))))
            .toList());
  }

  Formula matrix(Expr name, List<List<Expr>> rows) {
    boolean isExact = rows.stream().allMatch(this::isExact);
    return Formula.of(
        name,
        relation(isExact),
        Tuple.matrix(
            rows.stream()
                .map(row -> row.stream().map(entry -> shown(entry, isExact)).toList())
                .toList()));
  }

  private static Sentence.Relation relation(boolean isExact) {
    return isExact ? Sentence.Relation.EQUAL : Sentence.Relation.ABOUT;
  }

  private Expr decimal(Expr value) {
    return numbers.isNumber(value) ? numbers.decimal(value, DIGITS) : value.map(this::decimal);
  }

  /**
   * The statement that a letter lies in an interval. Ends that are no short formulas are rounded.
   */
  Formula within(Symbol letter, Interval interval, boolean isClosed) {
    Formula open = interval.around(List.of(letter));
    boolean isExact = isExact(open.sides());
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
