package dev.wronski.solve.conditions;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.TAN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Problem;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import java.util.stream.Stream;

/**
 * Continues arctan(a tan u + b) across the poles of the tangent, where it jumps by π. For a &gt; 0
 * it is the argument of cos u + i(a sin u + b cos u), which is half of (1 + a + ib)e^(iu)(1 +
 * re^(−2iu)) with r = (1 − a + ib)/(1 + a + ib). Since |r| &lt; 1, the last factor has a positive
 * real part, and its argument is an arctangent that never jumps.
 */
public final class Arctangents {
  private Arctangents() {}

  /**
   * The formula without such jumps. It agrees with the given one next to the first condition's
   * point.
   */
  public static Expr continued(Expr formula, Problem problem) {
    if (!formula.calls(ATAN)) {
      return formula;
    }
    Expr start = problem.conditionValues().get(0).point().canonical();
    Symbol x = problem.variable();
    Expr given = formula.canonical();
    Expr smooth =
        given
            .rewrite(node -> node.is(ATAN) ? withoutDivisor(node, x, start) : node)
            .rewrite(node -> node.is(ATAN) ? continued(node, x, start) : node);
    return smooth.equals(given) ? formula : Forms.shortest(Stream.of(Expansion.of(smooth), smooth));
  }

  /**
   * The arctangent of (at + b)/(ct + d) is that of a linear function L of t, plus a constant. The
   * reciprocal h of its derivative is then (1 + L²)/L', so L = h'/2. Here t is the variable, an
   * exponential or a tangent.
   */
  private static Expr withoutDivisor(Expr angle, Symbol x, Expr start) {
    Symbol t = Symbol.of("the inner function");
    for (Expr inner :
        angle.find(node -> node.has(x) && (node.equals(x) || node.is(EXP) || node.is(TAN)))) {
      Expr f = angle.parts().get(0).substitute(inner, t);
      if (!f.has(x)
          && f.anyMatch(node -> Forms.isDivisor(node) && node.has(t))
          && !f.anyMatch(node -> node instanceof Call && node.has(t))) {
        return Tried.ifDefined(
                () -> {
                  Expr h = Simplifier.normal(ONE.plus(f.pow(2)).over(f.derivative(t)));
                  Expr line = Expansion.of(h.derivative(t).over(2));
                  if (line.derivative(t).has(t)
                      || !Simplifier.isZero(
                          h.times(line.derivative(t)).minus(line.pow(2)).minus(ONE))) {
                    return angle;
                  }
                  Expr smooth = ATAN.of(line.substitute(t, inner));
                  return smooth.plus(angle.minus(smooth).substitute(x, start));
                })
            .orElse(angle);
      }
    }
    return angle;
  }

  private static Expr continued(Expr angle, Symbol x, Expr start) {
    for (Expr tangent : angle.find(node -> node.is(TAN) && node.has(x))) {
      Symbol t = Symbol.of("the tangent");
      Expr line = angle.parts().get(0).substitute(tangent, t);
      Expr a = line.derivative(t);
      if (!line.has(x) && !a.has(t)) {
        Expr u = tangent.parts().get(0);
        long turns =
            Tried.ifDefined(() -> u.substitute(x, start))
                .map(at -> Math.round(Signs.roughly(at) / Math.PI))
                .orElse(0L);
        int sign = Signs.roughly(a) < 0 || Signs.assuming(a, letter -> true) < 0 ? -1 : 1;
        return withoutJump(a.times(sign), line.substitute(t, ZERO).times(sign), u)
            .minus(PI.times(turns))
            .times(sign);
      }
    }
    return angle;
  }

  private static Expr withoutJump(Expr a, Expr b, Expr u) {
    Expr size = ONE.plus(a).pow(2).plus(b.pow(2));
    Expr p = Simplifier.simplify(ONE.minus(a.pow(2)).plus(b.pow(2)).over(size));
    Expr q = Simplifier.simplify(a.times(b).times(2).over(size));
    Expr cos = COS.of(Expansion.of(u.times(2)));
    Expr sin = SIN.of(Expansion.of(u.times(2)));
    // Dividing by p or q leaves the shortest numbers.
    Expr unit = p.isZero() ? q : p;
    Expr scale =
        unit.isZero() || !unit.symbols().isEmpty()
            ? ONE
            : unit.times(Signs.roughly(unit) < 0 ? -1 : 1);
    Expr ofCos = Simplifier.simplify(p.over(scale));
    Expr ofSin = Simplifier.simplify(q.over(scale));
    Expr real = Simplifier.simplify(scale.pow(-1)).plus(ofCos.times(cos)).plus(ofSin.times(sin));
    return u.plus(ATAN.of(Simplifier.simplify(b.over(ONE.plus(a)))))
        .plus(ATAN.of(ofSin.times(cos).minus(ofCos.times(sin)).over(real)));
  }
}
