package dev.wronski.solve.value.continuation;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.TaylorExpansion;
import dev.wronski.numeric.TaylorSeries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The functions of an {@link Operator} as polynomials in x − c on a step from c. One that is not a
 * polynomial ends in Lagrange's remainder: its last coefficient encloses that Taylor coefficient at
 * every point of the step, so no narrow peak or corner can be stepped over.
 */
final class Coefficients {
  private static final int ROUGH = 48;

  private final Operator operator;
  private final Map<Symbol, Ball> parameters;
  private final Evaluator evaluator;
  private final Budget budget;
  private final int precision;
  private final List<List<Ball>> polynomials;

  /** The polynomials, which hold on a step of length up to 2^reach. */
  record Patch(List<List<Ball>> taylor, double reach) {}

  Coefficients(Operator operator, Map<Symbol, Ball> parameters, int precision, Budget budget) {
    this.operator = operator;
    this.parameters = parameters;
    this.evaluator = new Evaluator(budget);
    this.budget = budget;
    this.precision = precision;
    TaylorExpansion constants = expansion(Ball.ZERO, precision);
    polynomials =
        operator.polynomials().stream()
            .map(p -> p.stream().map(c -> constants.of(c).coefficient(0)).toList())
            .toList();
  }

  /** Expressions in x and the parameters, expanded at a point. */
  TaylorExpansion expansion(Ball point, int bits) {
    Map<Symbol, TaylorSeries> symbols = new HashMap<>();
    parameters.forEach((symbol, value) -> symbols.put(symbol, TaylorSeries.constant(value)));
    symbols.put(operator.x(), TaylorSeries.variable(point));
    return new TaylorExpansion(symbols, evaluator, bits);
  }

  /** The polynomials at a point, by Horner's rule. They are exact where the point is short. */
  List<List<Ball>> shiftedTo(Ball point) {
    return shifted(polynomials, point);
  }

  /** The same for the equation in z = scale·x, times the power of the scale that clears it. */
  List<List<Ball>> shiftedTo(Ball z, Ball scale) {
    int longest = polynomials.stream().mapToInt(List::size).max().orElseThrow();
    List<Ball> powers =
        Stream.iterate(Ball.ONE, power -> power.multiply(scale, precision))
            .limit(longest + operator.order() + 1L)
            .toList();
    List<List<Ball>> scaled = new ArrayList<>();
    for (int i = 0; i < polynomials.size(); i++) {
      int derivative = i > operator.order() ? 0 : i;
      List<Ball> row = new ArrayList<>(polynomials.get(i));
      for (int j = 0; j < row.size(); j++) {
        row.set(j, row.get(j).multiply(powers.get(longest - 1 - j + derivative), precision));
      }
      scaled.add(row);
    }
    return shifted(scaled, z);
  }

  private List<List<Ball>> shifted(List<List<Ball>> rows, Ball point) {
    List<List<Ball>> taylor = new ArrayList<>();
    for (List<Ball> polynomial : rows) {
      List<Ball> shifted = new ArrayList<>(polynomial);
      int bits = precision + shifted.size() * Math.min(point.bitLength(), 256);
      budget.spend((long) shifted.size() * shifted.size() + 16);
      for (int low = 0; low < shifted.size() - 1 && !point.isExactZero(); low++) {
        for (int k = shifted.size() - 2; k >= low; k--) {
          shifted.set(k, shifted.get(k).add(shifted.get(k + 1).multiply(point, bits), bits));
        }
      }
      taylor.add(shifted);
    }
    return taylor;
  }

  /**
   * The patch at the path's position, for a step of about the given reach; empty if the functions
   * cannot be shown to be analytic that far, or need a much shorter step.
   *
   * @param valuation the order of the zero of the leading coefficient there
   */
  Optional<Patch> patch(Path path, double reach, int valuation) {
    if (operator.isPolynomial()) {
      return Optional.of(new Patch(shiftedTo(path.position()), reach));
    }
    int order = operator.order();
    TaylorExpansion atStart = expansion(path.position(), precision);
    double leading = atStart.of(operator.functions().get(order)).coefficient(valuation).log2();
    Ball stretch = path.stretch(reach);
    double spare = Math.max(0, stretch.log2() - reach);
    TaylorExpansion onStep = expansion(stretch, ROUGH + 2 * (int) spare);
    int most = precision / 3 + valuation + 8;
    double allowed = reach;
    List<List<Ball>> taylor = new ArrayList<>();
    for (int i = 0; i <= order + 1; i++) {
      Expr function = operator.functions().get(i);
      int lift = (i > order ? order : order - i) - valuation;
      TaylorSeries series = atStart.of(function);
      List<Ball> row = new ArrayList<>(List.of(series.coefficient(0)));
      if (enclosure(onStep.of(function), 0).isEmpty()) {
        return Optional.empty();
      }
      // The forcing is measured against itself, unless it is negligible.
      double size = i > order ? leading - precision : leading;
      for (int k = 1; k <= series.degree(); k++) {
        size = i > order ? Math.max(size, row.get(k - 1).log2() + (k - 1 + lift) * allowed) : size;
        Optional<Ball> remainder = enclosure(onStep.of(function), k);
        if (remainder.isEmpty()) {
          return Optional.empty();
        }
        double excess = remainder.get().log2() + (k + lift) * allowed - (size - precision);
        if (k > valuation && series.degree() > most && (excess <= 0 || k == most)) {
          allowed -= Math.max(0, excess) / (k + lift);
          row.add(remainder.get());
          break;
        }
        row.add(series.coefficient(k));
      }
      if (allowed < reach - 2) {
        return Optional.empty();
      }
      taylor.add(row);
    }
    return Optional.of(new Patch(taylor, allowed));
  }

  private static Optional<Ball> enclosure(TaylorSeries series, int power) {
    try {
      return Optional.of(series.coefficient(power));
    } catch (IndeterminateException | NotRealException tooWide) {
      return Optional.empty();
    }
  }
}
