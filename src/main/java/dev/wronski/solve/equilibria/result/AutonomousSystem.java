package dev.wronski.solve.equilibria.result;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A first-order system whose rates do not depend on time.
 *
 * @param state the coordinates, such as x and x' for an equation of the second order
 * @param rates the derivative of each, canonical
 */
public record AutonomousSystem(List<Symbol> state, List<Expr> rates) {
  public AutonomousSystem {
    state = List.copyOf(state);
    rates = List.copyOf(rates);
  }

  public int size() {
    return state.size();
  }

  /** The letters that are no coordinates, in order of appearance. */
  public List<Symbol> parameters() {
    return new Tuple(rates).symbols().stream().filter(letter -> !state.contains(letter)).toList();
  }

  /** The rows of partial derivatives, one for each rate. */
  public List<List<Expr>> jacobian() {
    return rates.stream().map(rate -> state.stream().map(rate::derivative).toList()).toList();
  }

  /** The derivative of a function of the state along the solutions. */
  public Expr derivativeOf(Expr function) {
    return Expr.sum(
        IntStream.range(0, size())
            .mapToObj(i -> function.derivative(state.get(i)).times(rates.get(i)))
            .toList());
  }

  /** The value of each coordinate at a point. */
  public Map<Symbol, Expr> valuesAt(List<Expr> point) {
    Map<Symbol, Expr> values = new LinkedHashMap<>();
    IntStream.range(0, size()).forEach(i -> values.put(state.get(i), point.get(i)));
    return values;
  }

  /**
   * The system with values in place of letters.
   *
   * @throws UndefinedException if a rate then divides by zero
   */
  public AutonomousSystem where(Map<Symbol, Expr> values) {
    return new AutonomousSystem(
        state, rates.stream().map(rate -> rate.substitute(values)).toList());
  }
}
