package dev.wronski.algebra;

import java.util.List;

/** A power. An odd root of a negative real number is the real one; other roots are principal. */
public record Power(Expr base, Expr exponent) implements Expr {
  @Override
  public List<Expr> parts() {
    return List.of(base, exponent);
  }
}
