package dev.wronski.algebra;

import static dev.wronski.algebra.Function.ASIN;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ONE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the parts of an expression that are worth taking as a new variable. */
public final class InnerParts {
  private InnerParts() {}

  /**
   * The finest root of each radicand, the exponential of which each family of them are whole
   * powers, and the logarithms and inverse functions.
   */
  public static List<Expr> of(Expr f, Symbol x) {
    Map<Expr, Rational> roots = new LinkedHashMap<>();
    Map<Expr, Rational> exponentials = new LinkedHashMap<>();
    Set<Expr> others = new LinkedHashSet<>();
    for (Expr node : f.find(part -> part.has(x))) {
      if (node.exponent() instanceof Rational power && !power.isInteger()) {
        roots.merge(node.base(), power.commonMeasure(ONE), Rational::commonMeasure);
      } else if (node.is(EXP) && !node.parts().get(0).derivative(x).has(x)) {
        Expr rate = node.parts().get(0).derivative(x);
        exponentials.merge(
            rate.withoutCoefficient(), rate.coefficient().abs(), Rational::commonMeasure);
      } else if (node.is(LOG) || node.is(ASIN) || node.is(ATAN)) {
        others.add(node);
      }
    }
    List<Expr> parts = new ArrayList<>();
    roots.forEach((base, power) -> parts.add(new Power(base, power)));
    exponentials.forEach((rate, unit) -> parts.add(EXP.of(rate.times(unit).times(x))));
    parts.addAll(others);
    return parts;
  }
}
