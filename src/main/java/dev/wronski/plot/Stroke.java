package dev.wronski.plot;

import dev.wronski.plot.Plot.Point;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;

/** The path through the pixels of a curve, without the points that cannot be seen. */
final class Stroke {
  private static final double INVISIBLE = 0.12;
  private static final double FURTHEST = 4000;

  private Stroke() {}

  static String path(List<Point> pixels, Frame frame) {
    StringBuilder path = new StringBuilder();
    List<Point> run = new ArrayList<>();
    for (Point pixel : pixels) {
      // A step from beyond one edge to beyond the other may cross a pole.
      if (!Double.isFinite(pixel.y())
          || (!run.isEmpty() && outside(run.get(run.size() - 1), frame) && outside(pixel, frame))) {
        draw(run, path);
        run.clear();
      }
      if (Double.isFinite(pixel.y())) {
        run.add(bounded(pixel));
      }
    }
    draw(run, path);
    return path.toString();
  }

  /** The vertical lines between the two sides of each jump. */
  static String jumps(List<Point> pixels) {
    StringBuilder path = new StringBuilder();
    for (int k = 0; k < pixels.size(); k++) {
      if (Plot.isJump(pixels, k)) {
        draw(List.of(bounded(pixels.get(k - 1)), bounded(pixels.get(k + 1))), path);
      }
    }
    return path.toString();
  }

  /** The path through every one of a few pixels. */
  static String polyline(List<Point> pixels) {
    StringBuilder path = new StringBuilder();
    pixels.forEach(pixel -> append(path, path.isEmpty() ? 'M' : 'L', pixel));
    return path.toString();
  }

  private static Point bounded(Point pixel) {
    return new Point(pixel.x(), Math.max(-FURTHEST, Math.min(FURTHEST, pixel.y())));
  }

  private static boolean outside(Point pixel, Frame frame) {
    return pixel.y() < frame.top()
        || pixel.y() > frame.bottom()
        || pixel.x() < frame.left() - 1
        || pixel.x() > frame.right() + 1;
  }

  private static void draw(List<Point> run, StringBuilder path) {
    if (run.size() > 1) {
      append(path, 'M', run.get(0));
      for (int from = 0, to = 1; to < run.size(); to++) {
        if (to == run.size() - 1 || !isStraight(run.subList(from, to + 2))) {
          append(path, 'L', run.get(to));
          from = to;
        }
      }
    }
  }

  private static boolean isStraight(List<Point> points) {
    Point first = points.get(0);
    Point last = points.get(points.size() - 1);
    return points.stream()
        .allMatch(
            point ->
                Line2D.ptSegDist(first.x(), first.y(), last.x(), last.y(), point.x(), point.y())
                    < INVISIBLE);
  }

  private static void append(StringBuilder path, char command, Point pixel) {
    path.append(command).append(Math.round(10 * pixel.x()) / 10.0);
    path.append(' ').append(Math.round(10 * pixel.y()) / 10.0);
  }
}
