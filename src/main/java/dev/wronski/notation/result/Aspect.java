package dev.wronski.notation.result;

import java.util.Locale;

/** What may be said of an equation, beside its order. */
public enum Aspect {
  LINEAR("linear"),
  HOMOGENEOUS("homogeneous"),
  AUTONOMOUS("autonomous"),
  CONSTANT_COEFFICIENTS("constant coefficients"),
  SEPARABLE("separable"),
  EXACT("exact"),
  BERNOULLI("Bernoulli");

  private final String phrase;

  Aspect(String phrase) {
    this.phrase = phrase;
  }

  /** The word used in sheets, such as {@code constant-coefficients}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** That it holds or does not, as a student would say it. */
  public String said(boolean holds) {
    return holds
        ? phrase
        : this == CONSTANT_COEFFICIENTS ? "variable coefficients" : "not " + phrase;
  }

  /** Whether it names one of the methods for equations of the first order. */
  public boolean isOfFirstOrder() {
    return compareTo(SEPARABLE) >= 0;
  }
}
