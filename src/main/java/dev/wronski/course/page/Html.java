package dev.wronski.course.page;

import dev.wronski.api.Internal;
import java.util.Iterator;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.asciidoctor.Attributes;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;

/** Turns AsciiDoc into one HTML file that needs no script, no font and no network. */
@Internal
public final class Html {
  /** A formula as Asciidoctor leaves it for a browser, with the punctuation that touches it. */
  private static final Pattern FORMULA =
      Pattern.compile("\\\\\\[(.*?)\\\\\\]|(\\(?)\\\\\\((.*?)\\\\\\)((?:[.,?!)]|&#5[89];)*+)");

  private static final Pattern IMAGE = Pattern.compile("<img src=\"([^\"]*)\"[^>]*>");

  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
      <link rel="icon" href="data:,">
      <title>%s</title>
      <style>
      %s</style>
      </head>
      <body>
      <main>
      %s
      </main>
      %s</body>
      </html>
      """;

  private Html() {}

  /** The page of a document, with its figures in it and its student on every printed page. */
  public static String page(AsciiDoc document) {
    Iterator<String> plots = document.figures().values().iterator();
    String title =
        document.title() + (document.student().isEmpty() ? "" : ", " + document.student());
    String page = page(title, document.source(), document::textOf, header(document.student()));
    return IMAGE
        .matcher(page)
        .replaceAll(
            image -> {
              ImageFile file = document.images().get(image.group(1));
              return Matcher.quoteReplacement(
                  file == null
                      ? plots.next().replaceFirst(" xmlns=\"[^\"]*\"", "")
                      : image.group().replace(file.name(), file.address()));
            });
  }

  /** Every character is escaped, so none can end the string or the style sheet. */
  private static String header(String student) {
    return student.isEmpty()
        ? ""
        : student
            .codePoints()
            .mapToObj(code -> "\\" + Integer.toHexString(code))
            .collect(
                Collectors.joining(
                    "", "@page { @top-right { font: 10pt serif; content: \"", "\"; } }\n"));
  }

  /** The page, for a document whose formulas stand for themselves. */
  public static String page(String title, String asciiDoc) {
    return page(title, asciiDoc, latex -> latex, "");
  }

  /** The page; the function gives the text that stands in for a formula's LaTeX. */
  static String page(String title, String asciiDoc, UnaryOperator<String> textOf, String style) {
    Options options =
        Options.builder()
            .safe(SafeMode.SECURE)
            .standalone(false)
            .attributes(Attributes.builder().showTitle(true).build())
            .build();
    String body = Engine.ASCIIDOCTOR.convert(asciiDoc, options);
    Fragments fragments = new Fragments("g");
    String typeset =
        FORMULA
            .matcher(body)
            .replaceAll(match -> Matcher.quoteReplacement(formula(match, textOf, fragments)));
    return PAGE.formatted(
        Fragments.escape(title), Engine.resource("page.css") + style, typeset, fragments.glyphs());
  }

  private static String formula(
      MatchResult match, UnaryOperator<String> textOf, Fragments fragments) {
    boolean displayed = match.group(1) != null;
    String latex =
        match
            .group(displayed ? 1 : 3)
            .replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&amp;", "&");
    String formula = fragments.formula(new Prose.Formula(latex, textOf.apply(latex)), displayed);
    return displayed
        ? formula
        : "<span class=\"unbroken\">" + match.group(2) + formula + match.group(4) + "</span>";
  }
}
