package dev.wronski.course;

import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Text for a page, from a sheet's author or from a solver: paragraphs and displayed formulas. */
record Prose(List<Block> blocks) {
  static final Prose NONE = new Prose(List.of());

  /** What stands on lines of its own. */
  sealed interface Block {}

  /** What stands within a line. */
  sealed interface Span {}

  record Paragraph(List<Span> spans) implements Block {}

  /** Plain text, never markup. */
  record Words(String text) implements Span {}

  /** A formula, with the text that stands in for it where it cannot be seen. */
  record Formula(String latex, String text) implements Span, Block {
    static Formula of(Sentence.Formula formula) {
      return new Formula(Notation.LATEX.print(formula), Notation.TEXT.print(formula));
    }
  }

  static Prose of(Block block) {
    return new Prose(List.of(block));
  }

  static Prose of(String words) {
    return of(new Paragraph(List.of(new Words(words))));
  }

  static Prose of(Sentence sentence) {
    return of(new Paragraph(sentence.pieces().stream().map(Prose::span).toList()));
  }

  boolean isEmpty() {
    return blocks.isEmpty();
  }

  /** Everything run into one line. */
  List<Span> spans() {
    return blocks.stream()
        .flatMap(
            block ->
                Stream.concat(
                    Stream.of(new Words(" ")),
                    block instanceof Paragraph paragraph
                        ? paragraph.spans().stream()
                        : Stream.of((Span) block)))
        .skip(1)
        .toList();
  }

  String plainText() {
    return spans().stream()
        .map(span -> span instanceof Formula formula ? formula.text() : ((Words) span).text())
        .collect(Collectors.joining());
  }

  private static Span span(Sentence.Piece piece) {
    return piece instanceof Sentence.Formula formula
        ? Formula.of(formula)
        : new Words(((Sentence.Words) piece).text());
  }
}
