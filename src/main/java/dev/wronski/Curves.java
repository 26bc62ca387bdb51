package dev.wronski;

import dev.wronski.Graphs.Span;
import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import dev.wronski.plot.Plot;
import dev.wronski.plot.Plot.Curve;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.Values;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Samples formulas and computed solutions of one problem. */
record Curves(Problem problem, Symbol x) {
  private static final int PRECISION = 256;

  /** A formula's curve; with constants, its curves for a few values of them. */
  Stream<Curve> members(Expr formula, Span span) {
    List<Symbol> constants =
        formula.symbols().stream().filter(symbol -> !symbol.equals(x)).toList();
    Stream<Map<Symbol, Expr>> choices =
        constants.isEmpty()
            ? Stream.of(Map.of())
            : constants.size() == 1
                ? IntStream.rangeClosed(-1, 2)
                    .mapToObj(value -> Map.of(constants.get(0), Rational.of(value)))
                : constants.stream()
                    .map(
                        one ->
                            constants.stream()
                                .collect(
                                    Collectors.toMap(
                                        constant -> constant,
                                        constant -> Rational.of(constant.equals(one) ? 1 : 0))));
    return choices
        .map(
            choice ->
                new Curve(
                    constants.stream()
                            .map(
                                constant ->
                                    constant.name()
                                        + " = "
                                        + Notation.TEXT.print(constant.substitute(choice))
                                        + " in ")
                            .collect(Collectors.joining())
                            .replaceAll(" in (?!$)", ", ")
                        + Notation.TEXT.print(new Equation(problem.unknown(), formula)),
                    points(formula.substituteAsGiven(choice), span),
                    true))
        .filter(curve -> curve.points().stream().anyMatch(point -> Double.isFinite(point.y())));
  }

  Curve computed(Span span) {
    if (problem.conditions().isEmpty()) {
      throw new IllegalArgumentException(
          "there is no formula for " + problem.unknown().name() + ", so give conditions");
    }
    try {
      List<Rational> places = span.places();
      return new Curve(
          "the solution, computed",
          points(
              places,
              Values.table(problem, places.stream().mapToDouble(Rational::doubleValue).toArray())),
          true);
    } catch (DeadEndException stuck) {
      throw new IllegalArgumentException(stuck.getMessage(), stuck);
    }
  }

  List<Plot.Point> points(Expr formula, Span span) {
    List<Rational> places = span.places();
    return points(places, places.stream().mapToDouble(place -> height(formula, place)).toArray());
  }

  static List<Plot.Point> points(List<Rational> places, double[] heights) {
    return IntStream.range(0, heights.length)
        .mapToObj(k -> new Plot.Point(places.get(k).doubleValue(), heights[k]))
        .toList();
  }

  /** In ball arithmetic, so that cancellation leaves a gap and not a false curve. */
  double height(Expr formula, Rational place) {
    try {
      Complex value =
          new Evaluator(new Budget(10_000_000))
              .at(
                  Map.of(x, Series.constant(Complex.of(place, PRECISION))),
                  1,
                  PRECISION,
                  node -> false)
              .of(formula)
              .value();
      boolean sure = value.re().accurateBits() > 20 || value.re().magnitude() < -PRECISION / 2;
      return sure && value.im().containsZero() ? value.re().doubleValue() : Double.NaN;
    } catch (NotRealException | IndeterminateException | ArithmeticException undefined) {
      return Double.NaN;
    }
  }
}
