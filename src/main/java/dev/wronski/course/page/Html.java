package dev.wronski.course.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Attributes;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;

/** Turns AsciiDoc into one HTML file that needs no script, no font and no network. */
public final class Html {
  /** A formula as Asciidoctor leaves it for a browser, with the punctuation that touches it. */
  private static final Pattern FORMULA =
      Pattern.compile("\\\\\\[(.*?)\\\\\\]|(\\(?)\\\\\\((.*?)\\\\\\)((?:[.,?!)]|&#5[89];)*+)");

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

  /** Starting JRuby takes seconds, so it is done once, when the first page needs it. */
  private static final class Converter {
    static final Asciidoctor INSTANCE = Asciidoctor.Factory.create();
  }

  /** The page, for a document whose formulas stand for themselves. */
  public static String page(String title, String asciiDoc) {
    return page(title, asciiDoc, latex -> latex);
  }

  /** The page; the function gives the text that stands in for a formula's LaTeX. */
  public static String page(String title, String asciiDoc, UnaryOperator<String> textOf) {
    Options options =
        Options.builder()
            .safe(SafeMode.SECURE)
            .standalone(false)
            .attributes(Attributes.builder().showTitle(true).build())
            .build();
    String body = Converter.INSTANCE.convert(asciiDoc, options);
    Glyphs glyphs = new Glyphs();
    String typeset =
        FORMULA
            .matcher(body)
            .replaceAll(match -> Matcher.quoteReplacement(formula(match, textOf, glyphs)));
    return PAGE.formatted(Fragments.escape(title), styleSheet(), typeset, glyphs.definitions());
  }

  private static String formula(MatchResult match, UnaryOperator<String> textOf, Glyphs glyphs) {
    boolean displayed = match.group(1) != null;
    String latex =
        match
            .group(displayed ? 1 : 3)
            .replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&amp;", "&");
    String formula = Fragments.formula(latex, textOf.apply(latex), displayed, glyphs);
    return displayed
        ? formula
        : "<span class=\"unbroken\">" + match.group(2) + formula + match.group(4) + "</span>";
  }

  private static String styleSheet() {
    try (InputStream in = requireNonNull(Html.class.getResourceAsStream("page.css"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
