package dev.wronski.course.sheet;

import dev.wronski.course.page.Prose;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds bold and italic words in a paragraph: two stars or underscores on each side make them bold,
 * and one italic. A mark counts only at the edge of a word and with its partner, so 2*x*y and y_1
 * stay as they are.
 */
final class Emphases {
  /** A blank is passed over, since its formula may have stars. */
  private static final Pattern MARK = Pattern.compile("<<[^<>]++>>|\\\\([-+*_!.])|(\\*++|_++)");

  private final List<Prose.Span> spans = new ArrayList<>();
  private final Deque<Opening> openings = new ArrayDeque<>();

  /** A mark that waits for its partner, and stands at this index as words until that comes. */
  private record Opening(String mark, int index) {}

  private Emphases() {}

  static Prose in(Prose plain) {
    return new Prose(
        plain.blocks().stream()
            .map(
                block ->
                    block instanceof Prose.Paragraph line ? new Emphases().in(line.spans()) : block)
            .toList());
  }

  private Prose.Block in(List<Prose.Span> plain) {
    for (int i = 0; i < plain.size(); i++) {
      if (plain.get(i) instanceof Prose.Words words) {
        // A formula beside a mark counts as a letter.
        read((i == 0 ? " " : "x") + words.text() + (i == plain.size() - 1 ? " " : "x"));
      } else {
        spans.add(plain.get(i));
      }
    }
    return new Prose.Paragraph(List.copyOf(spans));
  }

  /** Reads words that are padded with one character on each side. */
  private void read(String text) {
    Matcher mark = MARK.matcher(text).region(1, text.length() - 1);
    int at = 1;
    for (; mark.find(); at = mark.end()) {
      add(text.substring(at, mark.start()));
      if (mark.group(2) == null) {
        add(Objects.requireNonNullElse(mark.group(1), mark.group()));
      } else {
        run(mark.group(), text.charAt(mark.start() - 1), text.charAt(mark.end()));
      }
    }
    add(text.substring(at, text.length() - 1));
  }

  private void run(String marks, char before, char after) {
    String left = marks;
    while (before != ' '
        && !Character.isLetterOrDigit(after)
        && after != '('
        && !openings.isEmpty()
        && left.startsWith(openings.getFirst().mark())) {
      left = left.substring(openings.getFirst().mark().length());
      close(openings.removeFirst());
    }
    if (left.equals(marks)
        && marks.length() <= 3
        && after != ' '
        && !Character.isLetterOrDigit(before)
        && before != ')') {
      open(marks.substring(0, marks.length() / 2 * 2));
      open(marks.substring(0, marks.length() % 2));
    } else {
      add(left);
    }
  }

  private void open(String mark) {
    if (!mark.isEmpty()
        && openings.stream().noneMatch(outer -> outer.mark().length() == mark.length())) {
      openings.addFirst(new Opening(mark, spans.size()));
    }
    add(mark);
  }

  private void close(Opening opening) {
    List<Prose.Span> marked = spans.subList(opening.index(), spans.size());
    List<Prose.Span> inner = List.copyOf(marked.subList(1, marked.size()));
    marked.clear();
    spans.add(new Prose.Emphasis(opening.mark().length() == 2, inner));
  }

  private void add(String words) {
    if (!words.isEmpty()) {
      spans.add(new Prose.Words(words));
    }
  }
}
