package dev.wronski.solve.value;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.continuation.BoundedExponents;
import dev.wronski.solve.value.continuation.Chain;
import dev.wronski.solve.value.continuation.Continuation;
import dev.wronski.solve.value.continuation.Leg;
import dev.wronski.solve.value.continuation.Path;
import dev.wronski.solve.value.continuation.Places;
import dev.wronski.solve.value.continuation.SingularEnd;
import dev.wronski.solve.value.continuation.SingularEnd.Branch;
import dev.wronski.solve.value.continuation.UndecidedException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The solutions of a Sturm-Liouville equation for one λ, with their zeros counted. By Sturm's
 * oscillation theorem that tells how many eigenvalues are below λ.
 */
final class Shooting {
  private static final int ROUGH = 48;
  private static final int MOST_HALVINGS = 400;

  /** The solutions meet a little off the middle, where eigenfunctions like to vanish. */
  private static final double MEETING = -1.1;

  private final SturmLiouville problem;
  private final Chain along;
  private final int precision;

  /**
   * What one λ shows.
   *
   * @param below how many eigenvalues are below it
   * @param mismatch an analytic function of λ that vanishes at the eigenvalues
   */
  record Shot(int below, Ball mismatch) {}

  /** A solution's jet at the end of its way, and the zeros that it has passed. */
  private record Arrival(Ball y, Ball slope, int zeros) {}

  Shooting(SturmLiouville problem, Chain along) {
    this.problem = problem;
    this.along = along;
    this.precision = along.precision();
  }

  Shot shot() {
    return problem.periodicSign() == 0 ? separated() : periodic();
  }

  /**
   * With u from the left and v from the right, Prüfer's angles at the meeting point differ by kπ at
   * the k-th eigenvalue. So the count is the zeros of both, and one more if u'/u is below v'/v.
   */
  private Shot separated() {
    Path whole = new Path(along.point(problem.left()), along.point(problem.right()));
    Ball middle = whole.ahead(whole.remaining() + MEETING);
    Arrival u = from(problem.left(), middle);
    Arrival v = from(problem.right(), middle);
    Ball wronskian =
        u.slope.multiply(v.y, precision).subtract(u.y.multiply(v.slope, precision), precision);
    if (wronskian.isExactZero()) {
      return new Shot(u.zeros + v.zeros, wronskian);
    }
    boolean past = sign(wronskian) * sign(u.y) * sign(v.y) < 0;
    return new Shot(u.zeros + v.zeros + (past ? 1 : 0), wronskian);
  }

  /**
   * Each gap of Hill's equation holds one Dirichlet eigenvalue, so the count is that of those or
   * one more. Its parity changes where the trace of the monodromy passes ±2.
   */
  private Shot periodic() {
    List<Matrix<Ball>> cells = cells(along.point(problem.left()), along.point(problem.right()));
    Matrix<Ball> m = Continuation.composition(cells);
    Ball determinant =
        along
            .field()
            .minusProduct(m.get(0, 0).multiply(m.get(1, 1), precision), m.get(0, 1), m.get(1, 0));
    if (!determinant.contains(Rational.ONE)) {
      throw new UnsuitableException(
          "With periodic conditions, p in (p y')' must have the same value at both ends.");
    }
    int dirichlet = walk(cells, List.of(Ball.ZERO, Ball.ONE, Ball.ZERO), 1).zeros;
    Ball trace = m.get(0, 0).add(m.get(1, 1), precision);
    Ball excess =
        (problem.periodicSign() > 0 ? trace : trace.negate()).subtract(Ball.of(2), precision);
    boolean odd = sign(excess) * problem.periodicSign() < 0;
    return new Shot(dirichlet % 2 == (odd ? 1 : 0) ? dirichlet : dirichlet + 1, excess);
  }

  private Arrival from(Expr end, Ball to) {
    LinearCondition condition = problem.conditionAt(end);
    Ball alpha = along.number(condition.coefficient(0, end));
    Ball beta = along.number(condition.coefficient(1, end));
    if (problem.exponentsAt(end).isPresent()) {
      return fromSingular(end, alpha, beta, to);
    }
    Ball start = along.point(end);
    int direction = to.subtract(start, ROUGH).certainSign();
    int first = beta.isExactZero() ? -sign(alpha) * direction : sign(beta);
    return walk(cells(start, to), List.of(beta, alpha.negate(), Ball.ZERO), first);
  }

  /** The first step is shortened until the solution has no zero on it. */
  private Arrival fromSingular(Expr point, Ball alpha, Ball beta, Ball to) {
    BoundedExponents exponents = problem.exponentsAt(point).orElseThrow();
    int derivative = LinearCondition.highestDerivative(problem.conditions(), point);
    double reach = to.subtract(along.point(point), ROUGH).log2() - 1;
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      SingularEnd end = along.leave(point, exponents, to, reach);
      List<Branch> fitting =
          end.basis(derivative).stream().filter(branch -> meets(branch, alpha, beta)).toList();
      if (fitting.size() != 1) {
        throw new DeadEndException(
            "the condition at the singular end "
                + Places.of(point)
                + " does not single out one Frobenius solution");
      } else if (fitting.get(0).keepsItsSign()) {
        return walk(cells(end.exit(), to), fitting.get(0).state(), 1);
      }
      reach = end.reach() - 1;
    }
    throw new UndecidedException("the zeros near a singular end could not be counted");
  }

  private boolean meets(Branch branch, Ball alpha, Ball beta) {
    List<Ball> limits = branch.limits();
    return Stream.concat(
            branch.logarithms().stream(),
            Stream.of(
                limits.get(0).multiply(alpha, precision),
                limits.get(limits.size() - 1).multiply(beta, precision)))
        .allMatch(Ball::isExactZero);
  }

  private Arrival walk(List<Matrix<Ball>> cells, List<Ball> start, int firstSign) {
    List<List<Ball>> states = new ArrayList<>();
    carry(cells, start, states);
    int zeros = 0;
    int last = firstSign;
    for (List<Ball> state : states) {
      zeros += sign(state.get(0)) == last ? 0 : 1;
      last = sign(state.get(0));
    }
    List<Ball> end = states.get(states.size() - 1);
    return new Arrival(end.get(0), end.get(1), zeros);
  }

  /**
   * Lists the state after each cell, each reached by few products, and gives their whole matrix.
   */
  private Matrix<Ball> carry(List<Matrix<Ball>> cells, List<Ball> start, List<List<Ball>> states) {
    int half = cells.size() / 2;
    if (half == 0) {
      states.add(cells.get(0).apply(start));
      return cells.get(0);
    }
    Matrix<Ball> first = carry(cells.subList(0, half), start, states);
    return carry(cells.subList(half, cells.size()), first.apply(start), states).times(first);
  }

  /**
   * The transition matrices of intervals on none of which a solution has two zeros. Each ends at or
   * before the next junction, where no zero is gained or lost.
   */
  private List<Matrix<Ball>> cells(Ball from, Ball to) {
    List<Matrix<Ball>> cells = new ArrayList<>();
    for (Leg leg : along.legs(from, to)) {
      Path path = new Path(leg.from(), leg.to());
      double reach = path.remaining();
      while (!path.isFinished()) {
        reach = disconjugateReach(along.on(leg), path, Math.min(reach + 1, path.remaining()));
        Ball next = path.ahead(reach);
        cells.add(along.transition(path.position(), next));
        path.moveTo(next);
      }
    }
    return cells;
  }

  private double disconjugateReach(Continuation stretch, Path path, double longest) {
    double reach = longest;
    for (int tries = 0; !isDisconjugate(stretch, path.stretch(reach)); tries++) {
      reach -= 0.5;
      if (path.stalls(reach, 32) || tries > MOST_HALVINGS) {
        throw new DeadEndException(
            "the equation is singular at or very near "
                + stretch.operator().x()
                + " = "
                + path.place(reach));
      }
    }
    return reach;
  }

  /**
   * De la Vallée Poussin's test for y'' + Py' + Qy = 0 on an interval of length h: no solution has
   * two zeros if h·|P|/2 + h²·Q/8 is below 1 for the largest |P| and the largest Q, or 0 if more.
   */
  private boolean isDisconjugate(Continuation stretch, Ball interval) {
    List<Expr> a = stretch.operator().functions();
    try {
      Ball leading = stretch.valueAt(a.get(2), interval, precision);
      Ball p = stretch.valueAt(a.get(1), interval, precision).divide(leading, ROUGH);
      Ball q = stretch.valueAt(a.get(0), interval, precision).divide(leading, ROUGH);
      Ball top = q.midpoint().add(q.error(), ROUGH);
      Ball radius = interval.error();
      Ball sum = p.size().multiply(radius, ROUGH);
      if (top.certainSign() >= 0) {
        Ball square = radius.multiply(radius, ROUGH).scaleByPowerOfTwo(-1);
        sum = sum.add(top.size().multiply(square, ROUGH), ROUGH);
      }
      return Ball.ONE.subtract(sum, ROUGH).certainSign() > 0;
    } catch (IndeterminateException | NotRealException tooWide) {
      return false;
    }
  }

  private static int sign(Ball value) {
    if (value.containsZero()) {
      throw new UndecidedException("the zeros of a solution could not be counted");
    }
    return value.certainSign();
  }
}
