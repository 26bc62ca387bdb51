package dev.wronski.plot;

import java.util.List;
import java.util.Locale;

/**
 * Curves over a common interval.
 *
 * @param logarithmic whether the vertical axis shows powers of ten
 */
public record Plot(
    String title, String horizontal, String vertical, List<Curve> curves, boolean logarithmic)
    implements Figure {
  private static final int WIDTH = 720;
  static final int LEFT = 76;
  static final int RIGHT = WIDTH - 24;
  static final int TOP = 44;
  static final int BOTTOM = 380;
  private static final int LINE = 20;
  private static final int LONGEST_LABEL = 84;

  /** Okabe and Ito's colours, with dashes so that the curves differ in print too. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");

  private static final List<String> DASHES =
      List.of("none", "8 4", "3 3", "10 3 2 3", "5 5", "1 3");

  public Plot {
    curves = List.copyOf(curves);
  }

  /** A point of a curve. One whose height is not finite makes a gap. */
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

  /** Whether there is anything to draw. */
  public boolean isEmpty() {
    return curves.stream()
        .flatMap(curve -> curve.points().stream())
        .noneMatch(point -> Double.isFinite(height(point)));
  }

  private double height(Point point) {
    return logarithmic ? Math.log10(point.y()) : point.y();
  }

  @Override
  public String svg() {
    return svg(across(), up(), "");
  }

  Axis across() {
    return Axis.spanning(
        curves.stream().flatMap(curve -> curve.points().stream()).mapToDouble(Point::x).toArray(),
        LEFT,
        RIGHT);
  }

  Axis up() {
    return Axis.fitting(
        curves.stream()
            .filter(Curve::setsScale)
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(this::height)
            .toArray(),
        BOTTOM,
        TOP);
  }

  /** The picture on these axes, with some elements behind the curves. */
  String svg(Axis across, Axis up, String backdrop) {
    int height = BOTTOM + 56 + LINE * curves.size();
    StringBuilder svg =
        new StringBuilder(
            format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" width=\"%1$d\""
                    + " height=\"%2$d\" role=\"img\" font-family=\"sans-serif\" font-size=\"13\">\n"
                    + "<title>%s</title>\n"
                    + "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n",
                WIDTH, height, escaped(title)));
    svg.append(text((LEFT + RIGHT) / 2.0, 26, "middle", title));
    for (double tick : across.ticks()) {
      svg.append(rule(across.position(tick), TOP, across.position(tick), BOTTOM, tick == 0))
          .append(text(across.position(tick), BOTTOM + 18, "middle", across.label(tick)));
    }
    for (double tick : up.ticks()) {
      if (!logarithmic || tick == Math.rint(tick)) {
        svg.append(
                rule(LEFT, up.position(tick), RIGHT, up.position(tick), tick == 0 && !logarithmic))
            .append(
                text(
                    LEFT - 8,
                    up.position(tick) + 4,
                    "end",
                    logarithmic ? "1e" + Math.round(tick) : up.label(tick)));
      }
    }
    svg.append(
        format(
            "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#444\"/>\n",
            LEFT, TOP, RIGHT - LEFT, BOTTOM - TOP));
    svg.append(text((LEFT + RIGHT) / 2.0, BOTTOM + 38, "middle", horizontal))
        .append(
            format(
                "<g transform=\"translate(16 %d) rotate(-90)\">%s</g>\n",
                (TOP + BOTTOM) / 2, text(0, 0, "middle", vertical)));
    svg.append(backdrop);
    for (int i = 0; i < curves.size(); i++) {
      String pen =
          format(
              "fill=\"none\" stroke=\"%s\" stroke-width=\"2\" stroke-dasharray=\"%s\""
                  + " stroke-linejoin=\"round\"",
              COLOURS.get(i % COLOURS.size()), DASHES.get(i % DASHES.size()));
      // A nested viewport clips the curve to the frame, and needs no id that could clash in a page.
      svg.append(
          format(
              "<svg x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" viewBox=\"%1$d %2$d %3$d"
                  + " %4$d\"><path d=\"%s\" %s/></svg>\n",
              LEFT, TOP, RIGHT - LEFT, BOTTOM - TOP, path(curves.get(i), across, up), pen));
      svg.append(format("<path d=\"M%d %dh32\" %s/>\n", LEFT, BOTTOM + 56 + LINE * i, pen))
          .append(text(LEFT + 40, BOTTOM + 60 + LINE * i, "start", curves.get(i).label()));
    }
    return svg.append("</svg>\n").toString();
  }

  private String path(Curve curve, Axis across, Axis up) {
    StringBuilder path = new StringBuilder();
    double before = Double.NaN;
    for (Point point : curve.points()) {
      double y =
          Double.isFinite(height(point))
              ? Math.max(-10 * BOTTOM, Math.min(10 * BOTTOM, up.position(height(point))))
              : Double.NaN;
      // A step from beyond one edge to beyond the other crosses a pole.
      boolean joined =
          !Double.isNaN(before) && !(Math.min(before, y) < TOP && Math.max(before, y) > BOTTOM);
      path.append(
          Double.isNaN(y)
              ? ""
              : format("%s%.1f %.1f", joined ? "L" : "M", across.position(point.x()), y));
      before = y;
    }
    return path.toString();
  }

  private static String rule(double x1, double y1, double x2, double y2, boolean axis) {
    return format(
        "<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\"/>\n",
        x1, y1, x2, y2, axis ? "#888" : "#e4e4e4");
  }

  private static String text(double x, double y, String anchor, String words) {
    String shown =
        words.codePointCount(0, words.length()) > LONGEST_LABEL
            ? words.substring(0, words.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…"
            : words;
    return format(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>\n", x, y, anchor, escaped(shown));
  }

  private static String escaped(String words) {
    return words
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("\\p{Cc}", " ");
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
