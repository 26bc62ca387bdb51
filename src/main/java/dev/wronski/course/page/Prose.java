package dev.wronski.course.page;

import dev.wronski.api.Internal;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Text for a page, from a sheet's author or from a solver: paragraphs and displayed formulas. */
public record Prose(List<Block> blocks) {
  public static final Prose NONE = new Prose(List.of());

  /** What stands on lines of its own. */
  public sealed interface Block {}

  /** What stands within a line. */
  public sealed interface Span {}

  public record Paragraph(List<Span> spans) implements Block {}

  /** Plain text, never markup. */
  public record Words(String text) implements Span {}

  /** A formula, with the text that stands in for it where it cannot be seen. */
  public record Formula(String latex, String text) implements Span, Block {
    @Internal
    public static Formula of(Sentence.Formula formula) {
      return printed(notation -> notation.print(formula));
    }

    /** Mathematics that can print itself in any notation. */
    @Internal
    public static Formula printed(Function<Notation, String> printer) {
      return new Formula(printer.apply(Notation.LATEX), printer.apply(Notation.TEXT));
    }
  }

  @Internal
  public static Prose of(Block block) {
    return new Prose(List.of(block));
  }

  @Internal
  public static Prose of(String words) {
    return of(new Paragraph(List.of(new Words(words))));
  }

  @Internal
  public static Prose of(Sentence sentence) {
    return of(new Paragraph(sentence.pieces().stream().map(Prose::span).toList()));
  }

  /** The explanation, then each formula on a line of its own. */
  @Internal
  public static Prose of(Step step) {
    List<Block> blocks = new ArrayList<>(of(step.explanation()).blocks());
    step.formulas().forEach(formula -> blocks.add(Formula.of(formula)));
    return new Prose(blocks);
  }

  /** The parts one after another. */
  @Internal
  public static Prose join(List<Prose> parts) {
    return new Prose(parts.stream().flatMap(part -> part.blocks().stream()).toList());
  }

  /** This text, with words in front of its first paragraph. */
  @Internal
  public Prose after(String words) {
    if (isEmpty() || !(blocks.get(0) instanceof Paragraph first)) {
      return join(List.of(of(words), this));
    }
    List<Block> all = new ArrayList<>(blocks);
    all.set(
        0,
        new Paragraph(Stream.concat(Stream.of(new Words(words)), first.spans().stream()).toList()));
    return new Prose(all);
  }

  public boolean isEmpty() {
    return blocks.isEmpty();
  }

  /** Everything run into one line. */
  @Internal
  public List<Span> spans() {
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

  public String plainText() {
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
