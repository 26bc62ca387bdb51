package dev.wronski.problem;

import java.util.Locale;

/** How a claim was established. */
public enum Evidence {
  /** Exact algebra reduced the residual to zero, or a rigorous bound holds. */
  PROVED,
  /** The residual's enclosure held zero at every sampled point. */
  TESTED,
  /** An enclosure excludes zero: there is a counterexample. */
  REFUTED,
  /** Out of budget. Never a grade. */
  UNDECIDED;

  /** The word used in output. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The evidence for two claims together: the weaker. */
  public Evidence and(Evidence other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** The word, with what it rests on. */
  public String phrase() {
    return word()
        + switch (this) {
          case PROVED -> " by exact algebra";
          case TESTED -> " with ball arithmetic, at 160 bits or more, at every sampled point";
          case REFUTED -> " by a counterexample, with ball arithmetic";
          case UNDECIDED -> " within the limits";
        };
  }
}
