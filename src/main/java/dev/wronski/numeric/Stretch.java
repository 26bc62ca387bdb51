package dev.wronski.numeric;

import java.util.List;

/** The way from one exact real number to another, which may lie on either side of it. */
record Stretch(Ball from, Ball to) {
  /** More than any sum of two ends needs, so that the arithmetic here is exact. */
  private static final int EXACT = 1 << 16;

  Ball centre() {
    return from.add(to, EXACT).scaleByPowerOfTwo(-1);
  }

  /** Half of the length, with the sign of the direction. */
  Ball half() {
    return to.subtract(from, EXACT).scaleByPowerOfTwo(-1);
  }

  /** A ball that holds every point of the way. */
  Ball whole() {
    return centre().widen(half());
  }

  List<Stretch> halves() {
    return List.of(new Stretch(from, centre()), new Stretch(centre(), to));
  }
}
