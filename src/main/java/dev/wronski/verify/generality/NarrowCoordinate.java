package dev.wronski.verify.generality;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.verify.sampling.Point;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;

/**
 * Finds a lost range without a search, which for many constants would be out of reach. In a linear
 * problem, the coefficients of a basis are coordinates of the solutions. If one of them is written
 * as C² or sin C, the solutions with the other values of that coordinate are missing.
 */
final class NarrowCoordinate {
  private static final Symbol COORDINATE = Symbol.of("coordinate");

  private NarrowCoordinate() {}

  /**
   * A coordinate that is proved not to take every value.
   *
   * @param form a family whose constants are independent, and no more than the problem needs
   * @param place values of the parameters
   */
  static Optional<Expr> of(Form form, Point place) {
    RangeEvaluation evaluation = new RangeEvaluation(form.setting(), place);
    for (Symbol constant : form.narrowed()) {
      Expr slot = Collections.min(form.slotsOf(constant), Comparator.comparingInt(Expr::size));
      Form renamed = form.with(form.body().substitute(slot, COORDINATE));
      if (form.constantsOf(slot).size() == 1
          && !renamed.body().has(constant)
          && Form.isLinear(renamed.body(), renamed::isConstant)) {
        Range values = evaluation.of(slot, Map.of(constant, Range.LINE));
        if (Double.isFinite(values.low()) || Double.isFinite(values.high())) {
          return Optional.of(slot);
        }
      }
    }
    return Optional.empty();
  }
}
