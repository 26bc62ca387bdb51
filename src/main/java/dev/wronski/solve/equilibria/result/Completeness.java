package dev.wronski.solve.equilibria.result;

import dev.wronski.notation.Notation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.DeadEndException;
import java.util.List;

/**
 * Where it is proved that no equilibrium is missing: in a box, apart from some undecided parts of
 * it.
 *
 * @param box an interval, with its ends, for each coordinate; the whole line where nothing limits
 *     it
 * @param undecided smaller boxes, which may hold more equilibria
 * @param unsolved sets of equations that have no formula in their letters, and may give more
 */
public record Completeness(
    List<Interval> box, List<List<Interval>> undecided, List<List<Sentence.Formula>> unsolved) {
  public Completeness {
    box = List.copyOf(box);
    undecided = undecided.stream().map(List::copyOf).toList();
    unsolved = unsolved.stream().map(List::copyOf).toList();
  }

  /** Whether there is no other equilibrium anywhere. */
  public boolean isTotal() {
    return coversBox() && box.stream().allMatch(Interval::isWholeLine);
  }

  /** Whether there is no other equilibrium in the box. */
  public boolean coversBox() {
    return undecided.isEmpty() && unsolved.isEmpty();
  }

  /**
   * For work that needs every point.
   *
   * @throws DeadEndException if equations were left unsolved
   */
  public void requireSolved() {
    if (!unsolved.isEmpty()) {
      throw new DeadEndException(
          Notation.TEXT.print(
              Sentence.of("{} cannot be solved by a formula in its letters", unsolved.get(0))));
    }
  }
}
