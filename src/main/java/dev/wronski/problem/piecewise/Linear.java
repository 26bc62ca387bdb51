package dev.wronski.problem.piecewise;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Symbol;
import java.util.Optional;

/** The function slope · x + offset, with a slope that is not zero. */
public record Linear(Expr slope, Expr offset) {
  /** A canonical expression in this form, if it has it. */
  public static Optional<Linear> of(Expr expression, Symbol x) {
    if (!expression.has(x) || !RationalFunction.isRational(expression, x)) {
      return Optional.empty();
    }
    Expr slope = Expansion.of(expression.derivative(x));
    return slope.has(x) || slope.isZero() || expression.anyMatch(node -> isDivisor(node, x))
        ? Optional.empty()
        : Optional.of(new Linear(slope, Expansion.of(expression.substitute(x, ZERO))));
  }

  private static boolean isDivisor(Expr node, Symbol x) {
    return node.exponent().coefficient().signum() < 0 && node.has(x);
  }

  /** Where the function has this value. */
  public Expr reaches(Expr value) {
    return Expansion.of(value.minus(offset).over(slope));
  }

  public Expr at(Expr place) {
    return Expansion.of(slope.times(place).plus(offset));
  }
}
