package dev.wronski.problem.piecewise;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.DIRAC;
import static dev.wronski.algebra.Function.DIRAC_DERIVATIVE;
import static dev.wronski.algebra.Function.FLOOR;
import static dev.wronski.algebra.Function.HEAVISIDE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Takes the switches out of the integrands of definite integrals. If g changes its formula at c,
 * its integral from a to b is that of the first formula from min(a, c) to min(b, c), plus that of
 * the second from max(a, c) to max(b, c). These bounds are written with steps in the variable.
 */
final class IntegralSplitting {
  private static final int MOST_SWITCHES = 6;

  private final NumberLine line;

  IntegralSplitting(NumberLine line) {
    this.line = line;
  }

  /** The expression with each integral split that can be, and otherwise as it was typed. */
  Expr of(Expr node) {
    if (!node.calls(DEFINITE_INTEGRAL)) {
      return node;
    }
    Expr inner = node.mapAsGiven(this::of);
    return inner.is(DEFINITE_INTEGRAL) ? split(inner.parts()) : inner;
  }

  private Expr split(List<Expr> parts) {
    Expr integrand = parts.get(0);
    Symbol s = (Symbol) parts.get(1);
    Set<Expr> switches = integrand.find(node -> Switches.isSwitch(node) && node.has(s));
    for (Expr node : switches.size() > MOST_SWITCHES ? Set.<Expr>of() : switches) {
      Call call = (Call) node;
      Optional<Linear> argument =
          Linear.of(call.argument().canonical(), s).filter(u -> !u.slope().has(line.variable()));
      if (argument.isPresent() && !call.is(FLOOR) && !call.is(DIRAC_DERIVATIVE)) {
        return call.is(DIRAC)
            ? sifted(parts, call, argument.get())
            : inTwo(parts, call, argument.get());
      }
    }
    return new Call(DEFINITE_INTEGRAL, parts);
  }

  private Expr inTwo(List<Expr> parts, Call call, Linear argument) {
    Expr place = argument.reaches(ZERO);
    List<Expr> halves = new ArrayList<>();
    for (int side : new int[] {-1, 1}) {
      Expr value = Switches.value(call, side * line.sign(argument.slope()));
      Expr from = clamped(parts.get(2), place, side);
      Expr to = clamped(parts.get(3), place, side);
      halves.add(integral(Switches.set(parts.get(0), Map.of(call, value)), parts.get(1), from, to));
    }
    return new Sum(halves);
  }

  /** An impulse at either bound counts in full. */
  private Expr sifted(List<Expr> parts, Call impulse, Linear argument) {
    Expr place = argument.reaches(ZERO);
    Symbol mark = Symbol.of("an impulse in an integral");
    Expr weight = parts.get(0).substitute(impulse, mark).derivative(mark);
    if (weight.has(mark)) {
      throw Sifting.meaningless();
    }
    Expr passed =
        step(parts.get(3).canonical().minus(place), ONE)
            .minus(step(parts.get(2).canonical().minus(place), ZERO));
    Expr rest = Switches.set(parts.get(0), Map.of(impulse, ZERO));
    return new Sum(
        List.of(
            weight.substitute(parts.get(1), place).times(passed).over(ABS.of(argument.slope())),
            integral(rest, parts.get(1), parts.get(2), parts.get(3))));
  }

  private Expr integral(Expr integrand, Expr letter, Expr from, Expr to) {
    return integrand.isZero() || from.equals(to)
        ? ZERO
        : split(List.of(integrand, letter, from, to));
  }

  /** The bound if it lies on this side of the place, and else the place. */
  private Expr clamped(Expr bound, Expr place, int side) {
    if (bound.has(Constant.INFINITY)) {
      return bound.canonical().coefficient().signum() == side ? bound : place;
    }
    Expr beyond = bound.canonical().minus(place);
    return place.plus(beyond.times(step(beyond.times(side), ZERO)));
  }

  private Expr step(Expr argument, Expr atZero) {
    if (argument.has(Constant.INFINITY)) {
      return argument.terms().contains(Constant.INFINITY) ? ONE : ZERO;
    } else if (argument.has(line.variable())) {
      return HEAVISIDE.of(argument);
    }
    int sign = line.sign(argument);
    return sign == 0 ? atZero : sign > 0 ? ONE : ZERO;
  }
}
