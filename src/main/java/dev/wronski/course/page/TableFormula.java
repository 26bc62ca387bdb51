package dev.wronski.course.page;

import dev.wronski.algebra.Expr;
import dev.wronski.api.Internal;
import dev.wronski.notation.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table of numbers as formulas, so that every page sets it as it sets them. A formula stays on
 * one page, so a long table comes in several, each with the headings.
 */
@Internal
public final class TableFormula {
  private static final int LINES_OF_ONE = 16;

  private TableFormula() {}

  /**
   * The table.
   *
   * @param cells the lines in a notation; one without cells stands for lines that are left out
   */
  public static Prose of(List<Expr> headings, Function<Notation, List<List<String>>> cells) {
    List<List<String>> latex = cells.apply(Notation.LATEX);
    List<List<String>> text = cells.apply(Notation.TEXT);
    List<Prose.Block> blocks = new ArrayList<>();
    for (int from = 0, to; from < latex.size(); from = to) {
      to = Math.min(latex.size(), from + LINES_OF_ONE);
      blocks.add(
          new Prose.Formula(
              latex(headings, latex.subList(from, to)), text(headings, text.subList(from, to))));
    }
    return new Prose(blocks);
  }

  private static String latex(List<Expr> headings, List<List<String>> lines) {
    return "\\begin{array}{%s} %s \\\\ \\hline %s \\end{array}"
        .formatted(
            "r".repeat(headings.size()),
            headings.stream().map(TableFormula::heading).collect(Collectors.joining(" & ")),
            lines.stream()
                .map(line -> line.isEmpty() ? "\\vdots" : String.join(" & ", line))
                .collect(Collectors.joining(" \\\\ ")));
  }

  /** A heading such as "error" is a word, and no product of letters. */
  private static String heading(Expr heading) {
    String text = Notation.TEXT.print(heading);
    return text.matches("[a-z]{4,}") ? "\\text{" + text + "}" : Notation.LATEX.print(heading);
  }

  private static String text(List<Expr> headings, List<List<String>> lines) {
    return Stream.concat(
            Stream.of(headings.stream().map(Notation.TEXT::print).toList()), lines.stream())
        .map(line -> line.isEmpty() ? "…" : String.join(" | ", line))
        .collect(Collectors.joining("; "));
  }
}
