package dev.wronski.picture.flow;

import static dev.wronski.picture.flow.PlaneVectors.difference;

import dev.wronski.plot.Plot.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A piece of a trajectory in the pixels of a canvas, in the order of time.
 *
 * @param ending why it was followed no further; for a whole trajectory, forwards
 */
public record Orbit(List<Point> pixels, Ending ending) {
  /** What ends the following of a trajectory. */
  public enum Ending {
    CLOSED,
    AT_REST,
    /** Its turns have come too close together to be told apart. */
    CROWDED,
    LEFT,
    /** It meets a pole, a line of equilibria or the edge of the domain, or takes too much work. */
    STUCK
  }

  public Orbit {
    pixels = List.copyOf(pixels);
  }

  /**
   * The index at which it has turned right round, if it turns much further; else the last index.
   */
  public int firstTurn() {
    int first = -1;
    double turning = 0;
    for (int k = 2; k < pixels.size(); k++) {
      turning +=
          PlaneVectors.angle(
              difference(pixels.get(k - 1), pixels.get(k - 2)),
              difference(pixels.get(k), pixels.get(k - 1)));
      first = first < 0 && Math.abs(turning) > 2 * Math.PI ? k : first;
      if (Math.abs(turning) > 4 * Math.PI) {
        return first;
      }
    }
    return pixels.size() - 1;
  }

  public Orbit reversed() {
    List<Point> reversed = new ArrayList<>(pixels);
    Collections.reverse(reversed);
    return new Orbit(reversed, ending);
  }
}
