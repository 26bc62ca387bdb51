package dev.wronski.problem.piecewise;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.DIRAC;
import static dev.wronski.algebra.Function.DIRAC_DERIVATIVE;
import static dev.wronski.algebra.Function.FLOOR;
import static dev.wronski.algebra.Function.HEAVISIDE;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Function.SUM;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The functions that change their formula at a junction: steps, impulses, floors, signs and bars.
 */
public final class Switches {
  private Switches() {}

  /** Whether this node is a step, an impulse, a floor, or the sign or size of something real. */
  public static boolean isSwitch(Expr node) {
    return isStep(node) || ((node.is(ABS) || node.is(SIGN)) && !node.has(Constant.I));
  }

  /** Whether this node is a step, an impulse or a floor. */
  public static boolean isStep(Expr node) {
    return node.is(HEAVISIDE) || node.is(FLOOR) || isImpulse(node);
  }

  /** Whether this node is an impulse or a derivative of one. */
  public static boolean isImpulse(Expr node) {
    return node.is(DIRAC) || node.is(DIRAC_DERIVATIVE);
  }

  /** Whether the expression has a switch that depends on the variable. */
  public static boolean occurIn(Expr expression, Symbol variable) {
    return expression.anyMatch(node -> isSwitch(node) && node.has(variable));
  }

  /** What a switch other than a floor comes to where its argument has this sign. */
  public static Expr value(Call call, int sign) {
    if (call.is(ABS)) {
      return sign < 0 ? new Product(List.of(MINUS_ONE, call.argument())) : call.argument();
    } else if (sign == 0 && !call.is(SIGN)) {
      throw new LimitExceededException(
          "the argument of a step or an impulse is zero on a whole interval");
    }
    return Rational.of(call.is(SIGN) ? sign : call.is(HEAVISIDE) ? Math.max(sign, 0) : 0);
  }

  /**
   * The expression as it was typed, with values for some of its parts. A product with a factor that
   * has become zero is dropped, so a piece may be undefined where it is switched off.
   */
  public static Expr set(Expr expression, Map<Expr, Expr> values) {
    Expr value = expression instanceof Call ? values.get(expression) : null;
    if (value != null) {
      return value;
    }
    List<Expr> parts = new ArrayList<>();
    boolean changed = false;
    for (Expr part : expression.parts()) {
      Expr after = set(part, values);
      parts.add(after);
      changed |= !after.equals(part);
    }
    if (!changed) {
      return expression;
    } else if (expression instanceof Sum || expression instanceof Product) {
      return joined(expression instanceof Sum, parts);
    }
    Iterator<Expr> next = parts.iterator();
    Expr node = expression.mapAsGiven(part -> next.next());
    if (node.is(SUM) || node.is(DEFINITE_INTEGRAL)) {
      boolean isEmpty =
          node.is(DEFINITE_INTEGRAL) && parts.get(2).canonical().equals(parts.get(3).canonical());
      return isEmpty || parts.get(0).isZero() ? ZERO : node;
    }
    boolean isWholePower =
        node.base() instanceof Rational base
            && node.exponent() instanceof Rational power
            && power.isInteger()
            && (power.signum() > 0 || !base.isZero());
    return isWholePower || (isSwitch(node) && node.symbols().isEmpty()) ? node.canonical() : node;
  }

  private static Expr joined(boolean isSum, List<Expr> parts) {
    if (parts.stream().allMatch(Rational.class::isInstance)) {
      return isSum ? Expr.sum(parts) : Expr.product(parts);
    } else if (isSum) {
      return Sum.asGiven(parts.stream().filter(term -> !term.isZero()).toList());
    }
    return parts.contains(ZERO)
        ? ZERO
        : Product.asGiven(parts.stream().filter(factor -> !factor.equals(ONE)).toList());
  }

  /**
   * The derivative along solutions, with an impulse for each jump. So (p y')' keeps what it says
   * about a place where p jumps, which is that p y' does not.
   */
  public static Expr derivative(Expr function, Symbol x, Set<String> unknowns) {
    List<Expr> terms = new ArrayList<>(List.of(Derivatives.total(function, x, unknowns)));
    for (Expr node : function.find(part -> isSwitch(part) && !part.is(ABS) && part.has(x))) {
      Call call = (Call) node;
      if (call.is(FLOOR)) {
        throw new LimitExceededException(
            "it needs the derivative of a function with endless jumps");
      }
      Expr u = call.argument();
      Expr off = call.is(SIGN) ? MINUS_ONE : ZERO;
      Expr jump =
          Expansion.of(function.substitute(call, ONE).minus(function.substitute(call, off)));
      Expr order = call.is(DIRAC) ? ONE : call.parts().get(0).plus(ONE);
      Expr impulse = isImpulse(call) ? DIRAC_DERIVATIVE.of(order, u) : DIRAC.of(u);
      terms.add(jump.times(impulse).times(Derivatives.total(u, x, unknowns)));
    }
    return Expr.sum(terms);
  }

  /** Whether a switch stands elsewhere than as the bars of ln|u|, which mark a pole. */
  public static boolean bend(Expr node, Predicate<Expr> counts) {
    if (isSwitch(node) && counts.test(node)) {
      return true;
    }
    Expr inner = node.is(LOG) && node.parts().get(0).is(ABS) ? node.parts().get(0) : node;
    return inner.parts().stream().anyMatch(part -> bend(part, counts));
  }

  /** Whether this is a sum or a definite integral with a switch in it that moves with x. */
  public static boolean areBoundIn(Expr node, Symbol x) {
    return Binding.binds(node) && bend(node.parts().get(0), call -> call.has(x));
  }
}
