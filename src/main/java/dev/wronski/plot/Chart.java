package dev.wronski.plot;

import static dev.wronski.plot.Drawing.format;

import dev.wronski.plot.Plot.Point;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The SVG of one pair of axes: grid, labels, whatever is added, and a legend. Each element has a
 * line, and paths use only M and L, since the PDF's {@code figure.rb} reads no more than that.
 */
final class Chart {
  /** The width of a sample in the legend. */
  static final int SAMPLE = 30;

  private static final int LEGEND_LINE = 18;
  private static final int TICK = 4;

  /** A generous mean width of a character, in ems. */
  private static final double CHARACTER = 0.56;

  private final StringBuilder body = new StringBuilder();
  private final Frame frame;
  private final Axis across;
  private final Axis up;
  private double legendEnd = Double.POSITIVE_INFINITY;
  private int baseline;
  private String view = "";

  /** What lies behind the curves. */
  enum Paper {
    RULED,
    LOGARITHMIC,
    /** Only ticks, for a picture that has lines enough of its own. */
    PLAIN,
    /** Nothing, for what is laid over another picture. */
    NONE
  }

  Chart(Frame frame, Axis across, Axis up, Paper paper) {
    this.frame = frame;
    this.across = frame.across(across);
    this.up = frame.up(up);
    if (paper != Paper.NONE) {
      grid(paper);
    }
  }

  String elements() {
    return body.toString();
  }

  Frame frame() {
    return frame;
  }

  Point pixel(Point at) {
    return new Point(across.position(at.x()), up.position(at.y()));
  }

  /** The height of the picture down to the end of this chart. */
  int height() {
    return baseline + 6;
  }

  /** The document with charts that lie one below another. The description may be empty. */
  static String svg(String title, String description, Chart... charts) {
    Chart last = charts[charts.length - 1];
    return format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" width=\"%1$d\""
            + " height=\"%2$d\" role=\"img\" font-family=\"sans-serif\" font-size=\"%d\"%s>\n"
            + "<title>%s</title>\n%s"
            + "<rect width=\"%1$d\" height=\"%2$d\" fill=\"white\"/>\n%s</svg>\n",
        last.frame.width(),
        last.height(),
        last.frame.fontSize(),
        last.view,
        Drawing.escaped(title),
        description.isEmpty() ? "" : "<desc>" + Drawing.escaped(description) + "</desc>\n",
        Arrays.stream(charts).map(Chart::elements).collect(Collectors.joining()));
  }

  /** Tells a page's script where the frame lies and what it shows, so that it can draw there. */
  void admitTrajectories(Canvas canvas) {
    view =
        format(
            " data-frame=\"%d %d %d %d\" data-view=\"%s\"",
            frame.left(),
            frame.top(),
            frame.right() - frame.left(),
            frame.bottom() - frame.top(),
            canvas.token());
  }

  private void grid(Paper paper) {
    boolean logarithmic = paper == Paper.LOGARITHMIC;
    boolean plain = paper == Paper.PLAIN;
    StringBuilder rules = new StringBuilder();
    StringBuilder axes = new StringBuilder();
    for (double tick : across.ticks()) {
      double x = across.position(tick);
      if (plain) {
        axes.append(format("M%.1f %dL%1$.1f %d", x, frame.bottom(), frame.bottom() + TICK));
      }
      if (!plain || tick == 0) {
        (tick == 0 && !plain ? axes : rules)
            .append(format("M%.1f %dL%1$.1f %d", x, frame.top(), frame.bottom()));
      }
      text(x, frame.bottom() + 16, "middle", across.label(tick));
    }
    for (double tick : up.ticks()) {
      if (!logarithmic || tick == Math.rint(tick)) {
        double y = up.position(tick);
        if (plain) {
          axes.append(format("M%d %.1fL%d %2$.1f", frame.left() - TICK, y, frame.left()));
        }
        if (!plain || tick == 0) {
          (tick == 0 && paper == Paper.RULED ? axes : rules)
              .append(format("M%d %.1fL%d %2$.1f", frame.left(), y, frame.right()));
        }
        text(
            frame.left() - 6, y + 4, "end", logarithmic ? "1e" + Math.round(tick) : up.label(tick));
      }
    }
    axes.append(
        format(
            "M%d %dL%d %2$dL%3$d %dL%1$d %4$dL%1$d %2$d",
            frame.left(), frame.top(), frame.right(), frame.bottom()));
    add(format("<path d=\"%s\" fill=\"none\" stroke=\"#ddd\"/>", rules));
    add(format("<path d=\"%s\" fill=\"none\" stroke=\"#666\"/>", axes));
  }

  /** Writes the title and the names of the axes. The legend comes below them. */
  void names(String title, String horizontal, String vertical) {
    double middle = (frame.left() + frame.right()) / 2.0;
    if (frame.headed()) {
      heading(title);
    }
    text(frame.left(), frame.top() - 8, "start", vertical);
    if (horizontal.length() <= 2) {
      text(frame.right() + 10, frame.bottom() + 2, "start", horizontal);
      baseline = frame.bottom() + 18;
    } else {
      text(middle, frame.bottom() + 36, "middle", horizontal);
      baseline = frame.bottom() + 38;
    }
  }

  /** A title that is too long for one line is broken after a comma. */
  private void heading(String title) {
    int comma =
        title.length() > mostCharacters() ? title.lastIndexOf(", ", mostCharacters() - 1) : -1;
    if (comma < 0) {
      text(frame.width() / 2.0, 24, "middle", title);
    } else {
      text(frame.width() / 2.0, 16, "middle", title.substring(0, comma + 1));
      text(frame.width() / 2.0, 32, "middle", title.substring(comma + 2));
    }
  }

  private int mostCharacters() {
    return (int) ((frame.width() - 2 * SAMPLE) / (CHARACTER * frame.fontSize()));
  }

  void add(String element) {
    body.append(element).append('\n');
  }

  /** A nested viewport clips a path to the frame, and needs no id that could clash in a page. */
  void clipped(String path, Pen pen) {
    add(
        format(
            "<svg x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" viewBox=\"%1$d %2$d %3$d"
                + " %4$d\">%s</svg>",
            frame.left(),
            frame.top(),
            frame.right() - frame.left(),
            frame.bottom() - frame.top(),
            pen.stroked(path)));
  }

  /** Adds a line to the legend. */
  void key(String label, Pen pen) {
    key(
        label,
        SAMPLE,
        at -> pen.stroked(Stroke.polyline(List.of(at, new Point(at.x() + SAMPLE, at.y())))));
  }

  /** Adds to the legend a sample that starts at a pixel. A row holds as many as fit. */
  void key(String label, int sampleWidth, Function<Point, String> sample) {
    double width = sampleWidth + 6 + widthOf(label);
    if (legendEnd + width > frame.width()) {
      legendEnd = frame.left();
      baseline += LEGEND_LINE;
    }
    add(sample.apply(new Point(legendEnd, baseline - 4)));
    text(legendEnd + sampleWidth + 6, baseline, "start", label);
    legendEnd += width + 12;
  }

  double widthOf(String words) {
    return CHARACTER * frame.fontSize() * new Lettering(words).length();
  }

  void text(double x, double y, String anchor, String words) {
    int most = mostCharacters();
    String shown =
        words.codePointCount(0, words.length()) > most
            ? words.substring(0, words.offsetByCodePoints(0, most - 1)) + "…"
            : words;
    add(
        format(
            "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>",
            x, y, anchor, new Lettering(shown).svg()));
  }
}
