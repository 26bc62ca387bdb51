package dev.wronski.plot;

import java.util.Locale;

/** An SVG document with a title, built element by element. */
final class Drawing {
  private final StringBuilder svg = new StringBuilder();

  Drawing(int width, int height, String title) {
    add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\""
            + " role=\"img\" font-family=\"sans-serif\" font-size=\"13\" text-anchor=\"middle\">",
        width, height, width, height);
    add("<title>%s</title><rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>", escaped(title));
    add(
        "<text x=\"%d\" y=\"22\" font-size=\"16\">%s</text>",
        width / 2, new Lettering(title).svg());
  }

  /** A piece of SVG, whose numbers have a decimal point in every locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }

  void add(String element, Object... values) {
    svg.append(format(element, values)).append('\n');
  }

  void line(double x1, double y1, double x2, double y2, String colour, double width) {
    add(
        "<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\" stroke-width=\"%.1f\"/>",
        x1, y1, x2, y2, colour, width);
  }

  void text(double x, double y, String text) {
    add("<text x=\"%.1f\" y=\"%.1f\">%s</text>", x, y, new Lettering(text).svg());
  }

  static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("\\p{Cc}", " ");
  }

  String svg() {
    return svg + "</svg>\n";
  }
}
