package dev.wronski.picture.flow;

import dev.wronski.plot.Plot.Point;
import java.awt.geom.Line2D;

/** Points of a picture, taken as vectors. */
public final class PlaneVectors {
  private PlaneVectors() {}

  public static Point difference(Point to, Point from) {
    return new Point(to.x() - from.x(), to.y() - from.y());
  }

  /** The point so many times a vector away. */
  public static Point moved(Point from, double times, Point vector) {
    return new Point(from.x() + times * vector.x(), from.y() + times * vector.y());
  }

  public static double dot(Point one, Point other) {
    return one.x() * other.x() + one.y() * other.y();
  }

  public static double cross(Point one, Point other) {
    return one.x() * other.y() - one.y() * other.x();
  }

  /** The angle from one vector to another, counterclockwise, from −π to π. */
  static double angle(Point from, Point to) {
    return StrictMath.atan2(cross(from, to), dot(from, to));
  }

  public static double distance(Point one, Point other) {
    Point gap = difference(one, other);
    return Math.sqrt(dot(gap, gap));
  }

  /** The distance from a point to the segment between two others. */
  public static double distance(Point point, Point from, Point to) {
    return Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), point.x(), point.y());
  }

  /** The vector of length 1 in this direction; NaN if it has none. */
  public static Point unit(double x, double y) {
    double size = Math.max(Math.abs(x), Math.abs(y));
    double length = size * Math.sqrt((x / size) * (x / size) + (y / size) * (y / size));
    return new Point(x / length, y / length);
  }
}
