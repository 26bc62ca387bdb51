package dev.wronski.course.yaml;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;

/**
 * A single value in a file, on which its own mistakes are reported.
 *
 * @param typed what stands in the file, with its quotes and escapes
 */
public record YamlValue(
    String text, String typed, ScalarStyle style, int line, Diagnostics diagnostics) {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:\\\\|([abefnrtvNLP][a-zA-Z]*))");

  /** A whole text file, as if it stood on the lines after a |. */
  public static YamlValue ofFile(Path file, Optional<Charset> encoding, Diagnostics diagnostics) {
    String text = TextFile.read(file, encoding, diagnostics);
    return new YamlValue(text, text, ScalarStyle.LITERAL, 0, diagnostics);
  }

  /** A piece of this value, on which mistakes are reported at the same line. */
  public YamlValue part(String piece) {
    return new YamlValue(piece, typed, style, line, diagnostics);
  }

  public String stripped() {
    return text.strip();
  }

  /** Whether it stands after a |, so that YAML has kept its line ends. */
  public boolean isLiteral() {
    return style == ScalarStyle.LITERAL;
  }

  /** Reports a mistake. The result is empty, for a reader to return in place of what it reads. */
  public <T> Optional<T> mistake(String message) {
    diagnostics.mistake(line, message);
    return Optional.empty();
  }

  /** Likewise, on the line that holds this character of the text, where that can be told. */
  public <T> Optional<T> mistakeAt(int index, String message) {
    diagnostics.mistake(isLiteral() ? line + TextFile.lineAt(text, index) : line, message);
    return Optional.empty();
  }

  public void warning(String message) {
    diagnostics.warning(line, message);
  }

  /** The choice that it names, in any letter case; if it names none, that is reported. */
  public <T> Optional<T> choice(String what, List<T> choices, Function<T, String> word) {
    for (T choice : choices) {
      if (word.apply(choice).equalsIgnoreCase(stripped())) {
        return Optional.of(choice);
      }
    }
    String words = choices.stream().map(word).collect(Collectors.joining(", "));
    String guess =
        NearWords.nearest(text, choices.stream().map(word).toList())
            .map(" Did you mean '%s'?"::formatted)
            .orElse("");
    return mistake(
        "There is no %s %s.%s The %ss are: %s."
            .formatted(what, Diagnostics.quote(text), guess, what, words));
  }

  /**
   * Whether YAML has left this part of what was typed as it is; if not, that is reported. Quotes
   * change mathematics in silence in two ways: in single quotes y'' becomes y', and in double
   * quotes \tan x becomes a tab and "an x".
   */
  public boolean keepsIntact(String mathematics) {
    if (style == ScalarStyle.SINGLE_QUOTED && mathematics.contains("''")) {
      mistake(
          "In single quotes YAML reads '' as one prime, so y'' would become y'. Leave the quotes"
              + " out.");
      return false;
    }
    Matcher escape = ESCAPE.matcher(mathematics);
    while (style == ScalarStyle.DOUBLE_QUOTED && escape.find()) {
      if (escape.group(1) != null && !escape.group(1).equals("n")) {
        mistake(
            "In double quotes YAML reads the start of "
                + escape.group()
                + " as a control character. Leave the quotes out, or double the backslash.");
        return false;
      }
    }
    return true;
  }
}
