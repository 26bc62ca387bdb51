package dev.wronski.course.variant;

import dev.wronski.course.page.Prose;
import dev.wronski.notation.ReadSystem;
import java.util.List;
import java.util.Optional;

/** What stands once above the parts of an exercise. An exercise without parts has {@link #NONE}. */
public record Stem(Phrasing phrasing, Optional<ReadSystem> problem) {
  public static final Stem NONE = new Stem(Phrasing.NONE, Optional.empty());

  Passages filled(Draw draw) {
    Prose shown =
        problem
            .map(read -> ProblemInstance.of(read, draw))
            .map(read -> Prose.of(Prose.Formula.printed(read::asTyped)))
            .orElse(Prose.NONE);
    return phrasing.filled(draw).then(new Passages(shown, List.of(), Prose.NONE));
  }
}
