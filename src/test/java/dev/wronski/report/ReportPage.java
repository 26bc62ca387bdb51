package dev.wronski.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wronski.course.page.Fragments;
import dev.wronski.course.page.Html;
import dev.wronski.course.page.Prose;
import dev.wronski.fixtures.Formulas;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.notation.UnreadableException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report as one HTML file, with its formulas typeset and its plots inside. */
final class ReportPage {
  private static final Pattern MARK = Pattern.compile("⟦(\\d+)⟧");
  private static final String STYLE =
      """
      body { max-width: 66em; }
      h2 { font-size: 1.3em; margin-top: 2em; }
      .paragraph, .ulist { max-width: 46em; }
      td { padding: .4em 1.2em .4em 0; }
      td:last-child, th:last-child { padding-right: 0; }
      th { padding-right: 1.2em; white-space: nowrap; }
      .math svg { margin-block: .1em; }
      table { margin: 1.2em 0; }
      img { max-width: 100%; margin-top: 1em; }
      .failed { white-space: nowrap; }
      """;

  private final Fragments fragments = new Fragments("r");
  private final List<String> formulas = new ArrayList<>();

  private ReportPage() {}

  static String of(List<TestRun> runs) {
    ReportPage page = new ReportPage();
    String html =
        MARK.matcher(Html.page(ValidationReport.TITLE, ValidationReport.of(runs, page::marked)))
            .replaceAll(
                mark ->
                    Matcher.quoteReplacement(page.formulas.get(Integer.parseInt(mark.group(1)))))
            .replaceFirst("</style>", STYLE + "</style>")
            .replace("</main>", "</main>\n" + page.fragments.glyphs());
    for (Tests.Entry figure : new Tests(runs).entries("figure")) {
      html =
          html.replace(
              "src=\"" + figure.get("figure") + ".svg\"",
              "src=\"data:image/svg+xml;base64,"
                  + Base64.getEncoder().encodeToString(figure.get("svg").getBytes(UTF_8))
                  + "\"");
    }
    return html;
  }

  /** The text with a mark for each formula, which so gets past AsciiDoc unharmed. */
  private String marked(String text) {
    String[] pieces = text.split("\\$", -1);
    for (int i = 1; i < pieces.length; i += 2) {
      // In "$problem$: what is asked", the second part gets a line of its own.
      boolean heads =
          i == 1 && pieces[0].isEmpty() && pieces.length > 2 && pieces[2].startsWith(": ");
      formulas.add(typeset(pieces[i]) + (heads ? "<br>" : ""));
      if (heads) {
        pieces[2] = pieces[2].substring(2);
      }
      pieces[i] = "⟦" + (formulas.size() - 1) + "⟧";
    }
    return Document.literal(String.join("", pieces));
  }

  private String typeset(String text) {
    try {
      // Displayed, for fractions of full size, but kept in the line.
      return fragments
          .html(Prose.of(new Prose.Formula(latex(text), text)))
          .replaceAll("</?div[^>]*>", "");
    } catch (UnreadableException notAFormula) {
      return Fragments.escape(text);
    }
  }

  /** A problem, or expressions with equals signs between them. Nothing is simplified. */
  private static String latex(String text) {
    if (text.matches(".*(y'|y\\^\\(\\d+\\)).*=.*")) {
      return Notation.LATEX.print(ProblemReader.read(text).problem());
    }
    return Stream.of(text.split(" = ", -1))
        .map(side -> Notation.LATEX.print(Formulas.asTyped(side)))
        .collect(Collectors.joining(" = "));
  }
}
