package dev.wronski.picture.flow;

import static dev.wronski.picture.flow.PlaneVectors.difference;
import static dev.wronski.picture.flow.PlaneVectors.moved;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.plot.Canvas;
import dev.wronski.plot.Plot.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The curves on which a formula in two coordinates is zero, by marching squares. Each factor is
 * traced by itself, so that curves cross cleanly and a squared factor is not missed.
 */
public final class ZeroCurves {
  private static final double CELL = 5;

  /** The lattice is shifted, so that no line such as x = 0 runs through its nodes. */
  private static final double SHIFT = -0.618 * CELL;

  private static final int BISECTIONS = 9;

  private final Rates formula;
  private final Canvas canvas;
  private final double[][] values;

  /** The zero on each edge that has one, and the edges to which the curve goes on from there. */
  private final Map<Edge, Optional<Point>> zeros = new HashMap<>();

  private final Map<Edge, List<Edge>> links = new LinkedHashMap<>();

  /** The edge from a node to the next one on the right, or else above. */
  private record Edge(int column, int row, boolean isLevel) {}

  private ZeroCurves(Rates formula, Canvas canvas) {
    this.formula = formula;
    this.canvas = canvas;
    this.values = new double[(int) (canvas.width() / CELL) + 3][(int) (canvas.height() / CELL) + 3];
    for (int column = 0; column < values.length; column++) {
      for (int row = 0; row < values[0].length; row++) {
        values[column][row] = value(node(column, row));
      }
    }
  }

  /** The curves as lists of places. A change of sign across a pole or a jump is no zero. */
  public static List<List<Point>> of(Expr formula, List<Symbol> coordinates, Canvas canvas) {
    return Simplifier.factor(formula).factors().stream()
        .filter(factor -> !(factor.exponent() instanceof Rational power && power.signum() < 0))
        .map(factor -> factor.exponent() instanceof Rational ? factor.base() : factor)
        .map(factor -> factor.is(Function.ABS) ? factor.parts().get(0) : factor)
        .filter(factor -> !factor.symbols().isEmpty())
        .flatMap(
            factor ->
                new ZeroCurves(new Rates(List.of(factor), coordinates), canvas).curves().stream())
        .toList();
  }

  private List<List<Point>> curves() {
    for (int column = 0; column + 1 < values.length; column++) {
      for (int row = 0; row + 1 < values[0].length; row++) {
        link(column, row);
      }
    }
    List<List<Point>> curves = new ArrayList<>();
    // Curves with ends are walked first, from an end. What is left is closed.
    for (int neighbours = 1; neighbours <= 2; neighbours++) {
      for (Map.Entry<Edge, List<Edge>> start : links.entrySet()) {
        if (start.getValue().size() == neighbours) {
          curves.add(canvas.places(walk(start.getKey())));
        }
      }
    }
    return curves;
  }

  private void link(int column, int row) {
    boolean sign = values[column][row] > 0;
    if (sign == (values[column + 1][row] > 0)
        && sign == (values[column][row + 1] > 0)
        && sign == (values[column + 1][row + 1] > 0)) {
      return;
    }
    List<Edge> crossed =
        Stream.of(
                new Edge(column, row, true),
                new Edge(column + 1, row, false),
                new Edge(column, row + 1, true),
                new Edge(column, row, false))
            .filter(edge -> zeros.computeIfAbsent(edge, this::zero).isPresent())
            .toList();
    for (int k = 0; k + 1 < crossed.size(); k += 2) {
      neighbours(crossed.get(k)).add(crossed.get(k + 1));
      neighbours(crossed.get(k + 1)).add(crossed.get(k));
    }
  }

  private List<Edge> neighbours(Edge edge) {
    return links.computeIfAbsent(edge, none -> new ArrayList<>());
  }

  /** Follows the links from an edge, and uses them up. */
  private List<Point> walk(Edge start) {
    List<Edge> edges = new ArrayList<>(List.of(start));
    for (Edge at = start; !neighbours(at).isEmpty(); at = edges.get(edges.size() - 1)) {
      Edge next = neighbours(at).remove(0);
      neighbours(next).remove(at);
      edges.add(next);
    }
    return edges.stream()
        .flatMap(edge -> zeros.computeIfAbsent(edge, this::zero).stream())
        .toList();
  }

  private Optional<Point> zero(Edge edge) {
    int column = edge.column() + (edge.isLevel() ? 1 : 0);
    int row = edge.row() + (edge.isLevel() ? 0 : 1);
    double first = values[edge.column()][edge.row()];
    double second = values[column][row];
    if ((first > 0) == (second > 0) || !Double.isFinite(first - second)) {
      return Optional.empty();
    }
    Point from = node(edge.column(), edge.row());
    Point along = difference(node(column, row), from);
    double share = 0.5;
    for (int k = 0; k < BISECTIONS; k++) {
      share += ((value(moved(from, share, along)) > 0) == (first > 0) ? 0.25 : -0.25) / (1 << k);
    }
    return Optional.of(moved(from, share, along))
        .filter(at -> Math.abs(value(at)) < Math.abs(first - second) / 8);
  }

  private static Point node(int column, int row) {
    return new Point(SHIFT + CELL * column, SHIFT / 2 + CELL * row);
  }

  private double value(Point pixel) {
    Point place = canvas.place(pixel);
    return formula.at(place.x(), place.y())[0];
  }
}
