package dev.wronski.solve.derivative;

import java.util.Locale;

/** How a formula for the n-th derivative behaves at n = 0 and below, from best to worst. */
public enum Regularity {
  NORMAL("The formula is normal: it gives f at n = 0, and an s-fold integral at n = -s."),
  LOGARITHMIC(
      "The formula is normal at n = 0. Below, it has poles, where a true limit gives logarithms"
          + " or arctangents."),
  SERIES(
      "The formula is normal at n = 0. Below, Leibniz's sum does not end, and is only a series."),
  SINGULAR(
      "This is a singular case: the formula for a logarithm or an arctangent fails at n = 0,"
          + " so there is no limit below that to give an integral.");

  private final String explanation;

  Regularity(String explanation) {
    this.explanation = explanation;
  }

  public String explanation() {
    return explanation;
  }

  /** The word used in output. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  Regularity and(Regularity other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
