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
   * The index at which it has turned by an angle since another index; the last if it never does.
   */
  public int turnedBy(double angle, int from) {
    double turning = 0;
    for (int k = from + 2; k < pixels.size(); k++) {
      turning +=
          PlaneVectors.angle(
              difference(pixels.get(k - 1), pixels.get(k - 2)),
              difference(pixels.get(k), pixels.get(k - 1)));
      if (Math.abs(turning) > angle) {
        return k;
      }
    }
    return pixels.size() - 1;
  }

  /** The part up to an index and with it. */
  public Orbit until(int last) {
    return new Orbit(pixels.subList(0, last + 1), ending);
  }

  public Orbit reversed() {
    List<Point> reversed = new ArrayList<>(pixels);
    Collections.reverse(reversed);
    return new Orbit(reversed, ending);
  }
}
