package dev.wronski.solve;

import java.util.Optional;

/** One of several ways to try, each on its own scrap of the worksheet. */
public interface Way<T> {
  /** The result; empty, or a {@link DeadEndException}, if this way leads nowhere. */
  Optional<T> attempt(Worksheet scrap);
}
