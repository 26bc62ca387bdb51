package dev.wronski.verify.junctions;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.verify.Finding;
import dev.wronski.verify.sampling.ImplicitFamily;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Setting;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Asks whether the conditions' points, which lie on an implicit answer's curve, may yet not lie on
 * one solution. (0, 5) satisfies xy³ = sin x, as does every point above 0; and no function passes
 * through both (0, 1) and (3/5, −4/5) on the unit circle.
 */
public final class Passage {
  private static final int MOST_BITS = 4096;
  private static final Rational STEP = Point.exact(1e-6);

  private Passage() {}

  public static Finding test(ImplicitFamily family) {
    GeneralProblem problem = family.setting.problem;
    Set<Integer> crossings = new HashSet<>();
    for (Condition condition : problem.conditions()) {
      Expr x = condition.values().get(0).point();
      Expr y = problem.prescribed(family.y, x).orElseThrow();
      Probe above = relation(family, x, Sum.difference(y, STEP.negate()));
      Probe below = relation(family, x, Sum.difference(y, STEP));
      if (above.is(Probe.Outcome.VANISHES) || below.is(Probe.Outcome.VANISHES)) {
        return new Finding.Open("at a condition's point it holds for any value of " + family.y);
      }
      int sign = above.value().re().certainSign();
      crossings.add(sign == -below.value().re().certainSign() ? sign : 0);
    }
    // Along one solution ∂F/∂y is not zero, and so keeps its sign.
    return crossings.containsAll(List.of(1, -1))
        ? new Finding.Open("the conditions' points seem to lie on different branches of its curve")
        : Finding.Holds.of(Evidence.PROVED);
  }

  /** The difference F(x, y) of the answer's sides. */
  private static Probe relation(ImplicitFamily family, Expr x, Expr y) {
    Setting setting = family.setting;
    return setting.probe(
        family.domain.draw(0),
        Reach.NOWHERE,
        MOST_BITS,
        at ->
            at.with(Map.of(setting.x, at.of(x), family.y, at.of(y)), 1).of(family.typed()).value());
  }
}
