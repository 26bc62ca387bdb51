package dev.wronski.problem;

import static dev.wronski.algebra.Function.VALUE_AT;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;

/** The terms that stand for the rest of a series: dots, O(…) and o(…). They are only notation. */
public final class Remainder {
  public static final Symbol DOTS = Symbol.of("...");
  public static final Symbol BIG_O = Symbol.of("O");
  public static final Symbol LITTLE_O = Symbol.of("o");

  private Remainder() {}

  /** The term O(size) or o(size). */
  public static Expr of(Symbol letter, Expr size) {
    return Call.asGiven(VALUE_AT, letter, size);
  }

  /** Whether this part of an answer is a remainder. */
  public static boolean is(Expr node) {
    return node.equals(DOTS)
        || (node.is(VALUE_AT)
            && (node.parts().get(0).equals(BIG_O) || node.parts().get(0).equals(LITTLE_O)));
  }
}
