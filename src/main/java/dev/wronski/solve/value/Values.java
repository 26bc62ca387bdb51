package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.series.Centre;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Signpost;
import dev.wronski.solve.Solver;
import dev.wronski.solve.value.Digits.Enclosure;
import dev.wronski.solve.value.continuation.Places;
import dev.wronski.solve.value.continuation.UndecidedException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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
    return Digits.reported(
        digits,
        "value",
        () -> {
          Expr at = point.canonical();
          if (!at.symbols().isEmpty()) {
            throw new UnsuitableException("The point must be a number, such as 2, 0.5 or pi/2.");
          }
          Optional<Sentence> outside = problem.range().objection(Centre.at(problem.variable(), at));
          if (outside.isPresent()) {
            throw new UnsuitableException(Notation.TEXT.print(outside.get()));
          }
          return FormulaValue.isNeeded(problem)
              ? FormulaValue.at(problem, at, digits, solver)
              : continuedIfPossible(problem, at, digits, solver);
        });
  }

  private static Approximation continuedIfPossible(
      Problem problem, Expr point, int digits, Solver solver) {
    try {
      return continued(problem, point, digits, solver);
    } catch (DeadEndException stopped) {
      if (FormulaValue.mayStandIn(problem, point)) {
        return FormulaValue.at(problem, point, digits, solver);
      }
      throw Signpost.in(problem).equals(Optional.of(Signpost.SUM))
          ? new DeadEndException(
              stopped.getMessage()
                  + ". A sum counts as singular where it converges as slowly as a Fourier series;"
                  + " put its first terms in its place")
          : stopped;
    }
  }

  private static Approximation continued(Problem problem, Expr point, int digits, Solver solver) {
    EnclosedSolution solution =
        EnclosedSolution.of(problem, List.of(point), new Budget(Digits.WORK));
    if (solution.evidence() != Evidence.PROVED && digits > SCOUTING_BITS) {
      scout(solution, point);
    }
    int depth = Digits.depth(solution.evidence());
    boolean mayJump = solution.stretches().movesUnknownAt(point);
    Approximation before =
        Digits.of(
            digits,
            depth,
            precision -> solution.at(point, precision),
            () -> isZero(problem, point, -1, solver));
    return mayJump
        ? Digits.ofBothSides(
            problem.unknown() + " jumps at " + problem.variable() + " = " + Places.of(point),
            before,
            Digits.of(
                digits,
                depth,
                precision -> solution.after(point, precision),
                () -> isZero(problem, point, 1, solver)))
        : before;
  }

  /** Meets a singular point on the way while that is still cheap. */
  private static Optional<Enclosure> scout(EnclosedSolution solution, Expr point) {
    try {
      return Optional.of(solution.at(point, SCOUTING_BITS));
    } catch (UndecidedException | IndeterminateException needsMore) {
      return Optional.empty();
    }
  }

  private static boolean isZero(Problem problem, Expr point, int side, Solver solver) {
    boolean prescribed =
        side < 0
            && LinearCondition.of(problem).stream()
                .filter(condition -> condition.constant().isZero() && condition.terms().size() == 1)
                .map(condition -> condition.terms().get(0))
                .anyMatch(
                    term ->
                        term.derivative() == 0
                            && !term.coefficient().isZero()
                            && Places.coincide(term.point(), point));
    try {
      return prescribed
          || (solver.solve(problem, Optional.empty()) instanceof Outcome.Solved solved
              && solved.evidence() == Evidence.PROVED
              && solved.solutions().size() == 1
              && solved.solutions().get(0).isExplicitFor(problem.unknown())
              && NormalForm.provesZero(
                  FormulaValue.beside(
                      solved.solutions().get(0).right(), problem.variable(), point, side)));
    } catch (UndefinedException | LimitExceededException undefined) {
      return false;
    }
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
      EnclosedSolution solution = EnclosedSolution.of(problem, reach, budget);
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
      String advice = String.valueOf(unsuitable.getMessage());
      throw new DeadEndException(
          Character.toLowerCase(advice.charAt(0)) + advice.substring(1, advice.length() - 1));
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
