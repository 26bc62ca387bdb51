package dev.wronski.course.variant;

import dev.wronski.course.page.Prose;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one student reads: the stem of an exercise, or the question that follows it.
 *
 * @param explanation the author's opening of the worked solution, which no question may show
 */
public record Passages(Prose question, List<Prose> hints, Prose explanation) {
  /** These, and then those. */
  public Passages then(Passages later) {
    return new Passages(
        Prose.join(List.of(question, later.question)),
        Stream.concat(hints.stream(), later.hints.stream()).toList(),
        Prose.join(List.of(explanation, later.explanation)));
  }
}
