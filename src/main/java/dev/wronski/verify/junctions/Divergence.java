package dev.wronski.verify.junctions;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Tests with numbers that functions grow without bound near a point. That no finite value was found
 * does not show it: cos(ln x) is bounded, and so is the difference of eˣ/x and e⁻ˣ/x. An {@link
 * Approach} judges one given quantity; this finds the combination to judge.
 */
public final class Divergence {
  private static final int PRECISION = 320;
  private static final long STEPS = 2_000_000;

  /** The distances from the point, as powers of 1/2. */
  private static final List<Integer> CLOSENESS = List.of(16, 32, 56);

  private final Evaluator evaluator = new Evaluator(new Budget(STEPS));
  private final Symbol x;
  private final Expr point;

  public Divergence(Symbol x, Expr point) {
    this.x = x;
    this.point = point;
  }

  /**
   * Whether every combination of one or two functions but zero is unbounded, on each of these sides
   * (1 or -1) on which they are real.
   */
  public boolean ofEveryCombination(List<Expr> functions, Collection<Integer> sides) {
    boolean seen = false;
    for (int side : sides) {
      try {
        if (!diverge(functions.stream().map(function -> values(function, side)).toList())) {
          return false;
        }
        seen = true;
      } catch (NotRealException outside) {
        // No solution comes from this side.
      } catch (IndeterminateException | LimitExceededException unclear) {
        return false;
      }
    }
    return seen;
  }

  /** Of two functions, only the combination that vanishes at the nearest place can be bounded. */
  private static boolean diverge(List<List<Complex>> functions) {
    if (functions.size() > 2 || !functions.stream().allMatch(Divergence::grows)) {
      return false;
    } else if (functions.size() < 2) {
      return true;
    }
    List<Complex> f = functions.get(0);
    List<Complex> g = functions.get(1);
    return grows(cancelled(f, g)) && grows(cancelled(g, f));
  }

  private static List<Complex> cancelled(List<Complex> f, List<Complex> g) {
    Complex ratio = f.get(2).divide(g.get(2), PRECISION);
    return IntStream.range(0, 2)
        .mapToObj(k -> f.get(k).subtract(g.get(k).multiply(ratio, PRECISION), PRECISION))
        .toList();
  }

  /** A logarithm doubles from the first place to the second, and ends above 4. */
  private static boolean grows(List<Complex> values) {
    double near = values.get(0).abs(PRECISION).log2();
    return !values.get(1).containsZero()
        && values.get(1).abs(PRECISION).log2() > Math.max(2, near + 0.25);
  }

  /** The values ever nearer to the point, with the parameters at positive sample values. */
  private List<Complex> values(Expr function, int side) {
    Map<Symbol, Series> parameters = new HashMap<>();
    for (Symbol symbol : new Tuple(List.of(point, function)).symbols()) {
      Rational sample = Rational.of(97 + Math.floorMod(symbol.name().hashCode(), 61), 71);
      parameters.put(symbol, Series.constant(Complex.of(sample, PRECISION)));
    }
    Evaluation at = evaluator.at(parameters, 1, PRECISION, node -> false);
    return CLOSENESS.stream()
        .map(closeness -> at.of(point.plus(Rational.of(side, 1L << closeness))))
        .map(place -> at.with(Map.of(x, place), 1).of(function).value())
        .toList();
  }
}
