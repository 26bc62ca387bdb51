package dev.wronski.plot;

import dev.wronski.api.Internal;

/** A picture. */
public interface Figure {
  /** What it shows, in words that can stand in for it. */
  String title();

  /** A self-contained SVG document. */
  String svg();

  /** The same for a place in a text: without its heading, and legible when it is printed small. */
  default String inset() {
    return svg();
  }

  /** The same picture under another title, for one whose own would give its problem away. */
  @Internal
  default Figure titled(String title) {
    return this;
  }
}
