package dev.wronski.plot;

import dev.wronski.api.Internal;
import java.util.function.DoubleBinaryOperator;

/** Short strokes with the slopes of a first-order equation, behind the curves of a plot. */
public final class DirectionField implements Figure {
  private static final int COLUMNS = 24;
  private static final int ROWS = 16;

  private final Plot plot;
  private final Window window;
  private final double[][] slopes;

  /** The part of the plane that is shown. */
  @Internal
  public record Window(double left, double right, double bottom, double top) {
    /** The part that a plot shows. */
    @Internal
    public static Window of(Plot plot) {
      return new Window(
          plot.across().low(), plot.across().high(), plot.up().low(), plot.up().high());
    }

    /** The place at a share of the width. */
    public double x(double share) {
      return left + share * (right - left);
    }

    /** The height at a share of the window's. */
    public double y(double share) {
      return bottom + share * (top - bottom);
    }
  }

  private DirectionField(Plot plot, Window window, double[][] slopes) {
    this.slopes = slopes;
    this.plot = plot;
    this.window = window;
  }

  /** Draws the field. A point at which the slope is NaN gets no stroke. */
  @Internal
  public static DirectionField of(Plot plot, Window window, DoubleBinaryOperator slope) {
    DirectionField field = new DirectionField(plot, window, new double[COLUMNS][ROWS]);
    for (int column = 0; column < COLUMNS; column++) {
      for (int row = 0; row < ROWS; row++) {
        field.slopes[column][row] = slope.applyAsDouble(field.x(column), field.y(row));
      }
    }
    return field;
  }

  @Override
  public String title() {
    return "Direction field of " + plot.title();
  }

  @Override
  public String svg() {
    return drawn(Frame.ALONE);
  }

  @Override
  public String inset() {
    return drawn(Frame.FIELD);
  }

  @Internal
  @Override
  public DirectionField titled(String other) {
    return new DirectionField(plot.titled(other), window, slopes);
  }

  private double x(int column) {
    return window.x((column + 0.5) / COLUMNS);
  }

  private double y(int row) {
    return window.y((row + 0.5) / ROWS);
  }

  private String drawn(Frame frame) {
    Axis across = new Axis(window.left(), window.right(), frame.left(), frame.right());
    Axis up = new Axis(window.bottom(), window.top(), frame.bottom(), frame.top());
    double stretch = up.scale() / across.scale();
    double half = 0.34 * (frame.bottom() - frame.top()) / ROWS;
    StringBuilder strokes = new StringBuilder();
    for (int column = 0; column < COLUMNS; column++) {
      for (int row = 0; row < ROWS; row++) {
        double angle = Math.atan(stretch * slopes[column][row]);
        if (!Double.isNaN(angle)) {
          double dx = half * Math.cos(angle);
          double dy = half * Math.sin(angle);
          strokes.append(
              Drawing.format(
                  "M%.1f %.1fL%.1f %.1f",
                  across.position(x(column)) - dx,
                  up.position(y(row)) - dy,
                  across.position(x(column)) + dx,
                  up.position(y(row)) + dy));
        }
      }
    }
    String colour = plot.curves().isEmpty() ? "#333" : "#777";
    Chart chart = plot.blank(frame, across, up);
    chart.add("<path d=\"" + strokes + "\" fill=\"none\" stroke=\"" + colour + "\"/>");
    plot.drawOn(chart);
    chart.admitTrajectories(new Canvas(window, Canvas.Shape.GRAPH));
    return Chart.svg(plot.title(), "", chart);
  }
}
