package dev.wronski.course.yaml;

import dev.wronski.course.Diagnostic;
import dev.wronski.course.SheetException;
import dev.wronski.course.page.Excerpt;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what is wrong with one file, so that its author hears all of it at once. */
public final class Diagnostics {
  private static final int LONGEST_QUOTATION = 60;

  private final String file;
  private final Found found;

  /** What is known of a sheet and the files that it includes. */
  private static final class Found {
    final Set<Diagnostic> mistakes = new LinkedHashSet<>();
    final Set<Diagnostic> warnings = new LinkedHashSet<>();
    final Set<String> causes = new HashSet<>();
    boolean wellFormed = true;
  }

  public Diagnostics(String file) {
    this(file, new Found());
  }

  private Diagnostics(String file, Found found) {
    this.file = file;
    this.found = found;
  }

  /** The same collection, for lines of an included file. */
  public Diagnostics about(String included) {
    return new Diagnostics(included, found);
  }

  public String file() {
    return file;
  }

  /** The author's text, cut to a length that suits a message. */
  public static String quote(String text) {
    return "'" + Excerpt.of(text, LONGEST_QUOTATION) + "'";
  }

  public void mistake(int line, String message) {
    found.wellFormed = false;
    found.mistakes.add(at(line, message));
  }

  /**
   * A mistake that one change mends wherever it shows, so that only its first place is reported.
   */
  public void mistakeOnce(int line, String message) {
    if (found.causes.add(message)) {
      mistake(line, message);
    }
  }

  public void warning(int line, String message) {
    found.warnings.add(at(line, message));
  }

  /**
   * Takes in a failure, unless another variant or part has failed on that line for the same cause.
   */
  public void add(SheetException failure) {
    found.wellFormed &= failure.isWellFormed();
    if (failure.gist().map(found.causes::add).orElse(true)) {
      found.mistakes.addAll(failure.mistakes());
    }
  }

  /** What to throw for a mistake after which nothing more can be read. */
  public SheetException fatal(int line, String message) {
    mistake(line, message);
    return exception();
  }

  /** How many mistakes there are so far. */
  public int count() {
    return found.mistakes.size();
  }

  /**
   * Goes on only if all is well.
   *
   * @throws SheetException with the mistakes
   */
  public void stopAtMistakes() {
    if (count() > 0) {
      throw exception();
    }
  }

  public List<Diagnostic> warnings() {
    return byLine(found.warnings);
  }

  public SheetException exception() {
    return new SheetException(byLine(found.mistakes), warnings(), found.wellFormed);
  }

  /** Messages quote the file, whose control characters must not reach a terminal. */
  private Diagnostic at(int line, String message) {
    return new Diagnostic(file, line, message.replaceAll("[\\p{Cc}&&[^\\n]]", " "));
  }

  private static List<Diagnostic> byLine(Set<Diagnostic> found) {
    return found.stream().sorted(Comparator.comparingInt(Diagnostic::line)).toList();
  }
}
