package dev.wronski.solve.value.continuation;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.notation.Notation;

/** Points that are given exactly. */
public final class Places {
  private Places() {}

  /** The point as a message shows it. */
  public static String of(Expr point) {
    return Notation.TEXT.print(point);
  }

  public static boolean coincide(Expr a, Expr b) {
    return a.equals(b) || NormalForm.provesZero(a.minus(b));
  }
}
