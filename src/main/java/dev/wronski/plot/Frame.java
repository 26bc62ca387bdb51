package dev.wronski.plot;

/**
 * Where the axes of a plot lie in its picture, in pixels.
 *
 * @param headed whether the title stands above them
 */
record Frame(int width, int left, int right, int top, int bottom, int fontSize, boolean headed) {
  static final Frame ALONE = new Frame(720, 76, 688, 56, 392, 13, true);
  static final Frame INSET = new Frame(460, 54, 430, 22, 202, 12, false);

  /** Low enough to share a page with a diagram under it. */
  static final Frame STRIP = new Frame(460, 54, 430, 22, 122, 12, false);

  /** Tall enough to sketch on. */
  static final Frame FIELD = new Frame(460, 54, 430, 22, 282, 12, false);

  Axis across(Axis values) {
    return new Axis(values.low(), values.high(), left, right, values.inPi());
  }

  Axis up(Axis values) {
    return new Axis(values.low(), values.high(), bottom, top, values.inPi());
  }

  /** A frame of this size without a heading, in the middle of the picture under another chart. */
  Frame below(Chart other) {
    int across = (other.frame().width() - width) / 2;
    int down = other.height() + 30 - top;
    return new Frame(
        other.frame().width(),
        left + across,
        right + across,
        top + down,
        bottom + down,
        fontSize,
        false);
  }
}
