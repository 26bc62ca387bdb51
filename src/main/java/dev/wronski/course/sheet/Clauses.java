package dev.wronski.course.sheet;

import dev.wronski.course.yaml.YamlNode;
import dev.wronski.course.yaml.YamlValue;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts an author's line at the separators that stand outside all brackets. */
final class Clauses {
  static final Pattern COMMA = Pattern.compile("[,;]");

  private Clauses() {}

  static List<String> split(String text, Pattern separator) {
    List<String> clauses = new ArrayList<>();
    int start = 0;
    for (Matcher found = separator.matcher(text); found.find(); ) {
      if (depth(text.substring(0, found.start())) <= 0) {
        clauses.add(text.substring(start, found.start()).strip());
        start = found.end();
      }
    }
    clauses.add(text.substring(start).strip());
    return clauses;
  }

  /**
   * The items of a list. Between [ and ], YAML cuts gcd(a, b) at its comma, and this joins it
   * again.
   */
  static List<YamlValue> values(List<YamlNode> items, String what) {
    List<YamlValue> values = new ArrayList<>();
    for (YamlValue item : items.stream().flatMap(node -> node.value(what).stream()).toList()) {
      int last = values.size() - 1;
      if (last >= 0 && depth(values.get(last).text()) > 0) {
        values.set(last, values.get(last).part(values.get(last).text() + ", " + item.text()));
      } else {
        values.add(item);
      }
    }
    return values;
  }

  /** The items of a list, which may also be one text with commas. */
  static List<YamlValue> listed(List<YamlNode> items, String what) {
    return values(items, what).stream()
        .flatMap(value -> split(value.text(), COMMA).stream().map(value::part))
        .toList();
  }

  /** How many brackets a text leaves open. */
  static int depth(String text) {
    return text.chars().map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0).sum();
  }
}
