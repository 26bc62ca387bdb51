package dev.wronski.course.variant;

import java.util.List;

/** An author's {@code text}, {@code hints} and {@code explanation}, with their blanks. */
public record Phrasing(Blanks text, List<Blanks> hints, Blanks explanation) {
  public static final Phrasing NONE = new Phrasing(Blanks.NONE, List.of(), Blanks.NONE);

  Passages filled(Draw draw) {
    return new Passages(
        text.filled(draw),
        hints.stream().map(hint -> hint.filled(draw)).toList(),
        explanation.filled(draw));
  }
}
