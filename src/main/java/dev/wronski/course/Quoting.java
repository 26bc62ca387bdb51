package dev.wronski.course;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;

/**
 * The two ways in which YAML's quotes change mathematics in silence: in single quotes y'' becomes
 * y', and in double quotes \tan x becomes a tab and "an x".
 */
final class Quoting {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:\\\\|([abefnrtvNLP][a-zA-Z]*))");

  private Quoting() {}

  /** What is wrong with mathematics that was typed so, in a value of this style. */
  static Optional<String> fault(String typed, ScalarStyle style) {
    if (style == ScalarStyle.SINGLE_QUOTED && typed.contains("''")) {
      return Optional.of(
          "In single quotes YAML reads '' as one prime, so y'' would become y'. Leave the quotes"
              + " out.");
    }
    Matcher escape = ESCAPE.matcher(typed);
    while (style == ScalarStyle.DOUBLE_QUOTED && escape.find()) {
      if (escape.group(1) != null && !escape.group(1).equals("n")) {
        return Optional.of(
            "In double quotes YAML reads the start of "
                + escape.group()
                + " as a control character. Leave the quotes out, or double the backslash.");
      }
    }
    return Optional.empty();
  }
}
