package dev.wronski.verify.linear;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import dev.wronski.numeric.matrix.BallEchelon;
import dev.wronski.numeric.matrix.ComplexBalls;
import dev.wronski.problem.Interval;
import dev.wronski.verify.sampling.Point;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The dimension of the space that some functions span on a range, from their values at many points.
 * A pivot that excludes zero proves a lower bound. A shortfall is confirmed at high precision, and
 * so is tested. Every other letter is taken as positive.
 */
public record Span(Symbol x, Interval range) {
  private static final long STEPS = 30_000_000;
  private static final List<Integer> PRECISIONS = List.of(192, 768);
  private static final int SPARE_POINTS = 12;
  private static final int MOST_POINTS = 200;

  /** What is left after elimination counts as zero only below 2 to this power. */
  private static final int NEGLIGIBLE = -160;

  /** How far from 0, or from the only end, the points lie in turn. */
  private static final List<Integer> REACHES = List.of(1, 3, 12);

  /** Empty if the functions cannot be evaluated well enough. */
  public Optional<Integer> dimension(List<Expr> functions) {
    if (functions.isEmpty()) {
      return Optional.of(0);
    }
    Evaluator evaluator = new Evaluator(new Budget(STEPS));
    Optional<Integer> dimension = Optional.empty();
    for (int precision : PRECISIONS) {
      List<List<Complex>> rows =
          IntStream.range(0, MOST_POINTS)
              .boxed()
              .flatMap(round -> values(functions, round, evaluator, precision).stream())
              .limit((long) functions.size() + SPARE_POINTS)
              .toList();
      if (rows.size() < functions.size() + SPARE_POINTS) {
        return Optional.empty();
      }
      BallEchelon echelon =
          new BallEchelon(
              Matrix.ofRows(new ComplexBalls(precision), rows),
              functions.size(),
              Complex::accurateBits,
              products -> {});
      if (echelon.rank() == functions.size()) {
        return Optional.of(functions.size());
      }
      boolean isSharp =
          IntStream.range(0, functions.size())
              .boxed()
              .flatMap(column -> echelon.leftovers(column).stream())
              .allMatch(left -> left.isExactZero() || left.magnitude() < NEGLIGIBLE);
      dimension = Optional.of(echelon.rank()).filter(any -> isSharp);
    }
    return dimension;
  }

  /** Whether a function is zero throughout the range. */
  public boolean vanishes(Expr function) {
    return dimension(List.of(function)).equals(Optional.of(0));
  }

  private Optional<List<Complex>> values(
      List<Expr> functions, int round, Evaluator evaluator, int precision) {
    SplittableRandom fixed = new SplittableRandom(0);
    Map<Symbol, Rational> point = new HashMap<>();
    new Tuple(List.of(new Tuple(functions), new Tuple(range.ends())))
        .symbols()
        .forEach(letter -> point.put(letter, Point.exact(fixed.nextDouble(0.3, 2.5))));
    point.put(x, Point.exact(place(round, point)));
    Map<Expr, Series> balls = new HashMap<>();
    point.forEach(
        (letter, value) -> balls.put(letter, Series.constant(Complex.of(value, precision))));
    try {
      Evaluation at = evaluator.at(balls, 1, precision, node -> false);
      return Optional.of(functions.stream().map(function -> at.of(function).value()).toList());
    } catch (IndeterminateException | NotRealException unusable) {
      return Optional.empty();
    }
  }

  private double place(int round, Map<Symbol, Rational> letters) {
    double share = new SplittableRandom(round).nextDouble(0.02, 0.98);
    double reach = share * REACHES.get(round % REACHES.size());
    Optional<Double> from = range.from().map(end -> Signs.roughly(end.substitute(letters)));
    Optional<Double> to = range.to().map(end -> Signs.roughly(end.substitute(letters)));
    if (from.isPresent()) {
      return from.get() + to.map(end -> (end - from.get()) * share).orElse(reach);
    }
    return to.map(end -> end - reach).orElse(round % 2 == 0 ? reach : -reach);
  }
}
