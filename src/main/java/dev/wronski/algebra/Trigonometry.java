package dev.wronski.algebra;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.ASIN;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.ERFC;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Rewrites circular and hyperbolic functions so that their identities become polynomial ones:
 * hyperbolic functions as exponentials, and everything circular, e^(iu) included, in the sines and
 * cosines of as few angles as possible.
 */
public final class Trigonometry {
  private static final int HIGHEST_MULTIPLE = 24;
  private static final int MOST_ADDENDS = 5;

  private record Angle(Expr cos, Expr sin) {
    Angle plus(Angle other) {
      return new Angle(
          cos.times(other.cos).minus(sin.times(other.sin)),
          sin.times(other.cos).plus(cos.times(other.sin)));
    }

    /** By de Moivre's formula. */
    Angle times(int multiple) {
      int n = Math.abs(multiple);
      List<List<Expr>> parts = List.of(new ArrayList<>(), new ArrayList<>());
      long binomial = 1;
      for (int k = 0; k <= n; k++) {
        parts
            .get(k % 2)
            .add(cos.pow(n - k).times(sin.pow(k)).times(k % 4 < 2 ? binomial : -binomial));
        binomial = binomial * (n - k) / (k + 1);
      }
      return new Angle(
          Expr.sum(parts.get(0)), Expr.sum(parts.get(1)).times(Integer.signum(multiple)));
    }
  }

  /** For each kind of term in an angle, the largest coefficient that divides all that occur. */
  private final Map<Expr, Rational> units = new HashMap<>();

  private Trigonometry() {}

  /** The canonical expression, rewritten. */
  public static Expr expand(Expr expression) {
    if (!expression.anyMatch(
        node ->
            node == Constant.I || (node instanceof Call call && isRewritten(call.function())))) {
      return expression;
    }
    Expr basic = toSineAndCosine(expression).rewrite(Trigonometry::euler);
    Trigonometry angles = new Trigonometry();
    for (Expr call : basic.find(node -> node.is(SIN) || node.is(COS))) {
      for (Expr term : Expansion.of(call.parts().get(0)).terms()) {
        angles.units.merge(
            term.withoutCoefficient(), term.coefficient().abs(), Rational::commonMeasure);
      }
    }
    return angles.inUnitAngles(basic);
  }

  /** Writes tan, cot, sec and csc with sin and cos, and hyperbolic functions with exp. */
  public static Expr toSineAndCosine(Expr expression) {
    return expression.rewrite(
        node ->
            node instanceof Call call && isRewritten(call.function())
                ? Definitions.of(call).map(Trigonometry::toSineAndCosine).orElse(node)
                : node);
  }

  private static boolean isRewritten(Function function) {
    return function.isCircular() || function.isHyperbolic() || function == ERFC;
  }

  private static Expr euler(Expr node) {
    if (!(node instanceof Call call && call.is(EXP) && call.has(Constant.I))) {
      return node;
    }
    Expr angle = ComplexParts.imaginary(call.argument());
    return EXP.of(ComplexParts.real(call.argument()))
        .times(COS.of(angle).plus(SIN.of(angle).times(Constant.I)));
  }

  private Expr inUnitAngles(Expr node) {
    if (!node.is(SIN) && !node.is(COS)) {
      return node.map(this::inUnitAngles);
    }
    List<Expr> terms = Expansion.of(node.parts().get(0)).terms();
    if (terms.size() > MOST_ADDENDS) {
      return node;
    }
    Angle angle = terms.stream().map(this::angle).reduce(Angle::plus).orElseThrow();
    return node.is(SIN) ? angle.sin() : angle.cos();
  }

  private Angle angle(Expr term) {
    Expr kind = term.withoutCoefficient();
    Rational unit = units.getOrDefault(kind, term.coefficient());
    if (term.coefficient().isIntegerWithin(HIGHEST_MULTIPLE)
        && (kind.is(ASIN) || kind.is(ACOS) || kind.is(ATAN))) {
      return whole(inUnitAngles(kind)).times(term.coefficient().intValue());
    } else if (term.isZero()
        || kind == PI
        || !term.coefficient().divide(unit).isIntegerWithin(HIGHEST_MULTIPLE)) {
      return whole(inUnitAngles(term));
    }
    return whole(inUnitAngles(kind).times(unit)).times(term.coefficient().divide(unit).intValue());
  }

  private static Angle whole(Expr angle) {
    return new Angle(COS.of(angle), SIN.of(angle));
  }
}
