package dev.wronski.algebra;

import dev.wronski.api.Internal;

/** The named numbers. Euler's number is exp(1). */
public enum Constant implements Expr {
  PI,
  I,
  /** Not a number: it stands only as a bound of a sum, of an integral or of a case. */
  @Internal
  INFINITY,
  /** Euler's constant γ = 0.577…. */
  @Internal
  EULER_GAMMA
}
