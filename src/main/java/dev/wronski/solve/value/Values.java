package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.api.Internal;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Solver;
import dev.wronski.solve.value.continuation.UndecidedException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Values of the solution of an initial value problem or a linear boundary value problem. */
public final class Values {
  private static final int SCOUTING_BITS = 64;
  private static final int MOST_TABLE_BITS = 4096;
  private static final int TABLE_ACCURACY = 40;

  private Values() {}

  /**
   * The value at a point, with every digit right.
   *
   * @param solver asked for a closed form only to decide whether a tiny value is exactly zero, or
   *     if the equation has the unknown under an integral
   */
  public static Approximation at(Problem problem, Expr point, int digits, Solver solver) {
    return new PointValues(
            problem.general(), point, digits, () -> solver.solve(problem, Optional.empty()))
        .of(problem.unknown());
  }

  /**
   * The value of each unknown at a point, in their order.
   *
   * @param closedForm solves the problem. It is asked as a scalar equation's solver is, and for a
   *     system that does not determine its highest derivatives
   */
  @Internal
  public static Map<Symbol, Approximation> at(
      GeneralProblem problem, Expr point, int digits, Supplier<Outcome> closedForm) {
    return SystemValues.at(problem, point, digits, closedForm).results();
  }

  /**
   * The solution at finite points in any order, for a plot. An entry is right to about twelve
   * digits of the largest of it and its neighbours, or is NaN, as it is past a singular point.
   *
   * @throws DeadEndException if no point has a value; the message is a clause
   */
  public static double[] table(Problem problem, double[] points) {
    double[] table = new double[points.length];
    Arrays.fill(table, Double.NaN);
    try {
      Budget budget = new Budget(Digits.WORK / 10);
      List<Expr> reach =
          Stream.of(finite(points).min(), finite(points).max())
              .flatMapToDouble(OptionalDouble::stream)
              .<Expr>mapToObj(end -> Rational.of(new BigDecimal(end)))
              .toList();
      EnclosedSolution solution = EnclosedSolution.of(problem.general(), reach, budget);
      double origin =
          new Evaluator(budget).value(solution.origin(), SCOUTING_BITS).re().doubleValue();
      List<RuntimeException> failures = new ArrayList<>();
      for (boolean right : List.of(true, false)) {
        List<Integer> side =
            IntStream.range(0, points.length)
                .filter(k -> Double.isFinite(points[k]) && (points[k] >= origin) == right)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> Math.abs(points[k] - origin)))
                .toList();
        fill(table, points, side, solution).ifPresent(failures::add);
      }
      if (!failures.isEmpty() && Arrays.stream(table).allMatch(Double::isNaN)) {
        throw new DeadEndException(String.valueOf(failures.get(0).getMessage()));
      }
      return table;
    } catch (UnsuitableException unsuitable) {
      throw new DeadEndException(unsuitable.clause());
    } catch (NotRealException | IndeterminateException | UndefinedException undefined) {
      throw new DeadEndException("the problem is not real and defined");
    } catch (LimitExceededException beyond) {
      throw new DeadEndException(String.valueOf(beyond.getMessage()));
    }
  }

  private static DoubleStream finite(double[] points) {
    return Arrays.stream(points).filter(Double::isFinite);
  }

  /** Fills the entries of one side, and gives the failure that ended it early, if one did. */
  private static Optional<RuntimeException> fill(
      double[] table, double[] points, List<Integer> side, EnclosedSolution solution) {
    List<Ball> targets = side.stream().map(k -> Ball.exactly(points[k])).toList();
    Optional<RuntimeException> failure = Optional.empty();
    boolean settled = side.isEmpty();
    for (int bits = SCOUTING_BITS; !settled && bits <= MOST_TABLE_BITS; bits *= 2) {
      List<Ball> values = new ArrayList<>();
      failure = Optional.empty();
      settled = true;
      try {
        solution.along(targets, bits, values::add);
      } catch (DeadEndException | LimitExceededException stopped) {
        failure = Optional.of(stopped);
      } catch (UndecidedException | IndeterminateException needsMore) {
        failure = Optional.of(needsMore);
        settled = bits >= Digits.depth(solution.evidence());
      }
      for (int k = 0; k < values.size(); k++) {
        if (isAccurate(values, k)) {
          table[side.get(k)] = values.get(k).containsZero() ? 0 : values.get(k).doubleValue();
        } else {
          settled &= failure.filter(LimitExceededException.class::isInstance).isPresent();
        }
      }
    }
    return failure;
  }

  private static boolean isAccurate(List<Ball> values, int k) {
    Ball error = values.get(k).error().scaleByPowerOfTwo(TABLE_ACCURACY);
    return error.isExactZero()
        || values.subList(Math.max(0, k - 1), Math.min(values.size(), k + 2)).stream()
            .anyMatch(near -> !near.containsZero() && near.magnitude() > error.magnitude());
  }
}
