package dev.wronski.solve.value;

import dev.wronski.problem.Evidence;
import java.time.Duration;

/** The result of asking for a number: a solution's value, or an eigenvalue. */
public sealed interface Approximation {
  /** The significant digits given when none are asked for. */
  int USUAL_DIGITS = 20;

  /** The most digits that may be asked for. The limit on work may allow fewer. */
  int MOST_DIGITS = 200_000;

  /** The highest index of an eigenvalue. */
  int HIGHEST_INDEX = 1000;

  /**
   * The number, rounded to nearest.
   *
   * @param decimal with the significant digits asked for, such as {@code 0.500} or {@code
   *     1.25e-30}; with one more if the number cannot be told from a tie; {@code 0} only for a
   *     number that is exactly zero
   * @param evidence proved if rigorous bounds hold throughout, else tested
   */
  record Found(String decimal, Evidence evidence) implements Approximation {}

  /** The problem is not of a kind that has such a number; the reason is a sentence. */
  record NotApplicable(String why) implements Approximation {}

  /** No number can be given; the reason is a sentence. */
  record GaveUp(String why) implements Approximation {}

  /** The wall-clock limit ended the work. */
  record TimedOut(Duration limit) implements Approximation {}
}
