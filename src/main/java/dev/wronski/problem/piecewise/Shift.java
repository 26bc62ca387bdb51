package dev.wronski.problem.piecewise;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.COT;
import static dev.wronski.algebra.Function.FLOOR;
import static dev.wronski.algebra.Function.SUM;
import static dev.wronski.algebra.Function.TAN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Moves a function with infinitely many junctions along by a period of those junctions. The result
 * is written with the same floors, waves and sums as the function, so that they cancel in f(x + T)
 * - f(x): floor(x + 1) is floor(x) + 1, and a sum of shifted steps gains one term.
 */
public record Shift(Symbol variable, Expr period) {
  private static final int MOST_TERMS = 24;

  /** The least shift that maps the junctions onto themselves, if they recur at such intervals. */
  public static Optional<Shift> ofJunctions(Expr formula, NumberLine line) {
    Expr common = ZERO;
    for (Expr spacing : spacings(formula, line.variable())) {
      Expr length = spacing.times(line.sign(spacing));
      if (common.isZero()) {
        common = length;
      } else if (Simplifier.normal(length.over(common)) instanceof Rational ratio) {
        common = common.times(Rational.of(ratio.numerator()));
      } else {
        return Optional.empty();
      }
    }
    return common.isZero() ? Optional.empty() : Optional.of(new Shift(line.variable(), common));
  }

  /**
   * Whether a floor, a wave in a switch, or an infinite sum gives the formula endless junctions.
   */
  public static boolean recursIn(Expr formula, Symbol x) {
    return !spacings(formula, x).isEmpty();
  }

  private static List<Expr> spacings(Expr formula, Symbol x) {
    List<Expr> spacings = new ArrayList<>();
    for (Expr node : formula.find(part -> Switches.isSwitch(part) && part.has(x))) {
      Expr u = ((Call) node).argument().canonical();
      if (node.is(FLOOR)) {
        Linear.of(u, x).ifPresent(linear -> spacings.add(linear.slope().pow(-1)));
      }
      for (Expr wave : u.find(part -> part instanceof Call call && call.function().isCircular())) {
        Expr turn = u.withoutCoefficient().equals(wave) ? PI : PI.times(2);
        Linear.of(wave.parts().get(0), x)
            .ifPresent(angle -> spacings.add(turn.over(angle.slope())));
      }
    }
    for (Expr sum : formula.find(part -> part.is(SUM) && part.has(Constant.INFINITY))) {
      spacing(sum.canonical(), x).ifPresent(spacings::add);
    }
    return spacings;
  }

  /** How far the steps of a sum move from one term to the next. */
  private static Optional<Expr> spacing(Expr sum, Symbol x) {
    if (!sum.is(SUM) || !(sum.parts().get(1) instanceof Symbol index)) {
      return Optional.empty();
    }
    return sum.parts().get(0).find(Switches::isSwitch).stream()
        .flatMap(call -> Linear.of(((Call) call).argument(), x).stream())
        .flatMap(argument -> Linear.of(argument.reaches(ZERO), index).stream())
        .map(Linear::slope)
        .findFirst();
  }

  public Shift times(int multiple) {
    return new Shift(variable, period.times(multiple));
  }

  /** f(x + T) - f(x), for a canonical f. */
  public Expr difference(Expr function) {
    return Expansion.of(reduced(moved(function)).minus(reduced(function)));
  }

  private Expr moved(Expr node) {
    if (node.equals(variable)) {
      return variable.plus(period);
    } else if (!node.has(variable)) {
      return node;
    }
    return node.is(SUM)
        ? movedSum((Call) node).orElseGet(() -> node.map(this::moved))
        : node.map(this::moved);
  }

  /** If g(x + T, n + k) = g(x, n), then the moved sum is the sum itself and k terms before it. */
  private Optional<Expr> movedSum(Call sum) {
    Expr term = sum.parts().get(0);
    Expr index = sum.parts().get(1);
    Expr first = sum.parts().get(2);
    Expr last = sum.parts().get(3);
    Optional<Expr> stride =
        last == Constant.INFINITY
            ? spacing(sum, variable).map(spacing -> Simplifier.normal(period.over(spacing)))
            : Optional.of(difference(last));
    if (!(stride.orElse(ZERO) instanceof Rational k
            && k.signum() > 0
            && k.isIntegerWithin(MOST_TERMS))
        || first.has(variable)
        || !NormalForm.provesZero(
            reduced(moved(term).substitute(index, index.plus(k))).minus(reduced(term)))) {
      return Optional.empty();
    }
    List<Expr> terms = new ArrayList<>(List.of(sum));
    for (int n = 0; n < k.intValue() && !first.has(Constant.INFINITY); n++) {
      terms.add(moved(term).substitute(index, first.plus(Rational.of(n))));
    }
    return Optional.of(Expr.sum(terms));
  }

  /**
   * The formula with whole numbers taken out of floors and of (-1)ⁿ, and half turns out of waves.
   */
  public static Expr reduced(Expr formula) {
    return formula.rewrite(Shift::reducedNode);
  }

  private static Expr reducedNode(Expr node) {
    if (node instanceof Power && node.base() instanceof Rational base) {
      Expr exponent = Expansion.of(node.exponent());
      Rational whole = wholeMultiple(exponent, ONE);
      return exponent instanceof Rational
          ? node
          : base.pow(exponent.minus(whole)).times(base.pow(whole));
    }
    if (!(node instanceof Call call
        && (call.function().arity() == 1 || Switches.isImpulse(call)))) {
      return node;
    }
    Expr u = Expansion.of(call.argument());
    if (call.is(FLOOR)) {
      Rational whole = wholeMultiple(u, ONE);
      return FLOOR.of(u.minus(whole)).plus(whole);
    } else if (call.function().isCircular()) {
      Rational halfTurns = wholeMultiple(u, PI);
      Expr wave = call.function().of(u.minus(PI.times(halfTurns)));
      return call.is(TAN) || call.is(COT) ? wave : wave.times(MINUS_ONE.pow(halfTurns));
    }
    return call.at(u).canonical();
  }

  /** The whole part of the coefficient that a sum gives to a unit. */
  private static Rational wholeMultiple(Expr sum, Expr unit) {
    return sum.terms().stream()
        .filter(term -> term.withoutCoefficient().equals(unit))
        .map(term -> term.coefficient().floor())
        .findFirst()
        .orElse(ZERO);
  }
}
