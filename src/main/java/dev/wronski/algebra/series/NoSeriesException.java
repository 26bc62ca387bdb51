package dev.wronski.algebra.series;

/** No series of the kind wanted was found at a point; the message says why, as a clause. */
public final class NoSeriesException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NoSeriesException(String why) {
    super(why, null, false, false);
  }
}
