package dev.wronski.course.table;

import dev.wronski.api.Internal;
import java.nio.file.Path;

/** A table that cannot be used. The message gives the file, the row, the cause and the fix. */
public final class TableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The row is counted from 1, as a spreadsheet does; 0 stands for the file as a whole. */
  @Internal
  public TableException(Path file, int row, String message) {
    super(located(file, row, message), null, false, false);
  }

  /** Messages quote cells, whose control characters must not reach a terminal. */
  static String located(Path file, int row, String message) {
    return file + (row > 0 ? ", row " + row : "") + ": " + message.replaceAll("\\p{Cc}", " ");
  }
}
