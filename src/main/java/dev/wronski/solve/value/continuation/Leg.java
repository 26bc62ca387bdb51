package dev.wronski.solve.value.continuation;

import dev.wronski.numeric.Ball;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A part of a way that lies on one stretch, from a junction or a point to the next. */
public record Leg(int stretch, Ball from, Ball to) {
  /**
   * The way from one point to another, cut at ascending junctions. From a point to itself there is
   * none.
   */
  public static List<Leg> between(Ball from, Ball to, List<Ball> junctions) {
    int direction = Path.direction(from, to);
    if (direction == 0) {
      return List.of();
    }
    List<Leg> legs = new ArrayList<>();
    int last = stretchBeside(to, -direction, junctions);
    Ball start = from;
    for (int k = stretchBeside(from, direction, junctions); k != last; k += direction) {
      Ball end = junctions.get(direction > 0 ? k : k - 1);
      legs.add(new Leg(k, start, end));
      start = end;
    }
    legs.add(new Leg(last, start, to));
    return legs;
  }

  private static int stretchBeside(Ball point, int side, List<Ball> junctions) {
    int position = Collections.binarySearch(junctions, point, (a, b) -> Path.direction(b, a));
    return position < 0 ? -position - 1 : side > 0 ? position + 1 : position;
  }

  public boolean leadsRight() {
    return Path.direction(from, to) > 0;
  }
}
