package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.api.Internal;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.matrix.RealBalls;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.continuation.BoundedExponents;
import dev.wronski.solve.value.continuation.Chain;
import dev.wronski.solve.value.continuation.LinearStretches;
import dev.wronski.solve.value.continuation.Operator;
import dev.wronski.solve.value.continuation.Places;
import dev.wronski.solve.value.continuation.SingularEnd;
import dev.wronski.solve.value.continuation.SingularEnd.Branch;
import dev.wronski.solve.value.continuation.Stretches;
import dev.wronski.solve.value.continuation.UndecidedException;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The solutions of a real homogeneous linear equation, as enclosures of their jets (y, y', …).
 *
 * <p>The precision, in bits, is that of the work: cancellation can leave an entry with fewer, and
 * the caller then asks again with more. Every failure is a {@link DeadEndException}.
 */
public final class Flow {
  private static final int MOST_RETRIES = 3;

  private static final Symbol UNKNOWN = Symbol.of("the unknown");

  private final int order;
  private final Evidence evidence;

  /** The equation's stretches, as far as they reach from one point to another. */
  private final BiFunction<Expr, Expr, LinearStretches> stretches;

  private Flow(int order, Evidence evidence, BiFunction<Expr, Expr, LinearStretches> stretches) {
    this.order = order;
    this.evidence = evidence;
    this.stretches = stretches;
  }

  /** The flow of the equation's homogeneous part. */
  public static Flow of(LinearEquation equation, Symbol x) {
    if (!Switches.occurIn(new Tuple(equation.coefficients()), x)) {
      return between(equation, x, Rational.ZERO, Rational.ONE);
    }
    return new Flow(equation.order(), Evidence.TESTED, (from, to) -> split(equation, x, from, to));
  }

  /** The same for points between two ends. At a junction, a jet is the one just before it. */
  @Internal
  public static Flow between(LinearEquation equation, Symbol x, Expr lower, Expr upper) {
    LinearStretches whole = split(equation, x, lower, upper);
    return new Flow(equation.order(), whole.evidence(), (from, to) -> whole);
  }

  private static LinearStretches split(LinearEquation equation, Symbol x, Expr from, Expr to) {
    equation.coefficients().forEach(coefficient -> requireNumbers(coefficient, List.of(x)));
    Problem problem =
        new Problem(new Equation(equation.applyTo(UNKNOWN), Rational.ZERO), UNKNOWN, x, List.of());
    if (problem.order() != equation.order()) {
      throw new DeadEndException("the highest derivative cancels out of the equation");
    }
    try {
      return new LinearStretches(Stretches.of(problem, List.of(from, to), List.of()), Operator::of);
    } catch (LimitExceededException unlisted) {
      throw new DeadEndException(String.valueOf(unlisted.getMessage()));
    }
  }

  /** Proved for rational coefficients, and otherwise tested. */
  public Evidence evidence() {
    return evidence;
  }

  /** The matrix that takes the jet at one ordinary point to the jet at another, either way. */
  public Complex[][] transition(Expr from, Expr to, int precision) {
    requireNumbers(from, List.of());
    requireNumbers(to, List.of());
    if (Places.coincide(from, to)) {
      return jets(Matrix.identity(new RealBalls(precision), order), order);
    }
    LinearStretches operators = stretches.apply(from, to);
    operators.at(from).requireOrdinary(from);
    operators.at(to).requireOrdinary(to);
    return jets(
        attempt(
            operators, precision, along -> along.transition(along.point(from), along.point(to))),
        order);
  }

  /**
   * A basis of the solutions that stay bounded at a regular singular end, one in each column, as
   * their jets at an ordinary point. The basis is the same for all such points on one side of the
   * end, and for every precision.
   */
  public Complex[][] boundedSolutions(Expr singularEnd, Expr to, int precision) {
    requireNumbers(singularEnd, List.of());
    requireNumbers(to, List.of());
    LinearStretches operators = stretches.apply(singularEnd, to);
    operators.at(to).requireOrdinary(to);

    Matrix<Ball> states =
        attempt(
            operators,
            precision,
            along -> {
              BoundedExponents exponents =
                  operators
                      .exponentsAt(singularEnd)
                      .orElseGet(() -> BoundedExponents.at(singularEnd, operators.at(singularEnd)));
              Ball target = along.point(to);
              SingularEnd end =
                  along.leave(singularEnd, exponents, target, Double.POSITIVE_INFINITY);
              List<Branch> basis = end.basis(0);
              Matrix<Ball> start =
                  Matrix.of(
                      along.field(),
                      order + 1,
                      basis.size(),
                      (i, j) -> basis.get(j).state().get(i));
              return along.transition(end.exit(), target).times(start);
            });
    return jets(states, states.width());
  }

  private static void requireNumbers(Expr expression, List<Symbol> allowed) {
    for (Symbol symbol : expression.symbols()) {
      if (!allowed.contains(symbol)) {
        throw new DeadEndException("a number is needed in place of " + symbol);
      }
    }
  }

  private static Matrix<Ball> attempt(
      LinearStretches operators, int precision, Function<Chain, Matrix<Ball>> task) {
    Budget budget = new Budget(Digits.WORK);
    for (int retry = 0; ; retry++) {
      try {
        int bits = Math.max(precision, 32) + 128 * retry * retry;
        return task.apply(new Chain(operators, Map.of(), bits, budget));
      } catch (UndecidedException | IndeterminateException unclear) {
        if (retry == MOST_RETRIES) {
          throw new DeadEndException(String.valueOf(unclear.getMessage()));
        }
      } catch (NotRealException complex) {
        throw new DeadEndException("a coefficient or a point is not real");
      } catch (LimitExceededException beyond) {
        throw new DeadEndException(String.valueOf(beyond.getMessage()));
      }
    }
  }

  private Complex[][] jets(Matrix<Ball> states, int columns) {
    return states.rows().stream()
        .limit(order)
        .map(row -> row.stream().limit(columns).map(Complex::of).toArray(Complex[]::new))
        .toArray(Complex[][]::new);
  }
}
