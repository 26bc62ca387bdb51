package dev.wronski.numeric;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.UndefinedException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The Taylor series of a sum. An infinite one is added up until its {@link SumTail} is negligible.
 * One that converges slowly gets a wide enclosure, and one that is not seen to converge absolutely
 * gets none.
 */
final class SumEnclosure {
  private static final int MOST_TERMS = 2000;

  /** After so many terms it is judged whether adding more is worth while. */
  private static final int PATIENCE = 96;

  /** The sizes in so many terms of an infinite sum count for the precision that a test needs. */
  private static final int TELLING_TERMS = 3;

  private final Evaluation at;
  private final Binding sum;
  private final long first;
  private long next;
  private Series total = Series.constant(Complex.ZERO);
  private Bound largest = Bound.ZERO;

  private SumEnclosure(Evaluation at, Binding sum) {
    this.at = at;
    this.sum = sum;
    this.first = whole(sum.from());
    this.next = first;
  }

  static Series of(Evaluation at, Binding sum) {
    SumEnclosure enclosure = new SumEnclosure(at, sum);
    return sum.to() == Constant.INFINITY ? enclosure.endless() : enclosure.finite();
  }

  private long whole(Expr bound) {
    Series value = at.of(bound);
    if (value.varies() || !value.value().isExactInteger() || value.value().magnitude() > 30) {
      throw new IndeterminateException("a bound of a sum is not a whole number");
    }
    return value.value().re().nearestInteger().longValue();
  }

  private Series finite() {
    long end = whole(sum.to()) + 1;
    if (end - first > MOST_TERMS) {
      throw new IndeterminateException("a sum has too many terms");
    }
    addUpTo(end, true);
    return total;
  }

  private Series endless() {
    List<Expr> products = Expansion.of(sum.body().canonical()).terms();
    addUpTo(first + TELLING_TERMS, true);
    for (int count = 16; count < MOST_TERMS; count += count / 2) {
      addUpTo(first + count, false);
      Optional<Series> tail = next > 0 ? tail(products) : Optional.empty();
      if (tail.filter(this::isNegligible).isPresent()) {
        return at.arithmetic().add(total, tail.get());
      } else if (tail.isPresent() && isHopeless(tail.get().upperBound(), count)) {
        at.scale().noteCutShort();
        return at.arithmetic().add(total, tail.get());
      } else if (tail.isEmpty() && count > PATIENCE) {
        break;
      }
    }
    throw new IndeterminateException("a sum is not known to converge");
  }

  private boolean isNegligible(Series tail) {
    return !tail.upperBound().exceeds(largest.scaleByPowerOfTwo(-at.precision()));
  }

  /** Whether the tail will not become negligible within the limit, at this pace. */
  private boolean isHopeless(Bound tail, int count) {
    long gained = largest.isZero() ? 0 : largest.magnitude() - tail.magnitude();
    return count + count / 2 >= MOST_TERMS
        || (count > PATIENCE && gained * MOST_TERMS < 2L * at.precision() * count);
  }

  private Optional<Series> tail(List<Expr> products) {
    Optional<Series> tail = Optional.of(Series.constant(Complex.ZERO));
    for (Expr product : products) {
      tail =
          tail.flatMap(
              sofar ->
                  SumTail.of(at, product, sum.letter(), next)
                      .map(more -> at.arithmetic().add(sofar, more)));
    }
    return tail;
  }

  private void addUpTo(long end, boolean notingSizes) {
    for (; next < end; next++) {
      Series term = term(notingSizes ? at : at.unscaled());
      largest = largest.max(term.upperBound());
      total = at.arithmetic().add(total, term);
    }
  }

  /** Exact algebra steps in where a ball cannot, as for n·xⁿ⁻¹ at x = n = 0, or ⌊n/2⌋. */
  private Series term(Evaluation there) {
    try {
      return there
          .with(Map.of(sum.letter(), Series.constant(Complex.of(next))), at.terms())
          .of(sum.body());
    } catch (IndeterminateException noBall) {
      try {
        return there.of(sum.at(Rational.of(next)));
      } catch (UndefinedException undefined) {
        throw noBall;
      }
    }
  }
}
