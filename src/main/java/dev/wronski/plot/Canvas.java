package dev.wronski.plot;

import dev.wronski.api.Internal;
import dev.wronski.plot.DirectionField.Window;
import dev.wronski.plot.Plot.Point;
import java.util.Arrays;
import java.util.List;

/**
 * A window of the plane on a frame of a known size. Its pixels count from the lower left corner, so
 * that whoever lays out curves can measure distances as the eye will.
 */
@Internal
public record Canvas(Window window, Shape shape) {
  /** The proportions of a frame, on a screen and on paper. */
  public enum Shape {
    SQUARE(new Frame(620, 76, 576, 56, 556, 13, true), new Frame(460, 84, 384, 22, 322, 12, false)),
    WIDE(new Frame(720, 76, 688, 56, 464, 13, true), new Frame(460, 54, 430, 22, 273, 12, false)),
    /** That of a plot or a direction field. */
    GRAPH(Frame.ALONE, Frame.FIELD),
    /** With room on the right for a line and its labels. */
    MARGINED(
        new Frame(720, 76, 516, 56, 436, 13, true), new Frame(460, 54, 304, 22, 238, 12, false));

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
    final Frame alone;

    @SuppressWarnings("ImmutableEnumChecker")
    final Frame inset;

    Shape(Frame alone, Frame inset) {
      this.alone = alone;
      this.inset = inset;
    }
  }

  public Canvas {
    if (!isDrawable(window.left(), window.right()) || !isDrawable(window.bottom(), window.top())) {
      throw new IllegalArgumentException("the window is too small or too large to draw");
    }
  }

  private static boolean isDrawable(double low, double high) {
    return high - low > 1e-10 * Math.max(1e-90, Math.abs(low)) && high - low < 1e301;
  }

  /**
   * The canvas that a picture names in its attribute {@code data-view}.
   *
   * @throws IllegalArgumentException if the text names none
   */
  public static Canvas named(String token) {
    String[] parts = token.split(" ", -1);
    if (parts.length != 5) {
      throw new IllegalArgumentException("a view has four numbers and a shape");
    }
    double[] ends = Arrays.stream(parts, 0, 4).mapToDouble(Double::parseDouble).toArray();
    return new Canvas(new Window(ends[0], ends[1], ends[2], ends[3]), Shape.valueOf(parts[4]));
  }

  String token() {
    return Drawing.format(
        "%.12e %.12e %.12e %.12e %s",
        window.left(), window.right(), window.bottom(), window.top(), shape);
  }

  public int width() {
    return shape.alone.right() - shape.alone.left();
  }

  public int height() {
    return shape.alone.bottom() - shape.alone.top();
  }

  /** Pixels for each unit of the horizontal axis. */
  public double scaleAcross() {
    return width() / (window.right() - window.left());
  }

  /** Pixels for each unit of the vertical axis. */
  public double scaleUp() {
    return height() / (window.top() - window.bottom());
  }

  public Point pixel(Point place) {
    return new Point(
        (place.x() - window.left()) * scaleAcross(), (place.y() - window.bottom()) * scaleUp());
  }

  public Point place(Point pixel) {
    return new Point(window.x(pixel.x() / width()), window.y(pixel.y() / height()));
  }

  public List<Point> places(List<Point> pixels) {
    return pixels.stream().map(this::place).toList();
  }

  /** How far a pixel lies inside the frame. Outside, that is negative. */
  public double depth(Point pixel) {
    return Math.min(
        Math.min(pixel.x(), width() - pixel.x()), Math.min(pixel.y(), height() - pixel.y()));
  }

  public boolean shows(Point place) {
    return depth(pixel(place)) > -1e-6;
  }
}
