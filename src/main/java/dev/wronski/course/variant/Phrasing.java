package dev.wronski.course.variant;

import dev.wronski.course.page.Prose;
import java.util.List;

/** An author's {@code text} and {@code hints}, with their blanks. */
public record Phrasing(Blanks text, List<Blanks> hints) {
  public static final Phrasing NONE = new Phrasing(Blanks.NONE, List.of());

  List<Prose> hints(Draw draw) {
    return hints.stream().map(hint -> hint.filled(draw)).toList();
  }
}
