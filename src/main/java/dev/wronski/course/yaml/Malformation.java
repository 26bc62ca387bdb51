package dev.wronski.course.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Says why a text is not YAML, in terms of what its author typed. */
record Malformation(MarkedYAMLException failure, String text) {
  private static final Pattern KEY_AND_VALUE = Pattern.compile("([ -]*+[\\w-]++:)( *+)(.+)");
  private static final Pattern IN_BRACES = Pattern.compile("([ -]*+(?:[\\w-]++: ++)?)\\{.*\\} *+");

  /**
   * Reports it. If only one value is at fault, the result is the text without that value, in which
   * further faults can be sought.
   */
  Optional<String> report(Diagnostics diagnostics) {
    String problem = String.valueOf(failure.getProblem());
    // What was never closed is noticed far below the line that opened it.
    boolean unclosed = problem.matches(".*(end of stream|stream end|could not find expected).*");
    Mark mark =
        unclosed && failure.getContextMark() != null
            ? failure.getContextMark()
            : failure.getProblemMark();
    List<String> lines = new ArrayList<>(text.lines().toList());
    int index = Math.min(mark.getLine(), lines.size() - 1);
    String line = lines.get(index);
    Matcher braces = IN_BRACES.matcher(line);
    Matcher entry = KEY_AND_VALUE.matcher(line);
    Optional<String> cause = Optional.empty();
    if (braces.matches() && problem.matches("expected ',' or.*|mapping values.*")) {
      cause =
          Optional.of(
              "Between { and }, a value with a colon, a comma or a bracket must stand in double"
                  + " quotes. If it has a backslash too, leave out the braces and give each key a"
                  + " line.");
      lines.set(index, braces.group(1) + "{}");
    } else if (entry.matches()
        && (unclosed || mark.getColumn() >= entry.start(3))
        && !problem.contains("escape")) {
      cause = inValue(entry.group(1).replaceFirst("[ -]*+", ""), entry.group(2), entry.group(3));
      lines.set(index, entry.group(1) + " mended");
    }
    diagnostics.mistake(
        index + 1,
        "This is not valid YAML"
            + cause.map(". "::concat).orElse(": " + problem + ". " + advice(problem))
            + "\n  "
            + Diagnostics.quote(line.strip()));
    return cause.map(any -> String.join("\n", lines));
  }

  private static Optional<String> inValue(String key, String space, String value) {
    String cure = " Type '" + key + " |', and the text on indented lines below it.";
    if (space.isEmpty()) {
      return Optional.of("Put a space after '" + key + "'.");
    } else if (value.matches("[*&%@].*|[\\[{\"'].*[\\]}\"'] *+[^ \\]}\"'#,].*")) {
      return Optional.of("A text cannot start with " + value.charAt(0) + "." + cure);
    }
    return Optional.of(
            "A colon in a text would start another key, unless the text stands after a |." + cure)
        .filter(any -> value.matches("[^\\[{\"'].*:( .*)?"));
  }

  private static String advice(String problem) {
    if (problem.contains("TAB")) {
      return "Indent with spaces, not tabs.";
    } else if (problem.contains("'`'")) {
      return "Remove the ``` lines and backticks that come with text copied from Markdown.";
    } else if (problem.contains("escape")) {
      return "In double quotes a backslash starts an escape: leave the quotes out.";
    } else if (problem.contains("mapping values")) {
      return "Check the indentation; a text that holds ': ' goes on indented lines after a |.";
    } else if (problem.contains("<block")) {
      return "Line the keys of one exercise up exactly under each other, and each '-' under the one"
          + " before it.";
    } else if (problem.contains("another document")) {
      return "Keep one sheet in each file.";
    }
    return "Check the indentation, the quotes and the space after each key's colon.";
  }
}
