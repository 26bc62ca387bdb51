package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SEC;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.TAN;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Rational functions of sin and cos: t = cos, sin or tan by Bioche's rules, else t = tan(θ/2). */
final class CircularRule implements Rule {
  @Override
  public Optional<Expr> integrate(Expr f, Symbol x, Rest rest) {
    if (!f.anyMatch(
        node -> node instanceof Call call && call.function().isCircular() && call.has(x))) {
      return Optional.empty();
    }
    Expr expanded = Trigonometry.expand(f);
    List<Expr> angles =
        expanded.find(node -> (node.is(SIN) || node.is(COS)) && node.has(x)).stream()
            .map(call -> call.parts().get(0))
            .distinct()
            .toList();
    if (angles.size() != 1) {
      return Optional.empty();
    }
    Expr angle = angles.get(0);
    Symbol s = rest.fresh();
    Symbol c = rest.fresh();
    Expr r = expanded.substitute(Map.of(SIN.of(angle), s, COS.of(angle), c));
    if (r.has(x) || !RationalFunction.isRational(r, s) || !RationalFunction.isRational(r, c)) {
      return Optional.empty();
    }
    return Rule.slope(angle, x)
        .flatMap(slope -> inAngle(r, s, c, angle, rest).map(result -> result.over(slope)));
  }

  private static Optional<Expr> inAngle(Expr r, Symbol s, Symbol c, Expr angle, Rest rest) {
    Symbol t = rest.fresh();
    Expr other = ONE.minus(t.pow(2)).sqrt();
    Expr secant = ONE.plus(t.pow(2)).sqrt();
    Expr half = TAN.of(angle.over(2));
    // Each row: sin, cos and dθ/dt in terms of t, then t itself.
    List<List<Expr>> substitutions =
        List.of(
            List.of(t, other, other.pow(-1), SIN.of(angle)),
            List.of(other, t, other.pow(-1).negate(), COS.of(angle)),
            List.of(t.over(secant), secant.pow(-1), secant.pow(-2), TAN.of(angle)),
            List.of(
                t.times(2).times(secant.pow(-2)),
                other.pow(2).times(secant.pow(-2)),
                secant.pow(-2).times(2),
                half));
    List<Expr> results = new ArrayList<>();
    for (List<Expr> row : substitutions) {
      if (row.get(3).equals(half) && !results.isEmpty()) {
        break;
      }
      Expr g =
          Simplifier.normal(r.substitute(Map.of(s, row.get(0), c, row.get(1))).times(row.get(2)));
      if (RationalFunction.isRational(g, t)) {
        rest.integrate(g, t)
            .ifPresent(result -> results.add(backSubstitute(result, t, row.get(3))));
      }
    }
    return results.stream().min(Comparator.comparingInt(Simplifier::length));
  }

  private static Expr backSubstitute(Expr result, Symbol t, Expr value) {
    Expr angle = value.parts().get(0);
    Map<Expr, Expr> values = new HashMap<>(Map.of(t, value));
    if (value.is(TAN)) {
      values.put(ATAN.of(t), angle);
      values.put(LOG.of(t.pow(2).plus(ONE)), Rule.logAbs(COS.of(angle)).times(-2));
      return result.substitute(values);
    }
    // 1 ± sin = |cos|·|sec + tan|^±1, and 1 ∓ cos = |sin|·|tan(θ/2)|^±1.
    Expr mean = Rule.logAbs((value.is(SIN) ? COS : SIN).of(angle));
    Expr spread =
        value.is(SIN)
            ? Rule.logAbs(SEC.of(angle).plus(TAN.of(angle)))
            : Rule.logAbs(TAN.of(angle.over(2))).negate();
    Expr above = Rule.logAbs(t.plus(ONE));
    Expr below = Rule.logAbs(t.minus(ONE));
    boolean both = result.has(above) && result.has(below);
    values.put(above, both ? mean.plus(spread) : LOG.of(ONE.plus(value)));
    values.put(below, both ? mean.minus(spread) : LOG.of(ONE.minus(value)));
    return result.substitute(values);
  }
}
