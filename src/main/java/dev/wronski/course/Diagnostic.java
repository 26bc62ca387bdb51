package dev.wronski.course;

/**
 * Something to tell the author of a sheet.
 *
 * @param line counted from 1; 0 if it concerns the file as a whole
 */
public record Diagnostic(String file, int line, String message) {

  /** As compilers print it, so that an editor can jump to the line. */
  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + ": " + message;
  }
}
