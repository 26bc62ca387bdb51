package dev.wronski.solve;

import dev.wronski.api.Internal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** One of several ways to try, each on its own scrap of the worksheet. */
public interface Way<T> {
  /** The result; empty, or a {@link DeadEndException}, if this way leads nowhere. */
  Optional<T> attempt(Worksheet scrap);

  /** A way for each of the candidates, in their order. */
  @Internal
  static <C, T> List<Way<T>> each(
      Collection<C> candidates, BiFunction<C, Worksheet, Optional<T>> attempt) {
    return candidates.stream()
        .<Way<T>>map(candidate -> scrap -> attempt.apply(candidate, scrap))
        .toList();
  }
}
