package dev.wronski.course.grading.responses;

import dev.wronski.course.table.Cell;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a student typed, as far as the table still shows it.
 *
 * @param doubt why it may not be what was typed. Such an answer is never marked incorrect
 * @param lost whether it certainly is not, so that it is not checked at all
 * @param numeric whether a spreadsheet has stored it as a number
 */
public record Answer(String text, Optional<String> doubt, boolean lost, boolean numeric) {
  public static final Answer BLANK = new Answer("", Optional.empty(), false, false);

  private static final Pattern ERROR =
      Pattern.compile("#[\\p{Lu}¿¡][\\p{Lu}/0 ]*[!?]?|#{3,}|Err:\\d+");
  private static final String MONTH =
      "(?:jan|ene|f[eé][bv]|m[aä]r|mrz|a[pbv]r|ma[yi]|ju[nli]|a[uo][gû]|ago|sep|o[ck]t|nov|d[eéi][cz])"
          + "\\p{L}{0,6}\\.?";
  private static final Pattern DATE =
      Pattern.compile(
          "(?iu)\\d{4}([-/.])\\d\\d?\\1\\d\\d?(?:["
              + " T].*)?|\\d\\d?([-/.])\\d\\d?\\2(?:\\d\\d){1,2}(?: .*)?"
              + ("|\\d\\d?[-. /]{1,2}"
                  + MONTH
                  + "(?:[-. /]\\d+)?|"
                  + MONTH
                  + "[-. /]\\d+(?:, \\d+)?")
              + "|\\d\\d?[-. ]{1,2}[а-я]{3}|\\d\\d?:\\d\\d(?::\\d\\d)?(?: [ap]m)?");

  /** How a spreadsheet counts the days from 2009 to 2064. */
  private static final Pattern DAY_NUMBER = Pattern.compile("[45]\\d{4}");

  static Answer of(Cell cell) {
    String text = cell.unguarded();
    boolean failed = ERROR.matcher(text).matches();
    if (!cell.formula().isEmpty() && (failed || text.isEmpty() || cell.kind() != Cell.Kind.TEXT)) {
      return doubtful(cell.formula(), "A spreadsheet took it for a formula of its own.", false);
    } else if (failed) {
      return doubtful(text, "A spreadsheet has replaced it by an error. See the original.", true);
    } else if (cell.kind() == Cell.Kind.DATE || DATE.matcher(text).matches()) {
      return doubtful(text, "A spreadsheet seems to have made a date of it, as of 1/2.", true);
    } else if (DAY_NUMBER.matcher(text).matches()) {
      return doubtful(text, "It may be a spreadsheet's number for a date, made of 1/2.", false);
    } else if (cell.kind() == Cell.Kind.GARBLED) {
      return doubtful(text, "It has a character that is not UTF-8; see --encoding.", false);
    }
    return text.isEmpty() || text.equals("-")
        ? BLANK
        : new Answer(text, Optional.empty(), false, cell.kind() == Cell.Kind.NUMBER);
  }

  private static Answer doubtful(String text, String doubt, boolean lost) {
    return new Answer(text, Optional.of(doubt), lost, false);
  }

  public boolean isBlank() {
    return text.isEmpty();
  }
}
