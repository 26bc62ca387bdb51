package dev.wronski.notation;

import dev.wronski.api.Internal;
import dev.wronski.problem.Interval;
import java.util.List;

/**
 * A problem with the bounds that it sets on its unknowns, such as x ≥ 0, y ≥ 0.
 *
 * @param range an interval for each coordinate of its state, or none if it sets no bound
 */
@Internal
public record BoundedSystem(ReadSystem system, List<Interval> range) {
  public BoundedSystem {
    range = List.copyOf(range);
  }
}
