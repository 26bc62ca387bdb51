package dev.wronski.plot;

import static dev.wronski.plot.Drawing.format;

import java.util.List;

/** How a path is stroked. The dashes are lengths in pixels, or "none". */
record Pen(String colour, double width, String dashes) {
  /** Okabe and Ito's colours, with dashes so that the curves differ in black and white too. */
  private static final List<String> COLOURS =
      List.of("#005a9c", "#d55e00", "#008060", "#b0508c", "#000000", "#b07800");

  private static final List<String> DASHES =
      List.of("none", "8 4", "2 3", "10 3 2 3", "4 4", "14 3 2 3 2 3");

  /** The pen of a plot's curve, counted from 0. */
  static Pen numbered(int curve) {
    return new Pen(
        COLOURS.get(curve % COLOURS.size()),
        1.8,
        DASHES.get((curve + curve / COLOURS.size()) % DASHES.size()));
  }

  /** The element for a path. */
  String stroked(String path) {
    return format(
        "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.1f\" stroke-dasharray=\"%s\""
            + " stroke-linejoin=\"round\"/>",
        path, colour, width, dashes);
  }

  /** The element for closed paths that are filled with a colour. */
  String filled(String path, String fill) {
    return format(
        "<path d=\"%s\" fill=\"%s\" stroke=\"%s\" stroke-width=\"%.1f\""
            + " stroke-linejoin=\"round\"/>",
        path, fill, colour, width);
  }
}
