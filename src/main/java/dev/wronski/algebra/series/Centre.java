package dev.wronski.algebra.series;

import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The point about which a series is taken. Its powers are those of the local variable t, which is x
 * − a at a point a and 1/x at infinity.
 *
 * @param point canonical; empty for infinity
 */
public record Centre(Symbol variable, Optional<Expr> point) {
  /** The local variable, with a name that no text can spell. */
  static final Symbol LOCAL = Symbol.of("local variable");

  public static Centre at(Symbol variable, Expr point) {
    return new Centre(variable, Optional.of(point.canonical()));
  }

  public static Centre infinity(Symbol variable) {
    return new Centre(variable, Optional.empty());
  }

  /** By how much a derivative with respect to x lowers a power of t: 1, or −1 at infinity. */
  public int direction() {
    return point.isPresent() ? 1 : -1;
  }

  /** The power of t, written in x and laid out for printing. */
  public Expr power(Expr exponent) {
    Expr raised = point.isPresent() ? exponent : Expansion.of(exponent.negate());
    return raised.isZero() ? ONE : raised.equals(ONE) ? base() : new Power(base(), raised);
  }

  /** The logarithm of x − a, or of x at infinity, to a whole power. */
  public Expr logarithm(int power) {
    return Call.asGiven(LOG, base()).pow(power);
  }

  private Expr base() {
    List<Expr> terms = new ArrayList<>(List.of(variable));
    point.filter(a -> !a.isZero()).ifPresent(a -> terms.addAll(a.negate().terms()));
    return Sum.asGiven(terms);
  }

  /** The canonical expression in terms of t. */
  Expr localise(Expr expression) {
    return expression.substitute(variable, point.map(LOCAL::plus).orElseGet(() -> LOCAL.pow(-1)));
  }
}
