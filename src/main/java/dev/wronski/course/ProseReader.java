package dev.wronski.course;

import dev.wronski.course.YamlFile.Value;
import dev.wronski.course.page.AuthorLatex;
import dev.wronski.course.page.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;

/** Reads an author's text: paragraphs of plain words, with LaTeX between dollar signs. */
final class ProseReader {
  private static final Map<String, String> CLOSERS =
      Map.of("$", "$", "$$", "$$", "\\(", "\\)", "\\[", "\\]");
  private static final Pattern MARK = Pattern.compile("\\\\[$(\\[]|\\$\\$?|\\n\\s*+");
  private static final Pattern TYPED_FORMULA =
      Pattern.compile("(?s)\\\\\\$|\\$++[^$]*+\\$++|\\\\[(\\[].{0,1000}?\\\\[)\\]]");

  private final Value value;
  private final Diagnostics diagnostics;
  private final List<Prose.Block> blocks = new ArrayList<>();
  private final List<Prose.Span> spans = new ArrayList<>();
  private final StringBuilder words = new StringBuilder();

  private ProseReader(Value value, Diagnostics diagnostics) {
    this.value = value;
    this.diagnostics = diagnostics;
  }

  static Prose read(Value value, Diagnostics diagnostics) {
    Optional<String> fault =
        TYPED_FORMULA
            .matcher(value.typed())
            .results()
            .flatMap(formula -> Quoting.fault(formula.group(), value.style()).stream())
            .findFirst();
    fault.ifPresent(message -> diagnostics.mistake(value.line(), message));
    return fault.isPresent() ? Prose.NONE : new ProseReader(value, diagnostics).read();
  }

  private Prose read() {
    String text = value.text();
    Matcher mark = MARK.matcher(text);
    int at = 0;
    while (mark.find(at)) {
      words.append(text, at, mark.start());
      at = mark.end();
      String closer = CLOSERS.get(mark.group());
      if (closer != null) {
        int end = text.indexOf(closer, at);
        if (end < 0) {
          diagnostics.mistake(
              value.lineAt(at),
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
    return value.style() != ScalarStyle.LITERAL || space.lastIndexOf('\n') > 0;
  }

  private void formula(int from, int to, boolean displayed) {
    String latex = AuthorLatex.tidy(value.text().substring(from, to));
    AuthorLatex.fault(latex)
        .ifPresent(
            fault ->
                diagnostics.mistake(
                    value.lineAt(from),
                    "The formula " + Diagnostics.quote(latex) + " cannot be typeset. " + fault));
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
