package dev.wronski.course.table;

import dev.wronski.api.Internal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One cell of a table.
 *
 * @param text without spaces at its ends and without invisible marks; of a formula, its value
 * @param formula what a spreadsheet took for a formula, without the equals sign; or else empty
 */
@Internal
public record Cell(String text, Kind kind, String formula) {
  public static final Cell EMPTY = new Cell("", Kind.TEXT, "");

  private static final Pattern INVISIBLE =
      Pattern.compile("[\\uFEFF\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060\\u00AD\\x1A]");
  private static final Pattern SPACE = Pattern.compile("\\p{Zs}");
  private static final Pattern LINE_END = Pattern.compile("\\R");
  private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern GUARD = Pattern.compile("^['‘’](?=[-=+@\\d\\s])");
  private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

  /** How far the text is what somebody typed. */
  public enum Kind {
    TEXT,
    /** A spreadsheet has stored it as a number. */
    NUMBER,
    /** A spreadsheet has stored it as a date or a time. The text is in ISO 8601. */
    DATE,
    /** It has a character that was lost, or that depends on a guessed code page. */
    GARBLED
  }

  static Cell of(String raw, Kind kind) {
    String text = raw;
    if (!raw.chars().allMatch(c -> c >= ' ' && c < 0x7F)) {
      text = INVISIBLE.matcher(Normalizer.normalize(raw, Normalizer.Form.NFC)).replaceAll("");
      text = LINE_END.matcher(SPACE.matcher(text).replaceAll(" ")).replaceAll("\n");
    }
    return text.isBlank()
        ? EMPTY
        : new Cell(text.strip(), text.indexOf('\uFFFD') < 0 ? kind : Kind.GARBLED, "");
  }

  public boolean isEmpty() {
    return text.isEmpty() && formula.isEmpty();
  }

  /** The text without what exports put around it to keep it text: {@code '-1} or {@code ="007"}. */
  public String unguarded() {
    Matcher quoted = TEXT_FORMULA.matcher(text);
    return (quoted.matches() ? quoted.group(1) : GUARD.matcher(text).replaceFirst("")).strip();
  }

  /** The text as headings are compared. */
  public String heading() {
    return heading(text);
  }

  /** Only the letters and digits, in lower case. */
  public static String heading(String text) {
    return NO_LETTER
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
        .replaceAll("");
  }
}
