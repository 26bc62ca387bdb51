package dev.wronski.verify.equilibria;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import dev.wronski.problem.Interval;
import dev.wronski.verify.generality.Range;
import dev.wronski.verify.generality.RangeEvaluation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Numbers that are exact formulas, or that hold the names of zeros which are known only by their
 * enclosures. A sign is proved by an enclosure. A zero is proved by exact algebra, or for an
 * algebraic number by an enclosure within its {@link SeparationBound}.
 */
public final class EnclosedNumbers {
  /** The precision of a named zero. */
  static final int PRECISION = 256;

  private static final int FIRST_PRECISION = 128;
  private static final int DIGITS = 40;
  private static final int MOST_BITS = 16_384;
  private static final long STEPS = 400_000_000;

  private final Map<Symbol, Series> named = new HashMap<>();
  private final Collection<Symbol> taken;
  private final Evaluator evaluator = new Evaluator(new Budget(STEPS));
  private @Nullable RangeEvaluation ranges;

  /** The names of zeros will differ from these letters. */
  public EnclosedNumbers(Collection<Symbol> taken) {
    this.taken = List.copyOf(taken);
  }

  /** A name such as x1 for the value of a coordinate in an enclosure. */
  public Symbol name(Symbol coordinate, Ball enclosure) {
    Symbol name =
        IntStream.iterate(1, k -> k + 1)
            .mapToObj(k -> Symbol.of(coordinate.name().replaceAll("[0-9]", "") + k))
            .filter(letter -> !taken.contains(letter) && !named.containsKey(letter))
            .findFirst()
            .orElseThrow();
    named.put(name, Series.constant(Complex.of(enclosure)));
    ranges = null;
    return name;
  }

  /** Whether it has no letter but the names of zeros. */
  public boolean isNumber(Expr quantity) {
    return named.keySet().containsAll(quantity.symbols());
  }

  /** Whether it holds no name of a zero. */
  public boolean isExact(Expr quantity) {
    return Collections.disjoint(named.keySet(), quantity.symbols());
  }

  /** An enclosure of a number, unless it is at or too near a singularity. */
  public Optional<Complex> value(Expr number) {
    return value(number, PRECISION);
  }

  private Optional<Complex> value(Expr number, int precision) {
    try {
      return Optional.of(at(Map.of(), precision).of(number).value());
    } catch (IndeterminateException singular) {
      return Optional.empty();
    } catch (NotRealException outside) {
      throw new UndefinedException("a value is not real");
    }
  }

  /** An evaluation with balls for more letters. */
  Evaluation at(Map<Symbol, Ball> more, int precision) {
    Map<Symbol, Series> values = new HashMap<>(named);
    more.forEach((letter, ball) -> values.put(letter, Series.constant(Complex.of(ball))));
    return evaluator.at(values, 1, precision, node -> node.has(Constant.I));
  }

  /** The quantity with fractions, good to so many digits, in place of what holds named zeros. */
  public Expr rounded(Expr quantity, int digits) {
    return isExact(quantity)
        ? quantity
        : isNumber(quantity)
            ? decimal(quantity, digits)
            : quantity.map(part -> rounded(part, digits));
  }

  /** A number, which may be complex, rounded to so many digits. */
  public Expr decimal(Expr number, int digits) {
    return value(number)
        .map(
            value ->
                rounded(value.re(), digits).plus(rounded(value.im(), digits).times(Constant.I)))
        .orElse(number);
  }

  /** A fraction with few digits inside an interval whose ends are numbers. */
  public Rational inside(Interval interval) {
    Optional<Rational> from = interval.from().map(end -> (Rational) decimal(end, DIGITS));
    Optional<Rational> to = interval.to().map(end -> (Rational) decimal(end, DIGITS));
    for (int places = 0; places < DIGITS; places++) {
      Rational unit = Rational.of(10).raise(-places);
      for (Rational step : List.of(unit, unit.divide(Rational.TWO))) {
        Rational guess =
            from.filter(end -> end.signum() >= 0)
                .map(end -> multipleAbove(end, step))
                .or(
                    () ->
                        to.filter(end -> end.signum() <= 0)
                            .map(end -> multipleAbove(end.negate(), step).negate()))
                .orElse(Rational.ZERO);
        if (interval.from().stream().allMatch(end -> sign(guess.minus(end)) > 0)
            && interval.to().stream().allMatch(end -> sign(end.minus(guess)) > 0)) {
          return guess;
        }
      }
    }
    throw new LimitExceededException("two numbers are too close to find one between them");
  }

  private static Rational multipleAbove(Rational number, Rational step) {
    return number.divide(step).floor().add(Rational.ONE).multiply(step);
  }

  private static Rational rounded(Ball ball, int digits) {
    return ball.containsZero()
        ? Rational.ZERO
        : Rational.of(new BigDecimal(ball.toDecimal(digits)));
  }

  /**
   * The sign of a real number.
   *
   * @throws OpenSignException if it cannot be told
   * @throws UndefinedException if the number is not real
   */
  public int sign(Expr number) {
    if (number instanceof Rational fraction) {
      return fraction.signum();
    }
    int sign = enclosedSign(number, FIRST_PRECISION);
    if (sign != 0 || NormalForm.provesZero(number) || isZeroBySeparation(number)) {
      return sign;
    }
    sign = enclosedSign(number, isExact(number) ? MOST_BITS / 8 : PRECISION);
    if (sign == 0) {
      throw new OpenSignException(number);
    }
    return sign;
  }

  private int enclosedSign(Expr number, int precision) {
    Optional<Complex> value = value(number, precision);
    if (value.isPresent() && !value.get().im().containsZero()) {
      throw new UndefinedException("a value is not real");
    }
    return value.map(found -> found.re().certainSign()).orElse(0);
  }

  private boolean isZeroBySeparation(Expr number) {
    Expr top = Atoms.numerator(number);
    return top.isZero()
        || SeparationBound.bits(top)
            .filter(bits -> bits < MOST_BITS)
            .flatMap(
                bits ->
                    value(top, bits.intValue() * 5 / 4 + PRECISION)
                        .filter(value -> value.magnitude() < -bits))
            .isPresent();
  }

  /** All real values that a function takes while its letters run through ranges. */
  public Range range(Expr function, Map<Symbol, Range> box) {
    try {
      return ranges().of(function, box);
    } catch (IndeterminateException | NotRealException unknown) {
      return Range.UNKNOWN;
    }
  }

  private RangeEvaluation ranges() {
    if (ranges == null) {
      ranges =
          new RangeEvaluation(
              at(Map.of(), FIRST_PRECISION), named.keySet(), new Budget(Long.MAX_VALUE));
    }
    return ranges;
  }

  /** Whether two numbers are equal, or too close for their enclosures to tell apart. */
  public boolean coincide(Expr one, Expr other) {
    return OpenSignException.unlessOpen(() -> sign(one.minus(other))).orElse(0) == 0;
  }

  /** The distinct numbers in ascending order. Of two that coincide, an exact one is kept. */
  public List<Expr> ascending(Collection<Expr> values) {
    List<Expr> distinct = new ArrayList<>();
    values.stream()
        .sorted(Comparator.comparing((Expr value) -> !isExact(value)).thenComparingInt(Expr::size))
        .forEach(
            value -> {
              if (distinct.stream().noneMatch(other -> coincide(value, other))) {
                distinct.add(value);
              }
            });
    distinct.sort((one, other) -> one.equals(other) ? 0 : sign(one.minus(other)));
    return distinct;
  }
}
