package dev.wronski.solve.value.continuation;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.matrix.RealBalls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Continuation across junctions, at one precision: along each stretch by its own equation, and over
 * each impulse by its jump. The state at a junction is the one just before it.
 */
public final class Chain {
  private static final int ROUGH = 64;

  private final LinearStretches operators;
  private final Stretches stretches;
  private final Continuation first;
  private final Map<Integer, Continuation> continuations = new HashMap<>();
  private final List<Ball> junctions;

  public Chain(LinearStretches operators, Map<Symbol, Ball> parameters, int wanted, Budget budget) {
    this.operators = operators;
    this.stretches = operators.stretches();
    int start = stretches.indexOf(stretches.starts().get(0));
    first = new Continuation(operators.on(start), parameters, wanted, budget);
    continuations.put(start, first);
    junctions = stretches.junctions().stream().map(first::point).toList();
  }

  public int precision() {
    return first.precision();
  }

  public RealBalls field() {
    return first.field();
  }

  /** The value of an expression in the parameters. */
  public Ball number(Expr constant) {
    return first.number(constant);
  }

  /** A point of the axis. Equal balls from here stand for the same point. */
  public Ball point(Expr place) {
    return first.point(stretches.exact(place));
  }

  public List<Leg> legs(Ball from, Ball to) {
    return Leg.between(from, to, junctions);
  }

  public Continuation on(Leg leg) {
    return continuations.computeIfAbsent(
        leg.stretch(), key -> first.withOperator(operators.on(key)));
  }

  /** The matrix that takes the state at one ordinary point to the state at another. */
  public Matrix<Ball> transition(Ball from, Ball to) {
    List<Matrix<Ball>> parts = new ArrayList<>();
    for (Leg leg : legs(from, to)) {
      Matrix<Ball> smooth = on(leg).transition(leg.from(), leg.to());
      parts.add(
          leg.leadsRight()
              ? jump(leg.from(), 1).map(smooth::times).orElse(smooth)
              : jump(leg.to(), -1).map(jump -> jump.times(smooth)).orElse(smooth));
    }
    return parts.isEmpty()
        ? Matrix.identity(field(), operators.order() + 1)
        : Continuation.composition(parts);
  }

  /** The state just after a point, from the state at it. */
  public List<Ball> past(Ball point, List<Ball> state) {
    return jump(point, 1).map(jump -> jump.apply(state)).orElse(state);
  }

  private Optional<Matrix<Ball>> jump(Ball point, int direction) {
    int junction = junctions.indexOf(point);
    if (junction < 0 || !stretches.hasImpulseAt(stretches.junctions().get(junction))) {
      return Optional.empty();
    }
    List<List<Expr>> rows = operators.jump(stretches.junctions().get(junction), direction);
    int order = rows.size();
    return Optional.of(
        Matrix.of(
            field(),
            order + 1,
            order + 1,
            (i, j) -> i < order ? number(rows.get(i).get(j)) : Ball.of(j == order ? 1 : 0)));
  }

  /**
   * A step from a singular point towards another, no longer than 2^reach and short of any junction.
   */
  public SingularEnd leave(Expr point, BoundedExponents exponents, Ball towards, double reach) {
    Leg leg = legs(point(point), towards).get(0);
    double room =
        junctions.contains(leg.to()) ? leg.to().subtract(leg.from(), ROUGH).log2() - 1 : reach;
    return new SingularEnd(
        on(leg), stretches.exact(point), exponents, leg.to(), Math.min(reach, room));
  }
}
