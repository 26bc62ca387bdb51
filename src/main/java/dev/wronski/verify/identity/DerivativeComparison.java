package dev.wronski.verify.identity;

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
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Compares a derivative of one function with another, in balls, without using the exact algebra.
 *
 * <p>{@link Identity} grades what a person typed: it takes letters as positive, and tries a proof.
 * This confirms what the exact algebra itself has found, so it must not rest on a proof, and a
 * formula must hold for parameters of either sign.
 */
public final class DerivativeComparison {
  public static final int BITS = 256;
  private static final int FEWEST_POINTS = 3;

  /** A point counts if so many bits agree, measured against the target or else against 2⁻⁴⁰. */
  private static final int AGREEING_BITS = 80;

  private static final int SMALLEST_SCALE = -40;

  private static final List<Rational> USUAL =
      IntStream.of(
              3, -5, 31, -37, 67, -71, 131, -139, 293, -307, 1171, -1181, 3001, 20_011, 300_007)
          .mapToObj(k -> Rational.of(k, 97))
          .toList();

  /** What a comparison found. */
  public enum Agreement {
    EVERYWHERE,
    /** Where both are real; at some points only the target is. */
    WHERE_REAL,
    TOO_FEW_POINTS,
    DIFFERENT
  }

  private final Evaluator evaluator = new Evaluator(new Budget(400_000_000));
  private final Symbol x;
  private final List<Complex> points;

  public DerivativeComparison(Symbol x) {
    this(x, USUAL.stream().map(point -> Complex.of(point, BITS)).toList());
  }

  public DerivativeComparison(Symbol x, List<Complex> points) {
    this.x = x;
    this.points = points;
  }

  public boolean agree(Expr function, int order, Expr target) {
    return compare(function, order, target, 0) == Agreement.EVERYWHERE;
  }

  /** Compares the two derivatives wherever the target is real, with parameters of either sign. */
  public Agreement compare(Expr function, int order, Expr target, int targetOrder) {
    List<Symbol> parameters =
        new Tuple(List.of(function, target)).symbols().stream().filter(s -> !s.equals(x)).toList();
    int agreed = 0;
    boolean narrower = false;
    for (int i = 0; i < points.size(); i++) {
      Map<Symbol, Series> values = new HashMap<>();
      for (int k = 0; k < parameters.size(); k++) {
        Rational value = isNegative(k, i) ? size(k, i).negate() : size(k, i);
        values.put(parameters.get(k), Series.constant(Complex.of(value, BITS)));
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
        agreed +=
            gap.magnitude() < Math.max(wanted.magnitude(), SMALLEST_SCALE) - AGREEING_BITS ? 1 : 0;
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

  /**
   * A size between 0.4 and 2 that changes with the parameter and with the point. Its odd numerator
   * over 106 keeps it off the whole numbers, where formulas in a parameter have their special
   * cases.
   */
  private static Rational size(int parameter, int point) {
    long scattered = (17L * parameter + 29L * point + 7L * parameter * point) % 83;
    return Rational.of(47 + 2 * scattered, 106);
  }

  /**
   * At every third point all parameters are positive. At the others their signs are the binary
   * digits of a counter, one digit for each of four parameters, so that the signs vary
   * independently.
   */
  private static boolean isNegative(int parameter, int point) {
    BigInteger signPattern = BigInteger.valueOf(7L * point / 3);
    return point % 3 != 0 && signPattern.testBit(parameter % 4);
  }

  private Complex derivative(Expr f, int order, Map<Symbol, Series> values) {
    return evaluator.at(values, order + 1, BITS, node -> false).of(f).jet(order, BITS).get(order);
  }
}
