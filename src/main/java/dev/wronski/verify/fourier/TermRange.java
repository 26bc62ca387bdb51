package dev.wronski.verify.fourier;

import static dev.wronski.algebra.Constant.INFINITY;
import static dev.wronski.algebra.Function.SUM;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The terms of a series for the whole values of its index from a first one on.
 *
 * @param last empty if they go on for ever
 */
public record TermRange(Symbol index, Expr term, int first, OptionalInt last) {
  /** The term with this index. */
  public Expr at(int value) {
    return term.substitute(index, Rational.of(value));
  }

  public boolean holds(int value) {
    return value >= first && value <= last.orElse(value);
  }

  public TermRange with(Expr otherTerm) {
    return new TermRange(index, otherTerm, first, last);
  }

  /** The sum as it is written, with nothing simplified. */
  public Expr sum() {
    return Call.asGiven(
        SUM,
        term,
        index,
        Rational.of(first),
        last.isPresent() ? Rational.of(last.getAsInt()) : INFINITY);
  }

  /** Enough of the first indices to show any pattern of signs, and some far ones. */
  IntStream tried() {
    return IntStream.concat(IntStream.range(0, 12), IntStream.of(25, 48, 103))
        .map(offset -> first + offset)
        .filter(this::holds);
  }
}
