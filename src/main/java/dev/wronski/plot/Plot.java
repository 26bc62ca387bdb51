package dev.wronski.plot;

import dev.wronski.api.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Curves over a common interval.
 *
 * @param logarithmic whether the vertical axis shows powers of ten
 * @param closeUp the same curves on a short first part of the interval, which are drawn under the
 *     whole; usually none
 */
public record Plot(
    String title,
    String horizontal,
    String vertical,
    List<Curve> curves,
    boolean logarithmic,
    @Internal List<Curve> closeUp)
    implements Figure {

  @Internal
  public Plot {
    curves = List.copyOf(curves);
    closeUp = List.copyOf(closeUp);
  }

  public Plot(
      String title, String horizontal, String vertical, List<Curve> curves, boolean logarithmic) {
    this(title, horizontal, vertical, curves, logarithmic, List.of());
  }

  /**
   * A point of a curve. One whose height is not finite makes a gap, and a gap between two points at
   * its own place is a jump.
   */
  public record Point(double x, double y) {}

  /**
   * A labelled curve.
   *
   * @param setsScale whether the vertical axis must make room for it; a partial sum need not
   */
  public record Curve(String label, List<Point> points, boolean setsScale) {
    public Curve {
      points = List.copyOf(points);
    }
  }

  /** Whether a point of a curve is the gap of a jump. */
  @Internal
  public static boolean isJump(List<Point> points, int index) {
    return index > 0
        && index + 1 < points.size()
        && !Double.isFinite(points.get(index).y())
        && Stream.of(points.get(index - 1), points.get(index + 1))
            .allMatch(side -> side.x() == points.get(index).x() && Double.isFinite(side.y()));
  }

  private double[] heightsAcrossJumps(List<Point> points) {
    return IntStream.range(0, points.size())
        .filter(k -> !isJump(points, k))
        .mapToDouble(k -> height(points.get(k)))
        .toArray();
  }

  @Internal
  @Override
  public Plot titled(String other) {
    return new Plot(other, horizontal, vertical, curves, logarithmic, closeUp);
  }

  /** Whether there is anything to draw. */
  public boolean isEmpty() {
    return curves.stream()
        .flatMap(curve -> curve.points().stream())
        .noneMatch(point -> Double.isFinite(height(point)));
  }

  double height(Point point) {
    return logarithmic ? Math.log10(point.y()) : point.y();
  }

  @Override
  public String svg() {
    return drawn(Frame.ALONE, Frame.ALONE);
  }

  @Override
  public String inset() {
    return drawn(Frame.INSET, Frame.STRIP);
  }

  private String drawn(Frame upper, Frame lower) {
    Chart whole = chart(upper);
    if (closeUp.isEmpty()) {
      return Chart.svg(title, "", whole);
    }
    Plot start =
        new Plot(title, horizontal, vertical + ", the start enlarged", closeUp, logarithmic);
    return Chart.svg(title, "", whole, start.chart(lower.below(whole)));
  }

  Chart chart(Frame frame) {
    Chart chart = blank(frame, across(), up());
    drawOn(chart);
    return chart;
  }

  /** The axes with their names, and no curve yet. */
  Chart blank(Frame frame, Axis across, Axis up) {
    Chart chart =
        new Chart(frame, across, up, logarithmic ? Chart.Paper.LOGARITHMIC : Chart.Paper.RULED);
    chart.names(title, horizontal, vertical);
    return chart;
  }

  /** A thin dotted line leads the eye across each jump. */
  void drawOn(Chart chart) {
    for (int i = 0; i < curves.size(); i++) {
      Pen pen = Pen.numbered(i);
      List<Point> pixels =
          curves.get(i).points().stream()
              .map(at -> chart.pixel(new Point(at.x(), height(at))))
              .toList();
      String jumps = Stroke.jumps(pixels);
      if (!jumps.isEmpty()) {
        chart.clipped(jumps, new Pen(pen.colour(), 0.7, "2 3"));
      }
      chart.clipped(Stroke.path(pixels, chart.frame()), pen);
      chart.key(curves.get(i).label(), pen);
    }
  }

  Axis across() {
    return Axis.spanning(
        curves.stream().flatMap(curve -> curve.points().stream()).mapToDouble(Point::x).toArray());
  }

  /** Room for every value, but for those next to a pole, which would flatten the rest. */
  Axis up() {
    return Axis.fitting(
        curves.stream()
            .filter(Curve::setsScale)
            .map(curve -> heightsAcrossJumps(curve.points()))
            .flatMapToDouble(Plot::withoutPoles)
            .toArray());
  }

  /** A curve is taken to have a pole if its furthest value is next to a gap. */
  private static DoubleStream withoutPoles(double[] heights) {
    double[] sorted = Arrays.stream(heights).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return Arrays.stream(sorted);
    }
    double low = sorted[sorted.length / 10];
    double high = sorted[sorted.length - 1 - sorted.length / 10];
    double least = sorted[0];
    double most = sorted[sorted.length - 1];
    for (int k = 1; k < heights.length && high > low; k++) {
      if (Double.isFinite(heights[k - 1]) != Double.isFinite(heights[k])) {
        double edge = Double.isFinite(heights[k]) ? heights[k] : heights[k - 1];
        least = edge == sorted[0] ? Math.max(edge, low - (high - low)) : least;
        most = edge == sorted[sorted.length - 1] ? Math.min(edge, high + (high - low)) : most;
      }
    }
    return DoubleStream.of(least, most);
  }
}
