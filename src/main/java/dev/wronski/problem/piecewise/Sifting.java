package dev.wronski.problem.piecewise;

import static dev.wronski.algebra.Function.DIRAC;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Gives impulses constant weights, by f(x) δ(x - c) = f(c) δ(x - c) and δ(mx) = δ(x)/|m|. For a
 * derivative, f δ⁽ᵏ⁾ is the sum over j of (-1)ʲ C(k, j) f⁽ʲ⁾(c) δ⁽ᵏ⁻ʲ⁾.
 */
final class Sifting {
  private static final int HIGHEST_ORDER = 12;
  private static final Symbol MARK = Symbol.of("an impulse");

  private final NumberLine line;
  private final Symbol x;
  private final Expr place;
  private final Map<Integer, Expr> weights = new TreeMap<>();

  private Sifting(NumberLine line, Expr place) {
    this.line = line;
    this.x = line.variable();
    this.place = place;
  }

  /**
   * The impulses at a place, of a formula that has no other switches. The lowest order is first.
   */
  static List<Impulse> at(Expr place, Expr formula, NumberLine line) {
    Set<Expr> calls = formula.find(node -> Switches.isImpulse(node) && node.has(line.variable()));
    Sifting sifting = new Sifting(line, place);
    Map<Expr, Expr> marks = new HashMap<>();
    for (Expr call : calls) {
      Expr argument = ((Call) call).argument().canonical();
      boolean acts = line.sign(Expansion.of(argument.substitute(line.variable(), place))) == 0;
      marks.put(call, acts ? MARK.withPrimes(marks.size()) : ZERO);
    }
    for (Expr call : calls) {
      if (marks.get(call) instanceof Symbol mark) {
        sifting.add((Call) call, Switches.set(formula, marks).canonical().derivative(mark));
      }
    }
    List<Impulse> impulses = new ArrayList<>();
    sifting.weights.forEach((order, weight) -> impulses.add(new Impulse(place, order, weight)));
    impulses.removeIf(impulse -> NormalForm.provesZero(impulse.weight()));
    return impulses;
  }

  private void add(Call impulse, Expr factor) {
    if (factor.symbols().stream().anyMatch(symbol -> symbol.name().equals(MARK.name()))) {
      throw meaningless();
    }
    int order = order(impulse);
    Expr slope = impulse.argument().canonical().derivative(x);
    Expr scale = Expansion.of(slope.substitute(x, place));
    if (line.sign(scale) == 0 || (order > 0 && slope.has(x))) {
      throw notTransversal();
    }
    Expr derivative = factor.times(line.sign(scale)).over(scale.pow(order + 1L));
    for (int j = 0; j <= order; j++) {
      Expr weight = Limits.at(derivative, x, place).times(Rational.binomial(order, j));
      weights.merge(order - j, j % 2 == 0 ? weight : weight.negate(), Expr::plus);
      derivative = j < order ? line.derivative(derivative) : derivative;
    }
  }

  private static int order(Call impulse) {
    if (impulse.is(DIRAC)) {
      return 0;
    } else if (impulse.parts().get(0).canonical() instanceof Rational order
        && order.isIntegerWithin(HIGHEST_ORDER)
        && order.signum() >= 0) {
      return order.intValue();
    }
    throw new LimitExceededException(
        "the order of an impulse's derivative must be a whole number up to " + HIGHEST_ORDER);
  }

  static LimitExceededException meaningless() {
    return new LimitExceededException("a power or a function of an impulse has no meaning");
  }

  static LimitExceededException notTransversal() {
    return new LimitExceededException("the argument of an impulse must pass straight through zero");
  }
}
