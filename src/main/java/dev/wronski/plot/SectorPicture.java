package dev.wronski.plot;

import java.util.List;

/** Sectors as SVG: a disc for each set, on which one turn stands for the whole covering. */
public final class SectorPicture {
  private static final int CELL = 270;
  private static final int RADIUS = 80;
  private static final int COLUMNS = 3;

  /** A sector between two angles, in units of π. */
  public record Wedge(double from, double to) {}

  /** The sectors of one addition, and those common to it and the levels before. */
  public record Disc(
      String title, String subtitle, int sheets, List<Wedge> own, List<Wedge> common) {}

  private SectorPicture() {}

  public static String svg(String title, List<Disc> discs) {
    int rows = (discs.size() + COLUMNS - 1) / COLUMNS;
    Drawing drawing = new Drawing(COLUMNS * CELL, 70 + rows * CELL, title);
    drawing.text(
        COLUMNS * CELL / 2.0,
        44,
        discs.isEmpty()
            ? "There is no exponential addition."
            : "Dark: D, where this level and all before it are small. Light: the rest of E. One"
                + " turn shows all sheets.");
    for (int i = 0; i < discs.size(); i++) {
      Disc disc = discs.get(i);
      int row = i / COLUMNS;
      double x = (i % COLUMNS + 0.5) * CELL;
      double y = 205.0 + row * CELL;
      drawing.text(x, y - RADIUS - 46, disc.title());
      drawing.text(x, y - RADIUS - 29, disc.subtitle());
      disc.own().forEach(wedge -> wedge(drawing, x, y, wedge, disc.sheets(), "#bcdcf3"));
      disc.common().forEach(wedge -> wedge(drawing, x, y, wedge, disc.sheets(), "#0072b2"));
      drawing.add(
          "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%d\" fill=\"none\" stroke=\"#888\"/>", x, y, RADIUS);
      drawing.line(x - RADIUS, y, x + RADIUS, y, "#888", 1);
      drawing.line(x, y - RADIUS, x, y + RADIUS, "#888", 1);
      String quarter = disc.sheets() % 2 == 0 ? pi(disc.sheets() / 2) : pi(disc.sheets()) + "/2";
      drawing.text(x + RADIUS + 12, y + 4, "0");
      drawing.text(x, y - RADIUS - 7, quarter);
      drawing.text(x - RADIUS - 20, y + 4, "±" + pi(disc.sheets()));
      drawing.text(x, y + RADIUS + 17, "−" + quarter);
    }
    return drawing.svg();
  }

  private static String pi(int multiple) {
    return multiple == 1 ? "π" : multiple + "π";
  }

  private static void wedge(
      Drawing drawing, double x, double y, Wedge wedge, int sheets, String colour) {
    double from = wedge.from() * Math.PI / sheets;
    double to = wedge.to() * Math.PI / sheets;
    drawing.add(
        "<path fill=\"%s\" d=\"M%.1f %.1fL%.1f %.1fA%d %d 0 0 0 %.1f %.1fZ\"/>",
        colour,
        x,
        y,
        x + RADIUS * Math.cos(from),
        y - RADIUS * Math.sin(from),
        RADIUS,
        RADIUS,
        x + RADIUS * Math.cos(to),
        y - RADIUS * Math.sin(to));
  }
}
