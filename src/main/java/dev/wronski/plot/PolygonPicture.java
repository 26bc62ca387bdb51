package dev.wronski.plot;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A Newton polygon as SVG. */
public final class PolygonPicture {
  private static final int SIZE = 420;
  private static final int MARGIN = 60;

  /** A point of the support. */
  public record Dot(double x, double y, String label) {}

  /** An edge; one that faces the point of the expansion is drawn heavier. */
  public record Edge(Dot from, Dot to, boolean facing) {}

  private PolygonPicture() {}

  public static String svg(String title, List<Dot> dots, List<Dot> corners, List<Edge> edges) {
    double left = Math.min(0, dots.stream().mapToDouble(Dot::x).min().orElse(0));
    double width = Math.max(1, dots.stream().mapToDouble(Dot::x).max().orElse(0)) - left;
    double lowest = dots.stream().mapToDouble(Dot::y).min().orElse(0);
    double height = Math.max(1, dots.stream().mapToDouble(Dot::y).max().orElse(0));
    ToDoubleFunction<Dot> across = dot -> MARGIN + (dot.x() - left) / width * SIZE;
    ToDoubleFunction<Dot> up = dot -> MARGIN + 30 + (1 - dot.y() / height) * (SIZE - 120);
    Drawing drawing = new Drawing(SIZE + 2 * MARGIN, SIZE + 30, title);
    Dot origin = new Dot(0, 0, "");
    double x0 = across.applyAsDouble(origin);
    double y0 = up.applyAsDouble(origin);
    drawing.add(
        "<polygon fill=\"#dcebf7\" points=\"%s\"/>",
        corners.stream()
            .map(
                dot ->
                    Drawing.format("%.1f,%.1f", across.applyAsDouble(dot), up.applyAsDouble(dot)))
            .collect(Collectors.joining(" ")));
    drawing.line(25, y0, SIZE + MARGIN + 35, y0, "#888", 1);
    drawing.line(x0, y0, x0, 42, "#888", 1);
    drawing.text(SIZE + MARGIN + 46, y0 + 4, "q₁");
    drawing.text(x0 - 12, 46, "q₂");
    for (Edge edge : edges) {
      drawing.line(
          across.applyAsDouble(edge.from()),
          up.applyAsDouble(edge.from()),
          across.applyAsDouble(edge.to()),
          up.applyAsDouble(edge.to()),
          edge.facing() ? "#d55e00" : "#0072b2",
          edge.facing() ? 4 : 1.5);
    }
    for (Dot dot : dots) {
      double x = across.applyAsDouble(dot);
      double y = up.applyAsDouble(dot);
      drawing.add("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4.5\"/>", x, y);
      drawing.text(x, dot.y() == lowest ? y + 22 : y - 11, dot.label());
    }
    drawing.text(
        SIZE / 2.0 + MARGIN, SIZE + 18, "The heavy edges face the point of the expansion.");
    return drawing.svg();
  }
}
