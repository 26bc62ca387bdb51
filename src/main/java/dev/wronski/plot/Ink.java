package dev.wronski.plot;

import dev.wronski.api.Internal;

/**
 * The styles of a diagram's lines, from those that lie at the back to those in front. Any two that
 * meet in a picture differ in weight or dashes, so that none is told by its colour alone.
 */
@Internal
public enum Ink {
  /** A dotted rule to a label. */
  GUIDE("#777777", 1, "2 3", 0),
  SECOND_NULLCLINE("#6cc7a8", 2.2, "2 3", 0),
  FIRST_NULLCLINE("#f0b65a", 2.2, "9 5", 0),
  /** The short arrows of a field. */
  FIELD("#808080", 0.9, "none", 7),
  TRAJECTORY("#2a6cab", 1, "none", 8),
  SEPARATRIX("#000000", 1.7, "none", 10),
  /** Equilibria of a curve, whose stability is not told. */
  REST("#999999", 4.5, "none", 0),
  STABLE("#000000", 2.4, "none", 0),
  UNSTABLE("#000000", 1.8, "7 5", 0),
  SEMISTABLE("#000000", 1.8, "9 4 2 4", 0),
  ATTRACTING_CYCLE("#a3195b", 3, "none", 13),
  REPELLING_CYCLE("#a3195b", 2.6, "8 4", 13),
  /** The curve that the picture is about. */
  SOLUTION("#d55e00", 3.2, "none", 14),
  /** A line beside the frame, which is not clipped. */
  MARGIN("#000000", 1.5, "none", 11);

  @SuppressWarnings("ImmutableEnumChecker") // a record of texts and a number
  final Pen pen;

  /** The length of an arrowhead, in pixels. */
  final int head;

  Ink(String colour, double width, String dashes, int head) {
    this.pen = new Pen(colour, width, dashes);
    this.head = head;
  }
}
