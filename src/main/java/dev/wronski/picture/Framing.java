package dev.wronski.picture;

import dev.wronski.plot.Plot.Curve;
import dev.wronski.plot.Plot.Point;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Narrows an interval that nobody asked for to the part in which there is something to see: where
 * the curves exist, before one of them dwarfs the rest, and for a few oscillations.
 */
final class Framing {
  /** Growth by this factor is cut off, at the next one. */
  private static final double WILD = 200;

  private static final double TAME = 20;
  private static final int ENOUGH_TURNS = 5;
  private static final int MOST_TURNS = 16;

  private Framing() {}

  /** The better interval. It holds the anchor, such as the point of the initial conditions. */
  static Extent of(List<Curve> curves, Extent span, double anchor) {
    List<List<Point>> lines =
        curves.stream()
            .filter(Curve::setsScale)
            .map(curve -> curve.points().stream().filter(at -> Double.isFinite(at.y())).toList())
            .filter(line -> line.size() > 1)
            .toList();
    if (lines.isEmpty()) {
      return span;
    }
    double left = lines.stream().mapToDouble(line -> line.get(0).x()).min().orElseThrow();
    double right = lines.stream().mapToDouble(Framing::settling).max().orElseThrow();
    for (List<Point> line : lines) {
      double size = Math.max(1, size(line, anchor));
      List<Point> tame = line.stream().filter(at -> Math.abs(at.y()) <= TAME * size).toList();
      Point first = line.get(0);
      Point last = line.get(line.size() - 1);
      // A curve that ends early ends in a pole, which is worth seeing.
      if (isWild(line, first, anchor, size) && first.x() <= span.from()) {
        left = Math.max(left, tame.get(0).x());
      }
      if (isWild(line, last, anchor, size) && last.x() >= span.to() - step(span) / 2) {
        right = Math.min(right, tame.get(tame.size() - 1).x());
      }
    }
    double margin = Math.max((right - left) / 20, 2 * step(span));
    double from = Math.max(span.from(), Math.min(left, anchor) - margin);
    double to = Math.min(span.to(), Math.max(right, anchor) + margin);
    long turns = lines.stream().mapToLong(line -> turns(line, from, to)).max().orElseThrow();
    double share = Math.min(1, (double) MOST_TURNS / Math.max(1, turns));
    return to > from
        ? new Extent(anchor + share * (from - anchor), anchor + share * (to - anchor))
        : span;
  }

  /**
   * Whether a curve has grown hugely by one of its ends, and is not levelling off as a tank does.
   */
  private static boolean isWild(List<Point> line, Point end, double anchor, double size) {
    double halfway =
        line.stream()
            .filter(at -> Math.abs(2 * (at.x() - anchor) / (end.x() - anchor) - 0.5) <= 0.5)
            .mapToDouble(at -> Math.abs(at.y()))
            .reduce(0, Math::max);
    return Math.abs(end.y()) > Math.max(WILD * size, 2 * halfway);
  }

  /** Whether a longer interval would add little: the curves have settled, ended, grown or swung. */
  static boolean tellsAll(List<Curve> curves, Extent span) {
    return of(curves, span, span.from()).to() < span.to()
        || curves.stream()
            .anyMatch(
                curve ->
                    turns(curve.points(), span.from(), span.to()) >= ENOUGH_TURNS
                        || curve.points().stream()
                            .noneMatch(at -> at.x() > span.from() && Double.isFinite(at.y())));
  }

  private static double step(Extent span) {
    return (span.to() - span.from()) / Extent.INTERVALS;
  }

  /** The size of a curve at the anchor; if it has a pole there, its least size. */
  private static double size(List<Point> line, double anchor) {
    return line.stream()
        .filter(at -> Math.abs(at.x() - anchor) < 1e-9)
        .mapToDouble(at -> Math.abs(at.y()))
        .findFirst()
        .orElseGet(() -> line.stream().mapToDouble(at -> Math.abs(at.y())).min().orElseThrow());
  }

  /** A little beyond the place from which a curve that has come to rest no longer moves. */
  private static double settling(List<Point> line) {
    Point first = line.get(0);
    Point last = line.get(line.size() - 1);
    double swing = line.stream().mapToDouble(at -> Math.abs(at.y() - last.y())).max().orElseThrow();
    double usual =
        line.stream().mapToDouble(at -> Math.abs(at.y())).sorted().toArray()[4 * line.size() / 5];
    // Beside a pole or a huge start, whatever else the curve does would pass for rest.
    double motion = Math.min(swing, TAME * Math.max(1, usual)) / 200;
    double moving =
        line.stream()
            .filter(at -> Math.abs(at.y() - last.y()) > motion)
            .mapToDouble(Point::x)
            .max()
            .orElse(last.x());
    return Math.min(last.x(), moving + (moving - first.x()) / 3);
  }

  private static long turns(List<Point> line, double from, double to) {
    return IntStream.range(1, line.size() - 1)
        .filter(k -> line.get(k).x() >= from && line.get(k).x() <= to)
        .filter(
            k ->
                (line.get(k).y() - line.get(k - 1).y()) * (line.get(k + 1).y() - line.get(k).y())
                    < -1e-20)
        .count();
  }
}
