package dev.wronski.verify.identity;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.Series;
import dev.wronski.problem.LinearEquation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Taylor arithmetic on balls at one place of the variable, with every parameter taken as 1. */
public record SpotCheck(Symbol x, Rational place) {
  private static final int FIRST_BITS = 320;
  private static final int CONFIRMING_BITS = 60;

  /**
   * Whether substituting the function into the equation leaves what is expected. The derivatives
   * come from Taylor arithmetic, which shares nothing with the algebra that found the two.
   */
  public boolean leaves(LinearEquation equation, Expr function, Expr expected) {
    for (int bits = FIRST_BITS; bits <= 8 * FIRST_BITS; bits *= 2) {
      List<Complex> jet =
          expansion(function, equation.order() + 1, bits).jet(equation.order(), bits);
      Complex gap =
          expansion(new Sum(List.of(expected, equation.forcing())), 1, bits).value().negate();
      for (int k = 0; k < jet.size(); k++) {
        Complex coefficient = expansion(equation.coefficient(k), 1, bits).value();
        gap = gap.add(jet.get(k).multiply(coefficient, bits), bits);
      }
      long size = jet.get(0).containsZero() ? 0 : jet.get(0).magnitude();
      if (!gap.containsZero() || gap.magnitude() < size - CONFIRMING_BITS) {
        return gap.containsZero();
      }
    }
    return false;
  }

  /** The first terms of the function's Taylor series at the place. */
  public Series expansion(Expr function, int terms, int precision) {
    Map<Symbol, Series> values = new HashMap<>();
    function.symbols().forEach(symbol -> values.put(symbol, Series.constant(Complex.ONE)));
    values.put(x, Series.variable(Complex.of(place, precision)));
    return new Evaluator(new Budget(1_000_000_000))
        .at(values, terms, precision, node -> false)
        .of(shared(function, new HashMap<>()));
  }

  /** The tree with one object for equal calls and powers, so that each is evaluated once. */
  private static Expr shared(Expr node, Map<Expr, Expr> seen) {
    return node instanceof Sum || node instanceof Product
        ? node.mapAsGiven(part -> shared(part, seen))
        : seen.computeIfAbsent(node, first -> first);
  }
}
