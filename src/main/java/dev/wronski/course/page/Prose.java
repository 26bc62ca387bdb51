package dev.wronski.course.page;

import dev.wronski.api.Internal;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Text for a page, from a sheet's author or from a solver: paragraphs, formulas, lists and images.
 */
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

  /** Spans in bold if they are strong, and else in italics. */
  @Internal
  public record Emphasis(boolean strong, List<Span> spans) implements Span {}

  /**
   * A list. Its items hold no list.
   *
   * @param first the number of its first item; none if the items have bullets
   */
  @Internal
  public record Listing(OptionalInt first, List<Prose> items) implements Block {}

  /**
   * An author's image.
   *
   * @param description the words that stand in for it where it cannot be seen
   * @param width in pixels, of which a line of text has about {@link #LINE}
   */
  @Internal
  public record Illustration(ImageFile file, String description, int width) implements Block {
    public static final int LINE = 640;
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

  /** Everything run into one line of words and formulas. */
  @Internal
  public List<Span> spans() {
    return blocks.stream()
        .flatMap(block -> Stream.concat(Stream.of(new Words(" ")), spans(block).stream()))
        .skip(1)
        .flatMap(Prose::withoutEmphasis)
        .toList();
  }

  private static List<Span> spans(Block block) {
    if (block instanceof Listing list) {
      return join(list.items()).spans();
    } else if (block instanceof Illustration image) {
      return List.of(new Words("[" + image.description() + "]"));
    }
    return block instanceof Paragraph paragraph ? paragraph.spans() : List.of((Formula) block);
  }

  private static Stream<Span> withoutEmphasis(Span span) {
    return span instanceof Emphasis emphasis
        ? emphasis.spans().stream().flatMap(Prose::withoutEmphasis)
        : Stream.of(span);
  }

  /**
   * This text with other spans in the place of all its words and formulas, in their order. A
   * displayed formula that becomes anything but a formula is a paragraph.
   */
  @Internal
  public Prose replacing(Function<Span, List<Span>> change) {
    return new Prose(blocks.stream().map(block -> replacing(block, change)).toList());
  }

  private static Block replacing(Block block, Function<Span, List<Span>> change) {
    if (block instanceof Formula formula) {
      List<Span> spans = change.apply(formula);
      return spans.size() == 1 && spans.get(0) instanceof Formula one ? one : new Paragraph(spans);
    } else if (block instanceof Listing list) {
      return new Listing(
          list.first(), list.items().stream().map(item -> item.replacing(change)).toList());
    }
    return block instanceof Paragraph paragraph
        ? new Paragraph(replacing(paragraph.spans(), change))
        : block;
  }

  private static List<Span> replacing(List<Span> spans, Function<Span, List<Span>> change) {
    return spans.stream()
        .flatMap(
            span ->
                span instanceof Emphasis inner
                    ? Stream.of(new Emphasis(inner.strong(), replacing(inner.spans(), change)))
                    : change.apply(span).stream())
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
