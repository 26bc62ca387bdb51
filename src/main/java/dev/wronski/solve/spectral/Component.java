package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.verify.fourier.SeriesParts;
import dev.wronski.verify.fourier.TermRange;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Terms coefficient·mode of an expansion: one alone, or one for each index of a range.
 *
 * @param rate what the equation sees of the mode: its frequency or its eigenvalue
 * @param last empty if the range has no end
 */
record Component(
    Symbol index, Expr coefficient, Expr mode, Expr rate, int first, OptionalInt last) {
  /** A range of up to so many terms is written out. */
  private static final int WRITTEN_OUT = 3;

  /** The even or odd terms are picked out at most so often, which gives indices such as 4n − 2. */
  private static final int MOST_THINNINGS = 2;

  static Component single(Symbol index, Expr coefficient, Expr mode, Expr rate) {
    return new Component(index, coefficient, mode, rate, 0, OptionalInt.of(0));
  }

  /**
   * The series from n = 1 on, without the even or odd terms if those vanish. A term at which the
   * general coefficient divides by zero stands alone.
   *
   * @param coefficientOf gives the coefficient of a mode, general or not
   */
  static List<Component> series(Symbol n, Expr mode, Expr rate, UnaryOperator<Expr> coefficientOf) {
    WholeIndex whole = new WholeIndex(n);
    Expr raw = coefficientOf.apply(mode);
    Component all = new Component(n, whole.tidy(raw, mode), mode, rate, 1, OptionalInt.empty());
    List<Component> parts = new ArrayList<>();
    List<Component> general = all.thinned(MOST_THINNINGS);
    for (int pole : whole.poles(raw).tailSet(1)) {
      Expr alone = mode.substitute(n, Rational.of(pole));
      Expr value = rate.substitute(n, Rational.of(pole));
      parts.add(single(n, whole.tidy(coefficientOf.apply(alone)), alone, value));
      general =
          general.stream()
              .flatMap(part -> part.without(whole.zeros(part.rate.minus(value))).stream())
              .toList();
    }
    parts.addAll(general);
    parts.removeIf(part -> part.coefficient.isZero());
    return parts;
  }

  private List<Component> thinned(int times) {
    Component odd = renumbered(index.times(2).minus(ONE));
    Component even = renumbered(index.times(2));
    if (coefficient.isZero()
        || times == 0
        || !(odd.coefficient.isZero() || even.coefficient.isZero())) {
      return List.of(this);
    }
    return (odd.coefficient.isZero() ? even : odd).thinned(times - 1);
  }

  private Component renumbered(Expr value) {
    UnaryOperator<Expr> put = formula -> formula.substitute(index, value);
    Expr wave =
        put.apply(mode)
            .rewrite(
                node ->
                    node instanceof Call call && call.has(index)
                        ? call.at(Simplifier.factor(call.argument())).canonical()
                        : node);
    return new Component(
        index,
        new WholeIndex(index).tidy(put.apply(coefficient), wave),
        wave,
        put.apply(rate),
        first,
        last);
  }

  boolean isSingle() {
    return !mode.has(index);
  }

  boolean holds(int value) {
    return !isSingle() && value >= first && value <= last.orElse(value);
  }

  /** The term with this index. */
  Component at(int value) {
    UnaryOperator<Expr> put = formula -> formula.substitute(index, Rational.of(value));
    return single(
        index, Simplifier.simplify(put.apply(coefficient)), put.apply(mode), put.apply(rate));
  }

  /** The terms with these indices standing alone, among the ranges that are left. */
  List<Component> around(SortedSet<Integer> indices) {
    return split(indices, true);
  }

  private List<Component> without(SortedSet<Integer> indices) {
    return split(indices, false);
  }

  private List<Component> split(SortedSet<Integer> indices, boolean keepsThem) {
    List<Component> parts = new ArrayList<>();
    int start = first;
    for (int cut : indices.stream().filter(this::holds).toList()) {
      if (cut >= SeriesParts.MOST_TERMS) {
        throw new LimitExceededException(
            "a term beyond the first " + SeriesParts.MOST_TERMS + " needs care of its own");
      }
      parts.addAll(range(start, OptionalInt.of(cut - 1)));
      if (keepsThem) {
        parts.add(at(cut));
      }
      start = cut + 1;
    }
    parts.addAll(start == first ? List.of(this) : range(start, last));
    parts.removeIf(part -> part.coefficient.isZero());
    return parts;
  }

  private List<Component> range(int from, OptionalInt to) {
    return to.isPresent() && to.getAsInt() - from < WRITTEN_OUT
        ? IntStream.rangeClosed(from, to.getAsInt()).mapToObj(this::at).toList()
        : List.of(new Component(index, coefficient, mode, rate, from, to));
  }

  /** The canonical term. */
  Expr term() {
    return coefficient.times(mode);
  }

  /** The terms, each divided by something. */
  TermRange over(Expr divisor) {
    return with(SumLayout.term(new WholeIndex(index).tidy(coefficient.over(divisor), mode), mode));
  }

  /** Another term over the same range. */
  TermRange with(Expr term) {
    return new TermRange(index, term, first, last);
  }

  /** The terms as they stand in the expansion. */
  TermRange run() {
    return with(SumLayout.term(coefficient, mode));
  }
}
