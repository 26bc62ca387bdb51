package dev.wronski.course.grading.output;

import dev.wronski.course.page.Allowance;
import dev.wronski.course.page.Fragments;
import dev.wronski.course.page.Prose;
import dev.wronski.course.page.typeset.Typesetter;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A self-contained HTML page that runs nothing and loads nothing. It holds each glyph once. */
final class WebPage {
  /** A class is graded even where nothing can be typeset; formulas are then given as text. */
  private static final boolean TYPESETS = Typesetter.isAvailable();

  private static final String STYLE =
      """
      html { font: 16px/1.5 system-ui, sans-serif; color: #111; background: #fff; }
      body { max-width: 50em; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere; }
      h1 { font-size: 1.6em; margin: 0; }
      h2 { font-size: 1.15em; margin: 1.5em 0 .4em; border-top: 1px solid #bbb; padding-top: .7em; }
      p, ul { margin: .4em 0; }
      table { border-collapse: collapse; width: 100%; margin: .6em 0; font-size: .94em; }
      th, td { text-align: left; vertical-align: baseline; padding: .2em .8em .2em 0; border-bottom: 1px solid #ddd; overflow-wrap: break-word; }
      td code { overflow-wrap: anywhere; }
      th[scope=row] { width: 7.5em; color: #555; font-weight: normal; }
      code { white-space: pre-wrap; }
      .place { display: block; }
      mark { background: #fff1c2; border-bottom: 2px solid #7d4e00; }
      .math { font-size: 1.1em; }
      .stemblock { margin: .4em 0 .4em 2em; }
      td p, td .stemblock { margin: 0 0 .2em; }
      .stemblock svg { margin-top: .15em; }
      .math svg { max-width: 100%; overflow: visible; fill: currentColor; }
      .illustration img { max-width: 100%; }
      .glyphs { position: absolute; width: 0; height: 0; }
      .correct { color: #116329; } .partial { color: #7d4e00; } .incorrect { color: #b00020; }
      .review { color: #0550ae; } .blank, .aside { color: #555; }
      h2 span { font-weight: normal; margin-left: .5em; }
      """;

  private final StringBuilder html = new StringBuilder();
  private final Fragments fragments = new Fragments("g");

  WebPage(String title) {
    html.append("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .append("<meta http-equiv=\"Content-Security-Policy\"")
        .append(" content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:\">\n")
        .append(element("title", title))
        .append("\n<style>\n")
        .append(STYLE)
        .append("</style></head><body>\n");
  }

  /** An element that holds text. The tag may have attributes. */
  static String element(String tag, String text) {
    String name = tag.split(" ", 2)[0];
    return "<" + tag + ">" + Fragments.escape(text) + "</" + name + ">";
  }

  /** The markup of what an author wrote or a solver found, for this page. */
  String ofSheet(Prose prose) {
    return fragments.html(bounded(prose, Allowance.forSheet()));
  }

  /** Likewise, run into one line. */
  String inline(Prose prose) {
    return fragments.inline(bounded(prose, Allowance.forSheet()));
  }

  /** The markup of what depends on a student's text, for this page. */
  String ofStudent(Prose prose) {
    return fragments.html(bounded(prose, Allowance.forStudent()));
  }

  private static Prose bounded(Prose prose, Allowance allowance) {
    return (TYPESETS ? allowance : Allowance.none()).spentOn(prose);
  }

  /** Adds an element that holds text. */
  void add(String tag, String text) {
    add(element(tag, text));
  }

  /** Adds markup, in which all text has been escaped. */
  void add(String markup) {
    html.append(markup).append('\n');
  }

  /** Adds a table, unless it has no rows. The headings are text, and the cells are markup. */
  <T> void table(List<String> headings, Stream<T> items, Function<T, List<String>> cells) {
    List<List<String>> rows = items.map(cells).toList();
    if (!rows.isEmpty()) {
      add("<table><tr>");
      headings.forEach(heading -> html.append(element("th", heading)));
      rows.forEach(row -> add("</tr><tr><td>" + String.join("</td><td>", row) + "</td>"));
      add("</tr></table>");
    }
  }

  /** Adds a list of texts under a heading, unless it is empty. */
  void list(String heading, List<String> items) {
    if (!items.isEmpty()) {
      add(element("h2", heading) + "<ul>");
      items.forEach(item -> add("li", item));
      add("</ul>");
    }
  }

  String text() {
    return html + fragments.glyphs() + "</body></html>\n";
  }
}
