package dev.wronski.notation.amount;

import dev.wronski.algebra.Rational;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * How the numbers of an answer were typed, which its formulas no longer show: that 20.0 has three
 * digits, and that the fraction 693/5730000 was 0.693/5730.
 *
 * @param digits the significant digits of each number that has a decimal point
 * @param quotients the two sides of each quotient of numbers that holds a decimal
 */
public record TypedDecimals(
    Map<Rational, Integer> digits, Map<Rational, List<Rational>> quotients) {
  private static final String NUMBER =
      "(\\d{0,30}[.,]\\d{1,30}(?:[eE][-+]?\\d{1,3}(?![.^]))?|\\d{1,30})";
  private static final Pattern ONE = Pattern.compile("(?<!\\d)" + NUMBER);
  private static final Pattern QUOTIENT =
      Pattern.compile("(?<![\\d.])" + NUMBER + "(?:\\)? */ *\\(?|\\}\\{)-?" + NUMBER);

  public static TypedDecimals of(String answer) {
    Map<Rational, Integer> digits = new HashMap<>();
    ONE.matcher(answer)
        .results()
        .map(MatchResult::group)
        .filter(typed -> !typed.matches("\\d+"))
        .map(TypedDecimals::number)
        .filter(number -> number.signum() > 0)
        .forEach(number -> digits.merge(Rational.of(number), number.precision(), Math::min));
    Map<Rational, List<Rational>> quotients = new HashMap<>();
    QUOTIENT
        .matcher(answer)
        .results()
        .map(
            match ->
                List.of(Rational.of(number(match.group(1))), Rational.of(number(match.group(2)))))
        .filter(sides -> !sides.get(1).isZero() && sides.stream().anyMatch(digits::containsKey))
        .forEach(sides -> quotients.put(sides.get(0).divide(sides.get(1)), sides));
    return new TypedDecimals(digits, quotients);
  }

  private static BigDecimal number(String typed) {
    return new BigDecimal(typed.replace(',', '.'));
  }
}
