package dev.wronski.picture.flow;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.FloatingPoint;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Estimate;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/**
 * Some formulas as a function of several coordinates, in floating point. They are NaN where they
 * are not real. One thread at a time may use them.
 */
public final class Rates {
  private static final long WORK = 100_000_000;

  private final Budget budget = new Budget(WORK);
  private final double[] point;
  private final List<DoubleUnaryOperator> formulas;
  private final long cost;
  private long evaluations;

  /**
   * The formulas are canonical.
   *
   * @throws IllegalArgumentException if they hold another letter, or a function without a formula
   */
  public Rates(List<Expr> formulas, List<Symbol> coordinates) {
    Expr all = new Tuple(formulas);
    String letters =
        all.symbols().stream()
            .filter(letter -> !coordinates.contains(letter))
            .map(Symbol::name)
            .collect(Collectors.joining(", "));
    if (all.calls(Function.GIVEN) || all.calls(Function.VALUE_AT)) {
      throw new IllegalArgumentException("put a formula for each function that is given by name");
    } else if (!letters.isEmpty()) {
      throw new IllegalArgumentException("put numbers for the parameters " + letters);
    }
    this.point = new double[coordinates.size()];
    this.cost = 1L + all.size() / 4;
    Compiler compiler = new Compiler(coordinates);
    this.formulas = formulas.stream().map(compiler::of).toList();
  }

  public double[] at(double... coordinates) {
    budget.spend(cost);
    evaluations++;
    System.arraycopy(coordinates, 0, point, 0, point.length);
    double[] values = new double[formulas.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = formulas.get(i).applyAsDouble((double) evaluations);
    }
    return values;
  }

  /** The work done so far, in evaluations weighted by the size of the formulas. */
  public long work() {
    return evaluations * cost;
  }

  /** The derivatives at a point by central differences, a row for each formula. */
  public double[][] jacobian(double... coordinates) {
    double[][] rows = new double[formulas.size()][coordinates.length];
    for (int k = 0; k < coordinates.length; k++) {
      double step = 1e-6 * (coordinates[k] == 0 ? 1 : Math.abs(coordinates[k]));
      double[] moved = coordinates.clone();
      moved[k] = coordinates[k] + step;
      double[] after = at(moved);
      moved[k] = coordinates[k] - step;
      double[] before = at(moved);
      for (int i = 0; i < rows.length; i++) {
        rows[i][k] = (after[i] - before[i]) / (2 * step);
      }
    }
    return rows;
  }

  /**
   * A compiled function takes one number and remembers its last value. Here that number counts the
   * evaluations, and the coordinates are read from the point. Powers and functions of one varying
   * part are left to {@link Estimate}.
   */
  private final class Compiler extends FloatingPoint {
    private final List<Symbol> coordinates;

    Compiler(List<Symbol> coordinates) {
      this.coordinates = coordinates;
    }

    DoubleUnaryOperator of(Expr formula) {
      return compile(formula);
    }

    @Override
    protected DoubleUnaryOperator translate(Expr node) {
      List<Symbol> letters = coordinates.stream().filter(node::has).toList();
      if (letters.size() <= 1) {
        int index = letters.isEmpty() ? 0 : coordinates.indexOf(letters.get(0));
        DoubleUnaryOperator function = Estimate.of(node, coordinates.get(index), Map.of(), budget);
        return letters.isEmpty()
            ? fixed(function.applyAsDouble(0))
            : count -> function.applyAsDouble(point[index]);
      } else if (node instanceof Sum) {
        return node.parts().stream()
            .map(this::compile)
            .reduce((f, g) -> count -> f.applyAsDouble(count) + g.applyAsDouble(count))
            .orElseThrow();
      }
      List<Expr> varying = node.parts().stream().filter(part -> !part.symbols().isEmpty()).toList();
      if (varying.size() > 1 || node instanceof Product) {
        return super.translate(node);
      }
      Symbol letter = letters.get(0);
      Expr outer = node.mapAsGiven(part -> part.equals(varying.get(0)) ? letter : part);
      return compile(varying.get(0)).andThen(Estimate.of(outer, letter, Map.of(), budget));
    }
  }
}
