package dev.wronski.course.table;

import dev.wronski.api.Internal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One row of a table.
 *
 * @param number counted from 1, as a spreadsheet shows it
 */
@Internal
public record Row(int number, List<Cell> cells) {
  public Row {
    cells = List.copyOf(cells);
  }

  /** The cell of a column, counted from 0. Beyond either end of the row it is empty. */
  public Cell cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }

  /** The columns in which it has something. */
  public List<Integer> filled() {
    return IntStream.range(0, cells.size()).filter(i -> !cell(i).isEmpty()).boxed().toList();
  }

  /** The columns whose {@link Cell#heading} is one that the pattern matches. */
  public List<Integer> columns(String headings) {
    Pattern pattern = Pattern.compile(headings);
    return filled().stream().filter(i -> pattern.matcher(cell(i).heading()).matches()).toList();
  }

  /** The letters by which a spreadsheet calls a column. */
  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
