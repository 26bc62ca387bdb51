package dev.wronski.solve.derivative;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;

/** A function whose n-th derivative has a closed form. */
interface ClosedForm {
  Expr function();

  /** The derivative of order n. */
  Expr order(Expr n);

  /** The limit of that at n = −s, up to a polynomial of degree below s. */
  default Expr integral(int s) {
    return Gammas.reduced(order(Rational.of(-s)));
  }

  default Regularity regularity() {
    return Regularity.NORMAL;
  }
}
