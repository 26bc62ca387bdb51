package dev.wronski.plot;

import dev.wronski.api.Internal;
import dev.wronski.plot.Plot.Point;
import java.util.stream.IntStream;

/** The signs for a point of a diagram. They differ in shape and filling, and not in colour. */
@Internal
public enum Emblem {
  FILLED,
  OPEN,
  UPPER_HALF,
  LOWER_HALF,
  CROSSED,
  /** A ring with a dot in it. */
  RINGED,
  DIAMOND,
  /** A small square in the colour of {@link Ink#SOLUTION}. */
  SQUARE;

  private static final double RADIUS = 5;
  private static final int CORNERS = 16;
  private static final String BLACK = "#000000";
  private static final String WHITE = "#ffffff";
  private static final Pen OUTLINE = new Pen(BLACK, 1.3, "none");

  /** The elements of the sign about a pixel, a line for each. */
  String at(Point centre) {
    String disc = circle(centre, RADIUS);
    String ring = OUTLINE.filled(disc, WHITE) + "\n";
    return switch (this) {
      case FILLED -> OUTLINE.filled(disc, BLACK);
      case OPEN -> OUTLINE.filled(disc, WHITE);
      case UPPER_HALF -> ring + OUTLINE.filled(arc(centre, RADIUS, 8, 16, 1), BLACK);
      case LOWER_HALF -> ring + OUTLINE.filled(arc(centre, RADIUS, 0, 8, 1), BLACK);
      case CROSSED ->
          ring + OUTLINE.stroked(arc(centre, RADIUS, 2, 10, 8) + arc(centre, RADIUS, 6, 14, 8));
      case RINGED -> ring + OUTLINE.filled(arc(centre, 1.3, 0, CORNERS, 2), BLACK);
      case DIAMOND -> OUTLINE.filled(arc(centre, RADIUS + 1, 0, CORNERS, 4), "#bbbbbb");
      case SQUARE ->
          Ink.SOLUTION.pen.filled(arc(centre, 3, 2, CORNERS + 2, 4), Ink.SOLUTION.pen.colour());
    };
  }

  static String circle(Point centre, double radius) {
    return arc(centre, radius, 0, CORNERS, 1);
  }

  /**
   * The path through some corners of a regular polygon, which are counted clockwise from the right.
   */
  private static String arc(Point centre, double radius, int first, int last, int stride) {
    return Stroke.polyline(
        IntStream.iterate(first, k -> k <= last, k -> k + stride)
            .mapToDouble(k -> 2 * Math.PI * k / CORNERS)
            .mapToObj(
                angle ->
                    new Point(
                        centre.x() + radius * StrictMath.cos(angle),
                        centre.y() + radius * StrictMath.sin(angle)))
            .toList());
  }
}
