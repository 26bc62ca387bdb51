package dev.wronski.picture.phase;

import static dev.wronski.picture.flow.PlaneVectors.dot;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.picture.flow.Rates;
import dev.wronski.plot.Plot.Point;
import dev.wronski.solve.equilibria.result.Equilibria;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * A nonlinear plane system seen as two populations, of which only the first quadrant matters.
 *
 * @param points its isolated equilibria
 */
record PopulationModel(Equilibria found, Rates rates, List<Point> points) {
  /**
   * Whether nothing leaves the first quadrant, the unknowns interact, and the equilibria lie in it.
   */
  boolean fits() {
    List<Expr> formulas = found.system().rates();
    boolean hasWaves =
        new Tuple(formulas)
            .anyMatch(node -> node instanceof Call call && call.function().isCircular());
    List<Symbol> state = found.system().state();
    if (hasWaves
        || formulas.get(0).equals(state.get(1))
        || formulas.stream().noneMatch(rate -> state.stream().allMatch(rate::has))) {
      return false;
    }
    DoubleSummaryStatistics inflow =
        DoubleStream.of(0.013, 0.37, 1.9, 23, 710)
            .flatMap(place -> DoubleStream.of(rates.at(0, place)[0], rates.at(place, 0)[1]))
            .summaryStatistics();
    long inside = points.stream().filter(at -> at.x() >= 0 && at.y() >= 0).count();
    boolean hasScale = !found.sets().isEmpty() || points.stream().anyMatch(at -> dot(at, at) > 0);
    boolean isOdd =
        Arrays.equals(
            rates.at(0.37, 1.9), Arrays.stream(rates.at(-0.37, -1.9)).map(rate -> -rate).toArray());
    return !isOdd
        && inflow.getMin() >= 0
        && (inside == points.size()
            ? hasScale
            : inflow.getMax() == 0 && inside >= 3 && inside == points.size() - 1);
  }

  /**
   * Room beyond a carrying capacity, or for the swings about an equilibrium of both populations.
   */
  double top(int index) {
    ToDoubleFunction<Point> own = index == 0 ? Point::x : Point::y;
    double capacity =
        points.stream().filter(at -> at.x() * at.y() == 0).mapToDouble(own).max().orElse(0);
    double shared =
        points.stream().filter(at -> at.x() > 0 && at.y() > 0).mapToDouble(own).max().orElse(0);
    if (capacity > 0 || shared > 0) {
      return capacity > 0 ? Math.max(1.35 * capacity, 1.7 * shared) : 3 * shared;
    }
    return threshold(index).orElseGet(() -> threshold(1 - index).orElse(1)) * 3;
  }

  /** Roughly, the size of one population at which a few of the other begin or cease to grow. */
  private OptionalDouble threshold(int index) {
    DoubleUnaryOperator growth =
        size -> index == 0 ? rates.at(size, 1e-9)[1] : rates.at(1e-9, size)[0];
    return DoubleStream.iterate(1e-4, size -> size < 1e10, size -> 1.1 * size)
        .filter(size -> growth.applyAsDouble(size) * growth.applyAsDouble(1.1 * size) < 0)
        .findFirst();
  }
}
