package dev.wronski.course.task;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Symbol;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An answer that names its series and then uses the names: "y1 = 1 + x, y2 = y1 ln x - 2x", or "y =
 * A y1 + B y2, where y1 = …". Left alone, such a name would be read as an arbitrary constant.
 */
final class NamedSeries {
  private static final int LONGEST = 20_000;
  private static final String SUBSCRIPTS = "₁₂₃₄";
  private static final String MAIN = "";
  private static final Pattern LINK =
      Pattern.compile("(?:[,;\\s]|\\b(?:and|where|with|so|then)\\b){1,20}+$");

  private static final Pattern COEFFICIENT =
      Pattern.compile("(?<![A-Za-z_])([A-Za-z])(['′’]{0,3})\\((\\d)\\)");

  private NamedSeries() {}

  /** The answer with each name replaced by its series; unchanged if no name is used. */
  static String resolved(String answer, Symbol unknown, Symbol variable) {
    String y = Pattern.quote(unknown.name());
    String index = "(?:_?\\{([1-4phc])\\}|_?([1-4₁-₄])|_([phc]))(?!\\d)";
    String argument = "(?:\\s?\\(" + Pattern.quote(variable.name()) + "\\))?";
    Matcher label =
        Pattern.compile("(?<!\\p{L})" + y + "(?:" + index + ")?" + argument + "\\s*+[=≈]")
            .matcher(answer);
    Map<String, String> parts = new LinkedHashMap<>();
    String name = MAIN;
    int from = 0;
    for (boolean more = answer.length() <= LONGEST; more; ) {
      more = label.find();
      String body = answer.substring(from, more ? label.start() : answer.length());
      if (!body.isBlank() && parts.put(name, LINK.matcher(body).replaceFirst("")) != null) {
        return answer;
      } else if (more) {
        name = name(label);
        from = label.end();
      }
    }
    Pattern mention = Pattern.compile(y + index + argument);
    Map<String, String> done = new LinkedHashMap<>();
    for (String next :
        parts.keySet().stream().sorted(Comparator.comparing(MAIN::equals)).toList()) {
      String body = requireNonNull(parts.get(next));
      if (mention.matcher(body).results().count() * answer.length() > LONGEST) {
        return answer;
      }
      done.put(
          next,
          mention
              .matcher(body)
              .replaceAll(
                  used ->
                      Matcher.quoteReplacement(
                          done.containsKey(name(used))
                              ? " (" + done.get(name(used)) + ") "
                              : used.group())));
      if (requireNonNull(done.get(next)).length() > LONGEST) {
        return answer;
      }
    }
    return done.equals(parts) ? answer : done.getOrDefault(MAIN, String.join(", ", done.values()));
  }

  /** Takes a(0), a(1), y(0) and y'(0) as names of coefficients, and not as multiples of zero. */
  static String withSubscripts(String answer, Symbol variable) {
    Set<String> names =
        COEFFICIENT
            .matcher(answer)
            .results()
            .filter(found -> found.group(3).equals("0") && !found.group(1).equals(variable.name()))
            .map(found -> found.group(1))
            .collect(Collectors.toSet());
    return COEFFICIENT
        .matcher(answer)
        .replaceAll(
            found ->
                names.contains(found.group(1))
                    ? " $1_{" + (found.group(2).length() + Integer.parseInt(found.group(3))) + "} "
                    : "$0");
  }

  private static String name(MatchResult match) {
    return IntStream.rangeClosed(1, 3)
        .mapToObj(match::group)
        .filter(Objects::nonNull)
        .map(index -> SUBSCRIPTS.contains(index) ? "" + (SUBSCRIPTS.indexOf(index) + 1) : index)
        .findFirst()
        .orElse(MAIN);
  }
}
