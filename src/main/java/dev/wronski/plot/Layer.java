package dev.wronski.plot;

import dev.wronski.api.Internal;
import dev.wronski.plot.Plot.Point;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lines of a diagram that share a style and an entry in the legend.
 *
 * @param label empty for lines that need no entry
 */
@Internal
public record Layer(Ink ink, String label, List<List<Point>> lines, List<Arrow> arrows) {
  /** An arrowhead at a point, which points towards another. */
  public record Arrow(Point at, Point towards) {}

  public Layer {
    lines = List.copyOf(lines);
    arrows = List.copyOf(arrows);
  }

  public Layer(Ink ink, String label, List<List<Point>> lines) {
    this(ink, label, lines, List.of());
  }

  /** Draws the lines, and tells whether any of them can be seen. */
  boolean drawOn(Chart chart) {
    String path =
        lines.stream()
            .map(line -> line.stream().map(chart::pixel).toList())
            .map(
                pixels ->
                    ink == Ink.MARGIN
                        ? Stroke.polyline(pixels)
                        : Stroke.path(pixels, chart.frame()))
            .collect(Collectors.joining());
    if (path.isEmpty()) {
      return false;
    } else if (ink == Ink.MARGIN) {
      chart.add(ink.pen.stroked(path));
    } else {
      chart.clipped(path, ink.pen);
    }
    if (!arrows.isEmpty()) {
      String heads = arrows.stream().map(arrow -> head(arrow, chart)).collect(Collectors.joining());
      chart.add(new Pen(ink.pen.colour(), 0.4, "none").filled(heads, ink.pen.colour()));
    }
    return true;
  }

  /** A dart with its middle on the line. On paper it is smaller, as the whole picture is. */
  private String head(Arrow arrow, Chart chart) {
    Point at = chart.pixel(arrow.at());
    Point towards = chart.pixel(arrow.towards());
    double length = chart.frame().fontSize() < Frame.ALONE.fontSize() ? 0.8 * ink.head : ink.head;
    double scale = length / StrictMath.hypot(towards.x() - at.x(), towards.y() - at.y());
    double dx = scale * (towards.x() - at.x());
    double dy = scale * (towards.y() - at.y());
    return Stroke.polyline(
        Stream.of(
                new Point(0.55, 0),
                new Point(-0.45, 0.36),
                new Point(-0.25, 0),
                new Point(-0.45, -0.36),
                new Point(0.55, 0))
            .map(c -> new Point(at.x() + c.x() * dx - c.y() * dy, at.y() + c.x() * dy + c.y() * dx))
            .toList());
  }
}
