package dev.wronski.verify.sampling;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import dev.wronski.numeric.StandIn;
import dev.wronski.problem.Sentence;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Enclosures as a student reads them, and decimals as a student may have meant them. */
public final class Numbers {
  /** How the advice of {@link #giveExactValue} ends. */
  public static final String GIVE_EXACT_VALUE =
      "rounded, and a decimal counts as exactly what is typed: give the exact value, such"
          + " as 1/3, sqrt(3)/2 or ln(2).";

  private static final int DIGITS = 4;

  private Numbers() {}

  /** The value to a few digits, as words. */
  public static String about(Complex value) {
    if (value.im().containsZero()) {
      return value.re().containsZero() ? "0" : value.re().toDecimal(DIGITS);
    }
    String imaginary = value.im().abs().toDecimal(DIGITS) + "i";
    boolean negative = value.im().certainSign() < 0;
    return value.re().containsZero()
        ? (negative ? "-" : "") + imaginary
        : value.re().toDecimal(DIGITS) + (negative ? " - " : " + ") + imaginary;
  }

  /** A value with the letters' values that gave it, as in "about 1.5 for C = 2". */
  public static Sentence about(Complex value, Point drawn) {
    List<Symbol> letters = List.copyOf(drawn.values().keySet());
    return letters.isEmpty()
        ? Sentence.of("about {}", about(value))
        : Sentence.of("about {} for {}", about(value), describe(drawn, letters));
  }

  /** The values of a point, as in "x = 1 and C = 0.5". */
  public static List<Sentence> describe(Point point, List<Symbol> symbols) {
    return symbols.stream()
        .map(
            symbol ->
                symbol.equals(StandIn.SHAPE)
                    ? Sentence.of("one choice of the given functions")
                    : describe(symbol, point.get(symbol)))
        .toList();
  }

  private static Sentence describe(Symbol symbol, Rational value) {
    String digits = Ball.of(value, 64).toDecimal(12);
    return value.isIntegerWithin(100_000)
        ? Sentence.of("{}", Sentence.Formula.equal(symbol, value))
        : digits.contains("e")
            ? Sentence.of("{} = {}", symbol, digits)
            : Sentence.of(
                "{}",
                Sentence.Formula.of(
                    symbol, Sentence.Relation.DECIMAL, Rational.of(new BigDecimal(digits))));
  }

  /** Each decimal of two or more digits, give or take a unit in its last place. */
  public static Map<Expr, Series> blurred(Set<Rational> decimals, int precision) {
    Map<Expr, Series> blurred = new LinkedHashMap<>();
    for (Rational decimal : decimals) {
      BigDecimal digits = digits(decimal);
      if (digits.precision() > 1) {
        blurred.put(
            decimal,
            Series.constant(
                Complex.of(
                    Ball.of(decimal, precision)
                        .widen(Ball.of(Rational.of(digits.ulp()), precision)))));
      }
    }
    return blurred;
  }

  private static BigDecimal digits(Rational decimal) {
    return new BigDecimal(decimal.numerator()).divide(new BigDecimal(decimal.denominator()));
  }

  /** The advice for an answer that would be right but for rounding. */
  public static Sentence giveExactValue(Set<Rational> decimals) {
    List<String> rounded =
        decimals.stream()
            .map(Numbers::digits)
            .filter(digits -> digits.precision() > 1)
            .map(BigDecimal::toPlainString)
            .toList();
    return Sentence.of(
        "{} {} " + GIVE_EXACT_VALUE, rounded, rounded.size() == 1 ? "looks" : "look");
  }

  /** Whether the quantity's enclosure holds zero once the decimals are blurred. */
  public static boolean withinRounding(
      Set<Rational> decimals,
      Evaluation at,
      java.util.function.Function<Evaluation, Complex> quantity) {
    Map<Expr, Series> blurred = blurred(decimals, at.precision());
    try {
      return !blurred.isEmpty() && quantity.apply(at.with(blurred, 1)).containsZero();
    } catch (IndeterminateException | NotRealException undefined) {
      return false;
    }
  }
}
