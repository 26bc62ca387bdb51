package dev.wronski.solve.derivative;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A formula for the derivative of order n: a closed part plus finite sums.
 *
 * @param from the lowest whole n for which it holds
 */
public record NthDerivative(Symbol n, Expr closed, List<IndexedSum> sums, int from) {
  /** An index and its first and last values. */
  public record Range(Symbol index, Expr first, Expr last) {}

  /** A term summed over each range, the outermost first. */
  public record IndexedSum(List<Range> ranges, Expr term) {
    IndexedSum with(Symbol symbol, Expr value) {
      return new IndexedSum(
          ranges.stream()
              .map(r -> new Range(r.index(), r.first(), r.last().substitute(symbol, value)))
              .toList(),
          term.substitute(symbol, value));
    }

    IndexedSum times(Expr factor) {
      return new IndexedSum(ranges, term.times(factor));
    }

    private Expr total() {
      if (ranges.isEmpty()) {
        Budget.stopIfInterrupted();
        return Gammas.reduced(term);
      }
      Range outer = ranges.get(0);
      IndexedSum inner = new IndexedSum(ranges.subList(1, ranges.size()), term);
      return Expr.sum(
          IntStream.rangeClosed(
                  ((Rational) outer.first()).intValue(), ((Rational) outer.last()).intValue())
              .mapToObj(i -> inner.with(outer.index(), Rational.of(i)).total())
              .toList());
    }
  }

  /**
   * The derivative of one order.
   *
   * @throws IllegalArgumentException if the formula does not hold for it
   */
  public Expr at(int order) {
    if (order < from) {
      throw new IllegalArgumentException("The formula holds from the order " + from + ".");
    }
    Rational value = Rational.of(order);
    return Gammas.reduced(closed.substitute(n, value))
        .plus(Expr.sum(sums.stream().map(sum -> sum.with(n, value).total()).toList()));
  }

  NthDerivative plus(NthDerivative other) {
    return new NthDerivative(
        n,
        closed.plus(other.closed),
        Stream.concat(sums.stream(), other.sums.stream()).toList(),
        Math.max(from, other.from));
  }
}
