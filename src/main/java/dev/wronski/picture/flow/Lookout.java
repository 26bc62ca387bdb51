package dev.wronski.picture.flow;

import static dev.wronski.picture.flow.PlaneVectors.difference;
import static dev.wronski.picture.flow.PlaneVectors.distance;
import static dev.wronski.picture.flow.PlaneVectors.dot;
import static dev.wronski.picture.flow.PlaneVectors.moved;

import dev.wronski.picture.flow.Orbit.Ending;
import dev.wronski.plot.Plot.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Collects the pixels of a trajectory and says when to stop. To notice that it has come round, it
 * watches a section: the normal through the start, or through a later point if a whole turn has
 * missed that.
 */
final class Lookout {
  /** A return that misses by less than so many pixels is exact. */
  private static final double CLOSING = 0.15;

  /** Turns that are closer than this merge for the eye. */
  private static final double CROWDED = 7;

  private static final double ARRIVAL = 1.2;
  private static final int MOST_POINTS = 9000;

  private final List<Point> pixels = new ArrayList<>();
  private final Predicate<Point> isInReach;
  private final List<Point> rests;
  private Ending ending = Ending.STUCK;
  private Point anchor;
  private Point heading;
  private Point lastMove;
  private double turning;
  private double size;
  private int nearReturns;

  Lookout(Point start, Point heading, List<Point> rests, Predicate<Point> isInReach) {
    this.anchor = start;
    this.heading = heading;
    this.lastMove = heading;
    this.rests = rests;
    this.isInReach = isInReach;
    pixels.add(start);
  }

  Orbit orbit() {
    return new Orbit(pixels, ending);
  }

  /** Takes the next pixel, and tells whether to go on. */
  boolean accepts(Point next) {
    Point last = pixels.get(pixels.size() - 1);
    for (Point rest : rests) {
      if (distance(last, rest) >= ARRIVAL && distance(rest, last, next) < ARRIVAL) {
        return end(rest, Ending.AT_REST);
      }
    }
    Point move = difference(next, last);
    turning += PlaneVectors.angle(lastMove, move);
    lastMove = move;
    size = Math.max(size, distance(next, anchor));
    double miss = miss(last, next);
    if (miss < Math.min(CLOSING, size / 300)) {
      return end(anchor, anchor.equals(pixels.get(0)) ? Ending.CLOSED : Ending.CROWDED);
    }
    boolean isNear = miss < Math.min(CROWDED, size / 14);
    if ((isNear && ++nearReturns == 2) || pixels.size() == MOST_POINTS) {
      return end(next, Ending.CROWDED);
    } else if (isNear || Math.abs(turning) > 3 * Math.PI) {
      anchor = next;
      heading = PlaneVectors.unit(move.x(), move.y());
      turning = 0;
      size = 0;
    }
    return isInReach.test(next) ? pixels.add(next) : end(next, Ending.LEFT);
  }

  /** How far from the anchor a move crosses the section; NaN unless it comes round to cross it. */
  private double miss(Point from, Point to) {
    double before = dot(difference(from, anchor), heading);
    double after = dot(difference(to, anchor), heading);
    return before < 0 && after >= 0 && Math.abs(turning) > Math.PI
        ? distance(anchor, moved(from, before / (before - after), difference(to, from)))
        : Double.NaN;
  }

  private boolean end(Point last, Ending why) {
    pixels.add(last);
    ending = why;
    return false;
  }
}
