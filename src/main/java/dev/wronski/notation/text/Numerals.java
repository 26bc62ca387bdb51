package dev.wronski.notation.text;

import dev.wronski.algebra.Rational;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.notation.text.Token.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a number in the ways of different countries: 0.5, 0,5, 1,500, 1 500, 5e-1 and 2.718… */
record Numerals(Source source, Scope scope, Choices choices) {
  private static final Pattern SCIENTIFIC = Pattern.compile("[eE]([+-]?\\d++)(?![.^])");
  private static final Pattern LOWERED_EXPONENT = Pattern.compile("[eE]-?[\\d.]++");
  private static final Pattern DECIMAL_COMMA = Pattern.compile(",(\\d++)");
  private static final Pattern THOUSANDS =
      Pattern.compile("[1-9]\\d{0,2}(?:,\\d{3})++(?!\\d)(?:\\.\\d++)?");

  /** The dots that end 2.718... */
  private static final Pattern MORE_DIGITS = Pattern.compile("\\s*+\\.{2,}+\\s*+$");

  private static final Pattern DOTTED_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");
  private static final Pattern SPACED_THOUSANDS =
      Pattern.compile("[1-9]\\d{0,2}(?: ++\\d{3})++(?![\\d/])(?:\\.\\d++)?");

  /** The digits that repeat in 0.(3) and 0,1(6). */
  private static final Pattern RECURRING = Pattern.compile("((?:,\\d{0,9}+)?)\\((\\d{1,9})\\)");

  private static final Pattern PERCENT = Pattern.compile("%(?![a-z]{2}|[eick])");

  /** The k of 2k for 2,000. */
  private static final Pattern KILO = Pattern.compile("k(?![\\w^])");

  /** An older British decimal point, as in 1·5, which has become a times sign by now. */
  private static final Pattern RAISED_POINT = Pattern.compile("\\*(\\d++)(?!\\.)");

  /**
   * The number whose first digits have been matched.
   *
   * @param commaSeparates whether a comma here parts arguments or cases, and so is no decimal comma
   */
  Letters.Word read(Matcher match, boolean commaSeparates) {
    String text = source.text();
    int at = match.start();
    String digits = match.group();
    int end = match.end();
    Matcher comma = digits.contains(".") || commaSeparates ? null : match(DECIMAL_COMMA, end);
    Matcher grouped = scope.isAnswer() ? match(THOUSANDS, at) : null;
    Matcher parted =
        scope.isAnswer() && (at == 0 || text.charAt(at - 1) != '^')
            ? match(SPACED_THOUSANDS, at)
            : null;
    Matcher recurring = match(RECURRING, end);
    if (recurring != null
        && scope.isAnswer()
        && (recurring.group().startsWith(",") || digits.contains("."))
        && choices.decide(
            new Site("recurring", at, recurring.end(), Doubt.RARE),
            recurring.group(1).length() + digits.length() < 3 || digits.endsWith("."))) {
      BigDecimal head = new BigDecimal(digits + recurring.group(1).replace(',', '.'));
      Rational tail =
          Rational.of(new BigInteger(recurring.group(2)))
              .divide(
                  Rational.of(
                      new BigInteger(
                          "9".repeat(recurring.group(2).length()) + "0".repeat(head.scale()))));
      return new Letters.Word(Kind.NUMBER, Rational.of(head).add(tail).toString(), recurring.end());
    }
    Matcher raised = scope.isAnswer() && !digits.contains(".") ? match(RAISED_POINT, end) : null;
    if (raised != null
        && source.typed(end, end + 1).equals("·")
        && choices.decide(new Site("point", at, raised.end(), Doubt.SLIP), false)) {
      digits += "." + raised.group(1);
      end = raised.end();
    } else if (scope.isAnswer()
        && DOTTED_THOUSANDS.matcher(digits).matches()
        && (digits.endsWith("00") || text.matches("(?s).*\\d,\\d.*"))
        && choices.decide(new Site("comma", at, end, Doubt.RARE), false)) {
      digits = digits.replace(".", "");
    } else if (parted != null) {
      digits = parted.group().replace(" ", "");
      end = parted.end();
    } else if (comma != null
        && grouped != null
        && (grouped.end() > comma.end()
            || choices.decide(new Site("comma", at, grouped.end(), Doubt.RARE), true))) {
      digits = grouped.group().replace(",", "");
      end = grouped.end();
    } else if (comma != null) {
      if (comma.group(1).length() == 3 && !digits.equals("0") && !scope.isAnswer()) {
        throw source.error(
            end,
            "This comma could mark thousands or decimals. Type the number without it, or with a"
                + " point.");
      }
      digits += "." + comma.group(1);
      end = comma.end();
    }
    if (scope.isAnswer() && digits.contains(".") && match(MORE_DIGITS, end) != null) {
      end = text.length();
    } else if (end + 1 < text.length() && text.charAt(end) == '.' && digits.contains(".")) {
      throw source.error(end, "A number has one decimal point at most.");
    }
    Matcher power = match(SCIENTIFIC, end);
    if (scope.isAnswer()
        && source
            .match(LOWERED_EXPONENT, end)
            .filter(lowered -> text.startsWith(scope.variable(), lowered.end()))
            .isPresent()) {
      throw source.error(
          end,
          "This e may start a power of ten, or may have lost its exponent. Type e^(…), or"
              + " *10^(…).");
    }
    if (power != null
        && choices.decide(new Site("scientific", at, power.end(), Doubt.RARE), true)) {
      if (power.group(1).length() > 6
          || Math.abs(Integer.parseInt(power.group(1))) > InputLimits.DIGITS) {
        throw source.error(
            at,
            "This number would have more than "
                + InputLimits.DIGITS
                + " digits, which is the limit.");
      }
      digits += power.group();
      end = power.end();
    }
    if (scope.isAnswer() && match(PERCENT, end) != null) {
      return new Letters.Word(
          Kind.NUMBER, new BigDecimal(digits).movePointLeft(2).toString(), end + 1);
    } else if (scope.isAnswer()
        && !scope.declares("k")
        && match(KILO, end) != null
        && choices.decide(new Site("kilo", at, end + 1, Doubt.SLIP), false)) {
      return new Letters.Word(
          Kind.NUMBER, new BigDecimal(digits).movePointRight(3).toString(), end + 1);
    }
    return new Letters.Word(Kind.NUMBER, digits, end);
  }

  private @Nullable Matcher match(Pattern pattern, int from) {
    Matcher match = pattern.matcher(source.text()).region(from, source.text().length());
    return match.lookingAt() ? match : null;
  }
}
