package dev.wronski.course.sheet;

import dev.wronski.course.page.Prose;
import dev.wronski.course.page.typeset.AuthorLatex;
import dev.wronski.course.yaml.Diagnostics;
import dev.wronski.course.yaml.YamlValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads paragraphs of plain words, with LaTeX between dollar signs. */
final class PlainText {
  private static final Map<String, String> CLOSERS =
      Map.of("$", "$", "$$", "$$", "\\(", "\\)", "\\[", "\\]");
  private static final Pattern MARK = Pattern.compile("\\\\[$(\\[]|\\$\\$?|\\n\\s*+");
  private static final Pattern TYPED_FORMULA =
      Pattern.compile("(?s)\\\\\\$|\\$++[^$]*+\\$++|\\\\[(\\[].{0,1000}?\\\\[)\\]]");

  private final YamlValue value;
  private final List<Prose.Block> blocks = new ArrayList<>();
  private final List<Prose.Span> spans = new ArrayList<>();
  private final StringBuilder words = new StringBuilder();

  private PlainText(YamlValue value) {
    this.value = value;
  }

  /** Whether YAML's quotes have left the formulas as they were typed; if not, that is reported. */
  static boolean isIntact(YamlValue value) {
    return TYPED_FORMULA
        .matcher(value.typed())
        .results()
        .map(MatchResult::group)
        .allMatch(value::keepsIntact);
  }

  /** The text with a letter for each character of a formula, so that no mark is found in one. */
  static String masked(String text) {
    return TYPED_FORMULA.matcher(text).replaceAll(formula -> "x".repeat(formula.group().length()));
  }

  /** A stretch of a value's text. */
  static Prose read(YamlValue value, int from, int to) {
    return new PlainText(value).read(value.text().substring(0, to), from);
  }

  private Prose read(String text, int from) {
    Matcher mark = MARK.matcher(text);
    int at = from;
    while (mark.find(at)) {
      words.append(text, at, mark.start());
      at = mark.end();
      String closer = CLOSERS.get(mark.group());
      if (closer != null) {
        int end = text.indexOf(closer, at);
        if (end < 0) {
          value.mistakeAt(
              at,
              String.format(
                  "The formula that starts at %s has no closing %s. For a dollar sign, type \\$.",
                  Diagnostics.quote(text.substring(mark.start()).strip()), closer));
          return Prose.NONE;
        }
        formula(at, end, closer.equals("$$") || closer.equals("\\]"));
        at = end + closer.length();
      } else if (mark.group().equals("\\$")) {
        words.append('$');
      } else if (isBlankLine(mark.group())) {
        endParagraph();
      } else {
        words.append(' ');
      }
    }
    words.append(text, at, text.length());
    endParagraph();
    return new Prose(List.copyOf(blocks));
  }

  /** Except after a |, YAML has already joined the lines and left one break for a blank line. */
  private boolean isBlankLine(String space) {
    return !value.isLiteral() || space.lastIndexOf('\n') > 0;
  }

  private void formula(int from, int to, boolean displayed) {
    String latex = AuthorLatex.tidy(value.text().substring(from, to));
    String refusal = "The formula " + Diagnostics.quote(latex) + " cannot be typeset. ";
    AuthorLatex.fault(latex).ifPresent(fault -> value.mistakeAt(from, refusal + fault));
    Prose.Formula formula = new Prose.Formula(latex, latex);
    if (displayed) {
      endParagraph();
      blocks.add(formula);
    } else {
      endWords(words.toString());
      spans.add(formula);
    }
  }

  private void endWords(String text) {
    String kept = spans.isEmpty() ? text.stripLeading() : text;
    if (!kept.isEmpty()) {
      spans.add(new Prose.Words(kept));
    }
    words.setLength(0);
  }

  private void endParagraph() {
    endWords(words.toString().stripTrailing());
    if (!spans.isEmpty()) {
      blocks.add(new Prose.Paragraph(List.copyOf(spans)));
      spans.clear();
    }
  }
}
