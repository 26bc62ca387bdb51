package dev.wronski.course;

import static java.util.Objects.requireNonNull;

import dev.wronski.plot.Figure;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/** The figures of variants, each drawn once for as long as its exercise keeps the variant. */
final class Drawings {
  private final Map<Variant, Optional<String>> questions =
      Collections.synchronizedMap(new WeakHashMap<>());
  private final Map<Variant, Optional<String>> solutions =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** The SVG under the question. */
  Optional<String> ofQuestion(Variant variant) {
    return drawn(questions, variant, variant::questionFigure);
  }

  /** The SVG under the answer. */
  Optional<String> ofSolution(Variant variant) {
    return drawn(solutions, variant, variant::solutionFigure);
  }

  /** Draws outside the lock, so that no thread waits for another's figure. */
  private static Optional<String> drawn(
      Map<Variant, Optional<String>> known, Variant variant, Supplier<Optional<Figure>> figure) {
    if (!known.containsKey(variant)) {
      known.put(variant, figure.get().map(Figure::inset));
    }
    return requireNonNull(known.get(variant));
  }
}
