package dev.wronski.algebra;

/** The named numbers. Euler's number is exp(1). */
public enum Constant implements Expr {
  PI,
  I
}
