package dev.wronski.course.sheet;

import dev.wronski.course.yaml.YamlValue;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Notices a unit where an author should have typed only a number. A formula would take 5 kg for 5
 * times k times g.
 */
final class StrayUnits {
  private static final String LONG_UNIT =
      "(?:kg|mg|lbs?|gal|mL|min|sec|hrs?|ft|cm|km|ohms?|days?|years?)";
  private static final Pattern AFTER_NUMBER =
      Pattern.compile(
          "(?<=\\d) ++(" + LONG_UNIT + "(?:/\\w++)?|[gLmN]/(?:" + LONG_UNIT + "|[sLm]))(?![\\w(])");
  private static final Pattern WHOLE_VALUE = Pattern.compile("[-\\d./]*\\d ++([gLmsNhVA])");

  private StrayUnits() {}

  /**
   * Warns of a unit in a problem, and says whether there is one.
   *
   * @param parameters whose names, and their products, are no units
   */
  static boolean warnOf(YamlValue problem, Collection<String> parameters) {
    return warnOf(problem, AFTER_NUMBER.matcher(problem.text()).results(), parameters);
  }

  /** Likewise for the value of a parameter, in which one letter after the number is suspect too. */
  static void warnOfValue(YamlValue value, Collection<String> parameters) {
    Matcher whole = WHOLE_VALUE.matcher(value.stripped());
    warnOf(
        value,
        whole.matches()
            ? Stream.of(whole.toMatchResult())
            : AFTER_NUMBER.matcher(value.text()).results(),
        parameters);
  }

  private static boolean warnOf(
      YamlValue value, Stream<MatchResult> found, Collection<String> parameters) {
    Optional<String> unit =
        found
            .map(match -> match.group(1))
            .filter(
                word ->
                    !parameters.contains(word)
                        && !parameters.containsAll(List.of(word.replace("/", "").split(""))))
            .findFirst();
    unit.ifPresent(
        word ->
            value.warning(
                "'%s' looks like a unit, but is read as letters. Type numbers alone. Units go in 'text', and that of the answer in 'unit'."
                    .formatted(word)));
    return unit.isPresent();
  }
}
