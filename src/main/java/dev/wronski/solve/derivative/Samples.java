package dev.wronski.solve.derivative;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Compares a derivative of one function with another, in balls, without using the exact algebra.
 */
final class Samples {
  static final int BITS = 256;
  private static final int FEWEST_POINTS = 3;
  private static final List<Rational> USUAL =
      IntStream.of(
              3, -5, 31, -37, 67, -71, 131, -139, 293, -307, 1171, -1181, 3001, 20_011, 300_007)
          .mapToObj(k -> Rational.of(k, 97))
          .toList();

  /** What a comparison found. */
  enum Agreement {
    EVERYWHERE,
    /** Where both are real; at some points only the target is. */
    WHERE_REAL,
    TOO_FEW_POINTS,
    DIFFERENT
  }

  private final Evaluator evaluator = new Evaluator(new Budget(400_000_000));
  private final Symbol x;
  private final List<Complex> points;

  Samples(Symbol x) {
    this(x, USUAL.stream().map(point -> Complex.of(point, BITS)).toList());
  }

  Samples(Symbol x, List<Complex> points) {
    this.x = x;
    this.points = points;
  }

  boolean agree(Expr function, int order, Expr target) {
    return compare(function, order, target, 0) == Agreement.EVERYWHERE;
  }

  /** Compares the two derivatives wherever the target is real, with parameters of either sign. */
  Agreement compare(Expr function, int order, Expr target, int targetOrder) {
    List<Symbol> parameters =
        new Tuple(List.of(function, target)).symbols().stream().filter(s -> !s.equals(x)).toList();
    int agreed = 0;
    boolean narrower = false;
    for (int i = 0; i < points.size(); i++) {
      Map<Symbol, Series> values = new HashMap<>();
      for (int k = 0; k < parameters.size(); k++) {
        long size = 23 + (17L * k + 29L * i + 7L * k * i) % 83;
        boolean negative = i % 3 != 0 && ((i * 7 / 3) >> (k % 4)) % 2 == 1;
        values.put(
            parameters.get(k),
            Series.constant(
                Complex.of(Rational.of(negative ? -2 * size - 1 : 2 * size + 1, 106), BITS)));
      }
      values.put(x, Series.variable(points.get(i)));
      boolean targetIsReal = false;
      try {
        Complex wanted = derivative(target, targetOrder, values);
        targetIsReal = true;
        Complex gap = derivative(function, order, values).subtract(wanted, BITS);
        if (!gap.containsZero()) {
          return Agreement.DIFFERENT;
        }
        agreed += gap.magnitude() < Math.max(wanted.magnitude(), -40) - 80 ? 1 : 0;
      } catch (NotRealException outside) {
        narrower |= targetIsReal;
      } catch (IndeterminateException singular) {
        Budget.stopIfInterrupted();
      }
    }
    return agreed < FEWEST_POINTS
        ? Agreement.TOO_FEW_POINTS
        : narrower ? Agreement.WHERE_REAL : Agreement.EVERYWHERE;
  }

  private Complex derivative(Expr f, int order, Map<Symbol, Series> values) {
    return evaluator.at(values, order + 1, BITS, node -> false).of(f).jet(order, BITS).get(order);
  }
}
