package dev.wronski.problem;

import dev.wronski.api.Internal;
import java.time.Duration;
import java.util.Optional;

/**
 * How a computation ended: with a value, by giving up, or by running out of time. A new kind of
 * result is the value in here, and needs no records of its own for the other two.
 */
@Internal
public sealed interface Computed<T> {
  /** The value, if one was found. */
  default Optional<T> found() {
    return this instanceof Found<T> found ? Optional.of(found.value()) : Optional.empty();
  }

  /** The computation came to its end. */
  record Found<T>(T value) implements Computed<T> {}

  /** No method applies, or the counted work passed a limit. Any machine would say the same. */
  record GaveUp<T>(Sentence reason) implements Computed<T> {}

  /** The clock stopped the computation, so more time may help. */
  record TimedOut<T>(Duration limit) implements Computed<T> {}
}
