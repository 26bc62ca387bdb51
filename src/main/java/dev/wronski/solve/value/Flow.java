package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.matrix.RealBalls;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.continuation.BoundedExponents;
import dev.wronski.solve.value.continuation.Continuation;
import dev.wronski.solve.value.continuation.Operator;
import dev.wronski.solve.value.continuation.Places;
import dev.wronski.solve.value.continuation.SingularEnd;
import dev.wronski.solve.value.continuation.SingularEnd.Branch;
import dev.wronski.solve.value.continuation.UndecidedException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The solutions of a real homogeneous linear equation, as enclosures of their jets (y, y', …).
 *
 * <p>The precision, in bits, is that of the work: cancellation can leave an entry with fewer, and
 * the caller then asks again with more. Every failure is a {@link DeadEndException}.
 */
public final class Flow {
  private static final int MOST_RETRIES = 3;

  private final Operator operator;

  private Flow(Operator operator) {
    this.operator = operator;
  }

  /** The flow of the equation's homogeneous part. */
  public static Flow of(LinearEquation equation, Symbol x) {
    equation.coefficients().forEach(coefficient -> requireNumbers(coefficient, List.of(x)));
    return new Flow(Operator.of(new LinearEquation(equation.coefficients(), Rational.ZERO), x));
  }

  /** Proved for rational coefficients, and otherwise tested. */
  public Evidence evidence() {
    return operator.evidence();
  }

  /** The matrix that takes the jet at one ordinary point to the jet at another, either way. */
  public Complex[][] transition(Expr from, Expr to, int precision) {
    requireNumbers(from, List.of());
    requireNumbers(to, List.of());
    if (Places.coincide(from, to)) {
      return jets(Matrix.identity(new RealBalls(precision), operator.order()), operator.order());
    }
    operator.requireOrdinary(from);
    operator.requireOrdinary(to);
    return jets(
        attempt(precision, along -> along.transition(along.point(from), along.point(to))),
        operator.order());
  }

  /**
   * A basis of the solutions that stay bounded at a regular singular end, one in each column, as
   * their jets at an ordinary point. The basis is the same for all such points on one side of the
   * end, and for every precision.
   */
  public Complex[][] boundedSolutions(Expr singularEnd, Expr to, int precision) {
    requireNumbers(singularEnd, List.of());
    requireNumbers(to, List.of());
    operator.requireOrdinary(to);

    Matrix<Ball> states =
        attempt(
            precision,
            along -> {
              BoundedExponents exponents = BoundedExponents.at(singularEnd, operator);
              Ball target = along.point(to);
              SingularEnd end =
                  new SingularEnd(along, singularEnd, exponents, target, Double.POSITIVE_INFINITY);
              List<Branch> basis = end.basis(0);
              Matrix<Ball> start =
                  Matrix.of(
                      along.field(),
                      operator.order() + 1,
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

  private Matrix<Ball> attempt(int precision, Function<Continuation, Matrix<Ball>> task) {
    Budget budget = new Budget(Digits.WORK);
    for (int retry = 0; ; retry++) {
      try {
        int bits = Math.max(precision, 32) + 128 * retry * retry;
        return task.apply(new Continuation(operator, Map.of(), bits, budget));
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
        .limit(operator.order())
        .map(row -> row.stream().limit(columns).map(Complex::of).toArray(Complex[]::new))
        .toArray(Complex[][]::new);
  }
}
