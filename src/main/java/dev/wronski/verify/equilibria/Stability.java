package dev.wronski.verify.equilibria;

import java.util.Locale;

/** What the solutions that start near an equilibrium do. Each value but the last is proved. */
public enum Stability {
  /** They stay near it and tend to it: it is asymptotically stable. */
  STABLE,
  /** Some of them leave. */
  UNSTABLE,
  /** On a phase line, they approach it from one side and leave it on the other. */
  SEMISTABLE,
  /** They stay near it, and do not all tend to it, as around a true centre. */
  NEUTRAL,
  UNDECIDED;

  /** The word used in output. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The words for a sentence, in which "stable" alone could also mean neutrally stable. */
  public String phrase() {
    return this == STABLE ? "asymptotically stable" : word();
  }
}
