package dev.wronski.web;

import dev.wronski.course.page.Excerpt;
import dev.wronski.course.page.Fragments;
import dev.wronski.course.page.Prose;
import dev.wronski.course.task.Solution;
import dev.wronski.plot.Figure;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One part of the page as HTML, with its own glyphs. All typesetting shares one lock and cannot be
 * interrupted, so a formula that is too large or too deep is shown as text instead.
 */
final class Markup {
  /** In characters of LaTeX. */
  private static final int LONGEST_FROM_SHEET = 3000;

  private static final int ALL_FROM_SHEET = 100_000;
  private static final int LONGEST_FROM_STUDENT = 800;
  private static final int ALL_FROM_STUDENT = 1600;
  private static final int DEEPEST = 10;
  private static final int LONGEST_TEXT = 4000;
  private static final Pattern BRACKET = Pattern.compile("(\\{|\\\\left\\b)|\\}|\\\\right\\b");

  private final Fragments fragments;
  private final int longest;
  private int left;

  private Markup(String prefix, int longest, int all) {
    this.fragments = new Fragments(prefix);
    this.longest = longest;
    this.left = all;
  }

  /** What an author wrote. Parts that are on the page together need different prefixes. */
  static String ofSheet(String prefix, Prose prose) {
    Markup markup = new Markup(prefix, LONGEST_FROM_SHEET, ALL_FROM_SHEET);
    return markup.finished(markup.html(prose));
  }

  /** What depends on a student's text. */
  static String ofStudent(String prefix, Prose prose) {
    Markup markup = new Markup(prefix, LONGEST_FROM_STUDENT, ALL_FROM_STUDENT);
    return markup.finished(markup.html(prose));
  }

  static String of(Solution solution) {
    Markup markup = new Markup("s", LONGEST_FROM_SHEET, ALL_FROM_SHEET);
    String answer = markup.html(solution.answerProse());
    String steps =
        solution.steps().stream()
            .map(step -> "<li>" + markup.html(Prose.of(step)) + "</li>")
            .collect(Collectors.joining());
    return markup.finished(
        "<ol>%s</ol><div class=\"result\">%s%s</div>"
            .formatted(steps, answer, markup.html(Prose.of(solution.evidence()))));
  }

  static String of(Figure figure) {
    return of(figure, "");
  }

  static String of(Figure figure, String caption) {
    return "<figure>%s%s</figure>"
        .formatted(
            figure.svg(),
            caption.isEmpty() ? "" : "<figcaption>" + Fragments.escape(caption) + "</figcaption>");
  }

  /** The page's policy forbids style attributes, so its script applies the formulas' sizes. */
  private String finished(String html) {
    return html.replace(" style=\"", " data-style=\"") + fragments.glyphs();
  }

  private String html(Prose prose) {
    return fragments.html(new Prose(prose.blocks().stream().map(this::boundedBlock).toList()));
  }

  private Prose.Block boundedBlock(Prose.Block block) {
    if (block instanceof Prose.Formula formula) {
      return admit(formula) ? formula : new Prose.Paragraph(List.of(asText(formula)));
    }
    return new Prose.Paragraph(
        ((Prose.Paragraph) block).spans().stream().map(this::boundedSpan).toList());
  }

  private Prose.Span boundedSpan(Prose.Span span) {
    return span instanceof Prose.Formula formula && !admit(formula) ? asText(formula) : span;
  }

  private boolean admit(Prose.Formula formula) {
    int length = formula.latex().length();
    boolean fits = length <= Math.min(longest, left) && depth(formula.latex()) <= DEEPEST;
    left -= fits ? length : 0;
    return fits;
  }

  private static int depth(String latex) {
    int deepest = 0;
    int depth = 0;
    for (Matcher bracket = BRACKET.matcher(latex); bracket.find(); ) {
      depth += bracket.group(1) != null ? 1 : -1;
      deepest = Math.max(deepest, depth);
    }
    return deepest;
  }

  private static Prose.Span asText(Prose.Formula formula) {
    return new Prose.Words(Excerpt.of(formula.text(), LONGEST_TEXT));
  }
}
