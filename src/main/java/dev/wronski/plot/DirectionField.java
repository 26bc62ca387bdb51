package dev.wronski.plot;

import java.util.Locale;
import java.util.function.DoubleBinaryOperator;

/** Short strokes with the slopes of a first-order equation, behind the curves of a plot. */
public final class DirectionField implements Figure {
  private static final int COLUMNS = 28;
  private static final int ROWS = 15;
  private static final double HALF_STROKE = 7.5;

  private final String title;
  private final String svg;

  /** The part of the plane that is shown. */
  public record Window(double left, double right, double bottom, double top) {
    /** The part that a plot shows. */
    public static Window of(Plot plot) {
      return new Window(
          plot.across().low(), plot.across().high(), plot.up().low(), plot.up().high());
    }
  }

  private DirectionField(String title, String svg) {
    this.title = title;
    this.svg = svg;
  }

  /** Draws the field. A point at which the slope is NaN gets no stroke. */
  public static DirectionField of(Plot plot, Window window, DoubleBinaryOperator slope) {
    Axis across = new Axis(window.left(), window.right(), Plot.LEFT, Plot.RIGHT);
    Axis up = new Axis(window.bottom(), window.top(), Plot.BOTTOM, Plot.TOP);
    double width = window.right() - window.left();
    double height = window.top() - window.bottom();
    double stretch = (Plot.TOP - Plot.BOTTOM) / height / ((Plot.RIGHT - Plot.LEFT) / width);
    StringBuilder strokes = new StringBuilder();
    for (int column = 0; column < COLUMNS; column++) {
      for (int row = 0; row < ROWS; row++) {
        double x = window.left() + width * (column + 0.5) / COLUMNS;
        double y = window.bottom() + height * (row + 0.5) / ROWS;
        double angle = Math.atan(stretch * slope.applyAsDouble(x, y));
        if (!Double.isNaN(angle)) {
          double dx = HALF_STROKE * Math.cos(angle);
          double dy = HALF_STROKE * Math.sin(angle);
          strokes.append(
              String.format(
                  Locale.ROOT,
                  "M%.1f %.1fl%.1f %.1f",
                  across.position(x) - dx,
                  up.position(y) - dy,
                  2 * dx,
                  2 * dy));
        }
      }
    }
    String backdrop =
        "<path d=\"" + strokes + "\" fill=\"none\" stroke=\"#666\" stroke-width=\"1.1\"/>\n";
    return new DirectionField("Direction field of " + plot.title(), plot.svg(across, up, backdrop));
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String svg() {
    return svg;
  }
}
