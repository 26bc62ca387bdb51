package dev.wronski.plot;

/** A picture. */
public interface Figure {
  /** What it shows, in words that can stand in for it. */
  String title();

  /** A self-contained SVG document. */
  String svg();
}
