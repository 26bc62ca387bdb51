package dev.wronski.solve.equilibria.result;

import dev.wronski.problem.Interval;
import java.util.List;

/**
 * Where it is proved that no equilibrium is missing: in a box, apart from some undecided parts of
 * it.
 *
 * @param box an interval, with its ends, for each coordinate; the whole line where nothing limits
 *     it
 * @param undecided smaller boxes, which may hold more equilibria
 */
public record Completeness(List<Interval> box, List<List<Interval>> undecided) {
  public Completeness {
    box = List.copyOf(box);
    undecided = undecided.stream().map(List::copyOf).toList();
  }

  /** Whether there is no other equilibrium anywhere. */
  public boolean isTotal() {
    return coversBox() && box.stream().allMatch(Interval::isWholeLine);
  }

  /** Whether there is no other equilibrium in the box. */
  public boolean coversBox() {
    return undecided.isEmpty();
  }
}
