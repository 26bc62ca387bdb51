package dev.wronski.plot;

import dev.wronski.api.Internal;
import dev.wronski.plot.Plot.Curve;
import dev.wronski.plot.Plot.Point;
import java.util.List;
import java.util.stream.Stream;

/**
 * A plot with polygons beside its curves, such as those of Euler's method. Each has a ring at each
 * corner if there is room. Of several, each has the colour of the curve with its number.
 */
@Internal
public record SteppedPlot(Plot plot, List<Curve> polygons) implements Figure {
  private static final int MOST_RINGS = 65;
  private static final double RADIUS = 3;

  public SteppedPlot {
    polygons = List.copyOf(polygons);
  }

  @Override
  public String title() {
    return plot.title();
  }

  @Override
  public String svg() {
    return drawn(Frame.ALONE);
  }

  @Override
  public String inset() {
    return drawn(Frame.INSET);
  }

  private String drawn(Frame frame) {
    Plot all =
        new Plot(
            "", "", "", Stream.concat(plot.curves().stream(), polygons.stream()).toList(), false);
    Chart chart = plot.blank(frame, all.across(), all.up());
    plot.drawOn(chart);
    for (int i = 0; i < polygons.size(); i++) {
      Pen pen = new Pen(Pen.numbered(polygons.size() == 1 ? 1 : i).colour(), 0.9, "none");
      List<Point> corners = polygons.get(i).points().stream().map(chart::pixel).toList();
      chart.clipped(Stroke.path(corners, frame), pen);
      if (corners.size() <= MOST_RINGS) {
        corners.stream()
            .filter(corner -> corner.y() >= frame.top() && corner.y() <= frame.bottom())
            .forEach(corner -> chart.add(ring(corner, pen)));
      }
      chart.key(
          polygons.get(i).label(),
          Chart.SAMPLE,
          at ->
              pen.stroked(Stroke.polyline(List.of(at, new Point(at.x() + Chart.SAMPLE, at.y()))))
                  + (corners.size() <= MOST_RINGS
                      ? "\n" + ring(new Point(at.x() + Chart.SAMPLE / 2.0, at.y()), pen)
                      : ""));
    }
    return Chart.svg(title(), "", chart);
  }

  private static String ring(Point centre, Pen pen) {
    return pen.filled(Emblem.circle(centre, RADIUS), "#ffffff");
  }
}
