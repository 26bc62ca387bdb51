package dev.wronski.notation.amount;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.notation.Notation;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.text.Spellings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A unit of measurement. An amount x in it is scale·x + zero in the base units.
 *
 * @param name as it was typed
 * @param zero 0, but for the scales of temperature
 * @param dimension the power of each base unit. A word that no table has, such as "rabbits", is a
 *     base unit of its own
 */
public record Unit(String name, Expr scale, Rational zero, Map<String, Integer> dimension) {
  private static final int LONGEST = 40;
  private static final Map<String, Integer> COUNTS =
      Map.of("%", -2, "percent", -2, "hundred", 2, "thousand", 3, "million", 6, "billion", 9);
  private static final Pattern FACTOR =
      Pattern.compile(
          "(?<bar>(?:^1)? ?/ ?\\(?| ?per )?(?:[ *.-]{1,3})?(?<word>(?:° ?|deg(?:rees?)?\\.?"
              + " ?)(?:[CFK]|(?i:celsius|centigrade|fahrenheit|kelvin))(?!\\p{L})|(?:square|cubic)"
              + " \\p{L}++|\\p{L}++|°|\\\\?%)(?:\\^[{(]?(?<power>-?[1-4])[)}]?)?");

  /** The unit that a sheet names. Any words will do, and only those of the table are converted. */
  public static Unit of(String name) {
    String text = name.strip();
    if (text.length() > LONGEST) {
      throw new UnreadableException(
          "A unit has at most " + LONGEST + " characters.", text, LONGEST);
    }
    String unified = text.equals("$") ? "USD" : Spellings.unify(text).text().strip();
    return starting(
            unified,
            0,
            word ->
                UnitTable.meanings(word).stream().findFirst().or(() -> Optional.of(named(word))))
        .stream()
        .filter(unit -> unit.name.equals(unified))
        .findFirst()
        .orElseGet(() -> named(unified))
        .called(text);
  }

  /** This unit, and then what else its name may mean: lb is a mass or a force. */
  List<Unit> meanings() {
    return Stream.concat(
            Stream.of(this),
            UnitTable.meanings(name).stream().skip(1).map(other -> other.called(name)))
        .toList();
  }

  /**
   * An answer without a unit, as it would be if it had ignored a "%" or a "million" in this unit's
   * name. It is empty if the name has none.
   */
  public Optional<String> ifUnscaled(String answer) {
    return COUNTS.entrySet().stream()
        .filter(count -> name.contains(count.getKey()))
        .findFirst()
        .map(count -> answer + " * 10^(" + -count.getValue() + ")");
  }

  /** Whether a word is the "million" of "million people". */
  boolean countsIn(String word) {
    return COUNTS.containsKey(word) && name.startsWith(word);
  }

  boolean isInPercent() {
    return name.contains("%") || name.contains("percent");
  }

  static Unit named(String word) {
    return new Unit(
        word,
        Rational.ONE,
        Rational.ZERO,
        Map.of(word.toLowerCase(Locale.ROOT).replaceFirst("(?<=..)s$", ""), 1));
  }

  /** The units that start at a place, the longest first: of "kg/L of salt", kg/L and kg. */
  static List<Unit> starting(
      String text, int from, java.util.function.Function<String, Optional<Unit>> words) {
    List<Unit> found = new ArrayList<>();
    Matcher factor = FACTOR.matcher(text);
    boolean divides = false;
    boolean isOpen = false;
    for (int at = from; at < from + LONGEST && factor.region(at, text.length()).lookingAt(); ) {
      Optional<Unit> next = words.apply(factor.group("word"));
      if (next.isEmpty()) {
        break;
      }
      String bar = Objects.requireNonNullElse(factor.group("bar"), "");
      divides |= !bar.isEmpty();
      isOpen |= bar.endsWith("(");
      at = factor.end();
      if (isOpen && text.startsWith(")", at)) {
        isOpen = false;
        at++;
      }
      int power =
          (factor.group("power") == null ? 1 : Integer.parseInt(factor.group("power")))
              * (divides ? -1 : 1);
      Unit raised = next.get().pow(power);
      found.add(
          0,
          (found.isEmpty() ? raised : found.get(0).times(raised)).called(text.substring(from, at)));
    }
    return found;
  }

  Unit called(String other) {
    return new Unit(other, scale, zero, dimension);
  }

  Unit times(Expr factor) {
    return new Unit(name, scale.times(factor), Rational.ZERO, dimension);
  }

  /** In a product such as °C/min a temperature is a difference, and in %/year a % is 1/100. */
  Unit times(Unit other) {
    Map<String, Integer> powers = new HashMap<>(dimension);
    other.dimension.forEach((base, power) -> powers.merge(base, power, Integer::sum));
    powers.values().removeIf(power -> power == 0);
    Expr size = scale.times(other.scale);
    if (powers.size() > 1 && powers.containsKey("%")) {
      size = size.over(Rational.of(100).raise(powers.remove("%")));
    }
    return new Unit(name, size, Rational.ZERO, powers);
  }

  Unit pow(int exponent) {
    Map<String, Integer> powers = new HashMap<>(dimension);
    powers.replaceAll((base, power) -> power * exponent);
    return exponent == 1 ? this : new Unit(name, scale.pow(exponent), Rational.ZERO, powers);
  }

  /** An angle counts for nothing beside other units, so rad/s measures what 1/s does. */
  boolean measuresAs(Unit other) {
    return withoutAngle().equals(other.withoutAngle());
  }

  private Map<String, Integer> withoutAngle() {
    Map<String, Integer> powers = new HashMap<>(dimension);
    if (powers.size() > 1) {
      powers.remove("rad");
    }
    return powers;
  }

  boolean isSameAs(Unit other) {
    return measuresAs(other)
        && scaleBeside(other).equals(other.scaleBeside(this))
        && zero.equals(other.zero);
  }

  /** A hertz is 2π rad/s, but it is 1/s beside a unit that has no angle. */
  private Expr scaleBeside(Unit other) {
    return scale.has(Constant.PI) && !other.dimension.containsKey("rad")
        ? scale.over(Constant.PI.times(2))
        : scale;
  }

  /** The text of an amount in this unit, as a formula for that amount in another. */
  String converted(String amount, Unit other) {
    Expr factor = scaleBeside(other).over(other.scaleBeside(this));
    Expr shift = zero.minus(other.zero).over(other.scale);
    return (factor.equals(Rational.ONE) ? "" : "(" + Notation.PLAIN.print(factor) + ")*")
        + "("
        + amount
        + ")"
        + (shift.isZero() ? "" : " + (" + Notation.PLAIN.print(shift) + ")");
  }
}
