package dev.wronski.verify.generality;

import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.ImplicitFamily;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Setting;
import java.util.HashMap;
import java.util.Map;

/** Shows that an implicit answer holds on no real curve, whatever its letters are. */
public final class RealCurves {
  private RealCurves() {}

  /** True for y² + y + 1 = 0, cos y = 2 and x² + y² + C² = 0. False proves nothing. */
  public static boolean areAbsent(ImplicitFamily family) {
    if (family.isLevelSet()) {
      return false;
    }
    Expr relation = family.typed().canonical();
    return (Signs.of(relation) != 0
            && relation.terms().stream().anyMatch(term -> isRarelyZero(term, family.setting.x)))
        || isDefinite(relation, family.y)
        || excludesZero(relation, family.setting);
  }

  /**
   * Whether a term vanishes at isolated values of x at most. Terms of one sign can only vanish
   * together.
   */
  private static boolean isRarelyZero(Expr term, Symbol x) {
    return term.factors().stream()
        .map(Expr::base)
        .allMatch(
            base ->
                base instanceof Rational
                    || base.is(EXP)
                    || base.is(COSH)
                    || (base.symbols().stream().allMatch(symbol -> symbol.equals(x))
                        && !base.anyMatch(Family::mayBend)));
  }

  /** Whether it is a quadratic in y with a negative discriminant. */
  private static boolean isDefinite(Expr relation, Symbol y) {
    return relation.symbols().size() == 1
        && !relation.anyMatch(Call.class::isInstance)
        && relation.derivative(y).derivative(y) instanceof Rational curvature
        && Expansion.of(relation.derivative(y).pow(2).minus(relation.times(curvature).times(2)))
            instanceof Rational discriminant
        && discriminant.signum() < 0;
  }

  private static boolean excludesZero(Expr relation, Setting setting) {
    Map<Symbol, Range> anything = new HashMap<>();
    relation.symbols().forEach(symbol -> anything.put(symbol, Range.LINE));
    try {
      Range values =
          new RangeEvaluation(setting, new Point(Map.of(), false)).of(relation, anything);
      return !values.spans().isEmpty() && !values.containsZero();
    } catch (IndeterminateException | NotRealException notInRealTerms) {
      return false;
    }
  }
}
