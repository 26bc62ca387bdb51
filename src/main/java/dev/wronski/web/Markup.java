package dev.wronski.web;

import dev.wronski.course.page.Allowance;
import dev.wronski.course.page.Fragments;
import dev.wronski.course.page.Prose;
import dev.wronski.course.task.Solution;
import dev.wronski.plot.Figure;
import java.util.stream.Collectors;

/** One part of the page as HTML, with its own glyphs. */
final class Markup {
  private final Fragments fragments;
  private final Allowance allowance;

  private Markup(String prefix, Allowance allowance) {
    this.fragments = new Fragments(prefix);
    this.allowance = allowance;
  }

  /** What an author wrote. Parts that are on the page together need different prefixes. */
  static String ofSheet(String prefix, Prose prose) {
    Markup markup = new Markup(prefix, Allowance.forSheet());
    return markup.finished(markup.html(prose));
  }

  /** What depends on a student's text. */
  static String ofStudent(String prefix, Prose prose) {
    Markup markup = new Markup(prefix, Allowance.forStudent());
    return markup.finished(markup.html(prose));
  }

  static String of(Prose explanation, Solution solution) {
    Markup markup = new Markup("s", Allowance.forSheet());
    String answer = markup.html(solution.answerProse());
    String steps =
        solution.working().stream()
            .map(step -> "<li>" + markup.html(step) + "</li>")
            .collect(Collectors.joining());
    return markup.finished(
        "%s<ol>%s</ol><div class=\"result\">%s%s</div>"
            .formatted(
                markup.html(explanation),
                steps,
                answer,
                markup.html(Prose.of(solution.evidence()))));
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
    return fragments.html(allowance.spentOn(prose));
  }
}
