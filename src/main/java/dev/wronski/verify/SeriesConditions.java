package dev.wronski.verify;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.LogSeries;
import dev.wronski.algebra.series.Scalars;
import dev.wronski.algebra.series.Shape;
import dev.wronski.api.Internal;
import dev.wronski.problem.Condition;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Problem;
import dev.wronski.verify.series.SeriesConstants;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What a problem's conditions ask of a series about their point. */
public final class SeriesConditions {
  private SeriesConditions() {}

  /** The points of which the conditions speak. */
  public static List<Centre> points(Problem problem) {
    return points(problem.general());
  }

  @Internal
  public static List<Centre> points(GeneralProblem problem) {
    return problem.conditionValues().stream()
        .map(value -> Centre.at(problem.variable(), value.point()))
        .distinct()
        .toList();
  }

  /** Whether every condition speaks only of the centre. */
  public static boolean areAt(Problem problem, Centre centre) {
    return areAt(problem.general(), centre);
  }

  @Internal
  public static boolean areAt(GeneralProblem problem, Centre centre) {
    Optional<Expr> point = centre.point();
    return problem.conditionValues().stream()
        .allMatch(
            value ->
                point.isPresent()
                    && Simplifier.isZero(value.point().canonical().minus(point.get())));
  }

  /** How many terms of a series with this exponent bear on the conditions. */
  public static int termsNeeded(Problem problem, Expr exponent) {
    return termsNeeded(problem.general(), exponent);
  }

  @Internal
  public static int termsNeeded(GeneralProblem problem, Expr exponent) {
    int highest =
        problem.conditionValues().stream()
            .mapToInt(value -> value.function().primes())
            .max()
            .orElse(0);
    return highest + 1 - SeriesConstants.ceiling(exponent);
  }

  /**
   * The constants that vanish exactly if the series meets the condition: the coefficient of each
   * term that has no limit at the centre, and the difference of the condition's sides.
   */
  public static List<Expr> demands(Condition condition, LogSeries<Expr> y, Centre centre) {
    return demands(condition, unknown -> y, y.scalars(), centre);
  }

  /** The same with a series for each unknown. */
  @Internal
  public static List<Expr> demands(
      Condition condition,
      Function<Symbol, LogSeries<Expr>> unknowns,
      Scalars<Expr> scalars,
      Centre centre) {
    List<Expr> demands = new ArrayList<>();
    Map<Expr, Expr> limits = new HashMap<>();
    for (Condition.Value value : condition.values()) {
      LogSeries<Expr> derivative = unknowns.apply(value.function().withPrimes(0));
      for (int k = 0; k < value.function().primes(); k++) {
        derivative = derivative.derivative(centre);
      }
      derivative
          .parts()
          .forEach(
              (shape, series) -> {
                boolean mayOscillate = condition.bounded() && shape.log() == 0;
                int last =
                    shape.equals(Shape.PLAIN) || mayOscillate
                        ? SeriesConstants.ceiling(shape.exponent().negate()) - 1
                        : -SeriesConstants.ceiling(shape.exponent());
                for (int power = series.start(); power <= last; power++) {
                  demands.add(series.coefficient(power));
                }
              });
      limits.put(value.expression(), derivative.part(Shape.PLAIN).coefficient(0));
    }
    if (!condition.bounded()) {
      demands.add(scalars.of(condition.equation().difference().substituteAsGiven(limits)));
    }
    return demands;
  }
}
