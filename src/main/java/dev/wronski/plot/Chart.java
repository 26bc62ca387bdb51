package dev.wronski.plot;

import static dev.wronski.plot.Drawing.format;

import java.util.List;

/**
 * The SVG of a plot on given axes: grid, labels, curves and legend. Each element has a line, and
 * paths use only M and L, since the PDF's {@code figure.rb} reads no more than that.
 */
final class Chart {
  private static final int LEGEND_LINE = 18;
  private static final int SAMPLE = 30;

  /** A generous mean width of a character, in ems. */
  private static final double CHARACTER = 0.56;

  /** Okabe and Ito's colours, with dashes so that the curves differ in black and white too. */
  private static final List<String> COLOURS =
      List.of("#005a9c", "#d55e00", "#008060", "#b0508c", "#000000", "#b07800");

  private static final List<String> DASHES =
      List.of("none", "8 4", "2 3", "10 3 2 3", "4 4", "14 3 2 3 2 3");

  private final StringBuilder body = new StringBuilder();
  private final Plot plot;
  private final Frame frame;
  private final Axis across;
  private final Axis up;

  private Chart(Plot plot, Frame frame, Axis across, Axis up) {
    this.plot = plot;
    this.frame = frame;
    this.across = frame.across(across);
    this.up = frame.up(up);
  }

  /** The picture, with some elements behind the curves. */
  static String svg(Plot plot, Frame frame, Axis across, Axis up, String backdrop) {
    Chart chart = new Chart(plot, frame, across, up);
    chart.grid();
    int below = chart.names();
    chart.body.append(backdrop);
    chart.curves();
    return format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" width=\"%1$d\""
            + " height=\"%2$d\" role=\"img\" font-family=\"sans-serif\" font-size=\"%d\">\n"
            + "<title>%s</title>\n"
            + "<rect width=\"%1$d\" height=\"%2$d\" fill=\"white\"/>\n%s</svg>\n",
        frame.width(),
        chart.legend(below),
        frame.fontSize(),
        Drawing.escaped(plot.title()),
        chart.body);
  }

  private void grid() {
    StringBuilder rules = new StringBuilder();
    StringBuilder axes = new StringBuilder();
    for (double tick : across.ticks()) {
      double x = across.position(tick);
      (tick == 0 ? axes : rules)
          .append(format("M%.1f %dL%1$.1f %d", x, frame.top(), frame.bottom()));
      text(x, frame.bottom() + 16, "middle", across.label(tick));
    }
    for (double tick : up.ticks()) {
      if (!plot.logarithmic() || tick == Math.rint(tick)) {
        double y = up.position(tick);
        (tick == 0 && !plot.logarithmic() ? axes : rules)
            .append(format("M%d %.1fL%d %2$.1f", frame.left(), y, frame.right()));
        String label = plot.logarithmic() ? "1e" + Math.round(tick) : up.label(tick);
        text(frame.left() - 6, y + 4, "end", label);
      }
    }
    axes.append(
        format(
            "M%d %dL%d %2$dL%3$d %dL%1$d %4$dL%1$d %2$d",
            frame.left(), frame.top(), frame.right(), frame.bottom()));
    body.append(format("<path d=\"%s\" fill=\"none\" stroke=\"#ddd\"/>\n", rules));
    body.append(format("<path d=\"%s\" fill=\"none\" stroke=\"#666\"/>\n", axes));
  }

  /** Writes the title and the names of the axes, and gives the lowest baseline so far. */
  private int names() {
    double middle = (frame.left() + frame.right()) / 2.0;
    if (frame.headed()) {
      text(middle, 24, "middle", plot.title());
    }
    text(frame.left(), frame.top() - 8, "start", plot.vertical());
    if (plot.horizontal().length() <= 2) {
      text(frame.right() + 10, frame.bottom() + 2, "start", plot.horizontal());
      return frame.bottom() + 18;
    }
    text(middle, frame.bottom() + 36, "middle", plot.horizontal());
    return frame.bottom() + 38;
  }

  /** A thin dotted line leads the eye across each jump. */
  private void curves() {
    for (int i = 0; i < plot.curves().size(); i++) {
      List<Plot.Point> pixels =
          plot.curves().get(i).points().stream()
              .map(at -> new Plot.Point(across.position(at.x()), up.position(plot.height(at))))
              .toList();
      String jumps = Stroke.jumps(pixels);
      if (!jumps.isEmpty()) {
        clipped(jumps, pen(i, "0.7", "2 3"));
      }
      clipped(Stroke.path(pixels, frame), pen(i));
    }
  }

  /** A nested viewport clips a path to the frame, and needs no id that could clash in a page. */
  private void clipped(String path, String pen) {
    body.append(
        format(
            "<svg x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" viewBox=\"%1$d %2$d %3$d"
                + " %4$d\"><path d=\"%s\" %s/></svg>\n",
            frame.left(),
            frame.top(),
            frame.right() - frame.left(),
            frame.bottom() - frame.top(),
            path,
            pen));
  }

  /** Puts as many labels in a row as fit, and gives the height of the picture. */
  private int legend(int above) {
    double x = Double.POSITIVE_INFINITY;
    int y = above;
    for (int i = 0; i < plot.curves().size(); i++) {
      String label = plot.curves().get(i).label();
      double width = SAMPLE + 6 + CHARACTER * frame.fontSize() * label.length();
      if (x + width > frame.width()) {
        x = frame.left();
        y += LEGEND_LINE;
      }
      body.append(format("<path d=\"M%.1f %dL%.1f %2$d\" %s/>\n", x, y - 4, x + SAMPLE, pen(i)));
      text(x + SAMPLE + 6, y, "start", label);
      x += width + 12;
    }
    return y + 6;
  }

  private static String pen(int curve) {
    return pen(curve, "1.8", DASHES.get((curve + curve / COLOURS.size()) % DASHES.size()));
  }

  private static String pen(int curve, String width, String dashes) {
    return format(
        "fill=\"none\" stroke=\"%s\" stroke-width=\"%s\" stroke-dasharray=\"%s\""
            + " stroke-linejoin=\"round\"",
        COLOURS.get(curve % COLOURS.size()), width, dashes);
  }

  private void text(double x, double y, String anchor, String words) {
    int most = (int) ((frame.right() - frame.left()) / (CHARACTER * frame.fontSize()));
    String shown =
        words.codePointCount(0, words.length()) > most
            ? words.substring(0, words.offsetByCodePoints(0, most - 1)) + "…"
            : words;
    body.append(
        format(
            "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>\n",
            x, y, anchor, Drawing.escaped(shown)));
  }
}
