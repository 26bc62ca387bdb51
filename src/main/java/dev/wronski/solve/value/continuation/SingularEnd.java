package dev.wronski.solve.value.continuation;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.numeric.Ball;
import dev.wronski.solve.value.continuation.Coefficients.Patch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The first step away from a regular singular point a. The basis is Frobenius's, each member
 * starting with |x − a|^ρ·logᵏ|x − a|/k!, so it depends neither on the step nor on the precision.
 */
public final class SingularEnd {
  private final Continuation continuation;
  private final BoundedExponents exponents;
  private final StepEquation equation;
  private final Ball exit;
  private final int precision;

  /**
   * A solution near the point.
   *
   * @param state at the end of the step
   * @param limits the values at a of y, y', …, if the logarithms are absent
   * @param logarithms the coefficients of the terms with logarithms that leave those unbounded
   */
  public record Branch(
      Expr exponent,
      List<Ball> state,
      List<Ball> limits,
      List<Ball> logarithms,
      boolean keepsItsSign) {}

  /** A step from the point towards another, no longer than 2^reach. */
  public SingularEnd(
      Continuation continuation, Expr point, BoundedExponents exponents, Ball to, double reach) {
    this.continuation = continuation;
    this.exponents = exponents;
    precision = continuation.precision();
    Path path = new Path(continuation.point(point), to);
    Patch patch = continuation.patch(path, reach, exponents.valuation());
    exit = path.ahead(patch.reach());
    equation = continuation.local(patch.taylor(), path.position(), exit, exponents.valuation());
  }

  /** Where the step ends. */
  public Ball exit() {
    return exit;
  }

  /** The binary logarithm of the step's length. */
  public double reach() {
    return equation.h().log2();
  }

  /** The members of the basis whose first term keeps the derivatives through this one bounded. */
  public List<Branch> basis(int derivative) {
    List<Branch> basis = new ArrayList<>();
    exponents
        .multiplicities()
        .forEach(
            (exponent, multiplicity) -> {
              boolean beyond =
                  continuation.number(exponent.minus(Rational.of(derivative))).certainSign() > 0;
              int members = beyond ? multiplicity : whole(exponent).isPresent() ? 1 : 0;
              for (int k = 0; k < members; k++) {
                basis.add(branch(exponent, Optional.of(k), derivative));
              }
            });
    return basis;
  }

  /** A solution of the equation with its forcing. */
  public Branch particular(int derivative) {
    return branch(Rational.ZERO, Optional.empty(), derivative);
  }

  private static Optional<Integer> whole(Expr exponent) {
    return exponent instanceof Rational number && number.isInteger()
        ? Optional.of(number.intValue())
        : Optional.empty();
  }

  private Branch branch(Expr exponent, Optional<Integer> start, int derivative) {
    int order = equation.order();
    FrobeniusSum sum =
        new FrobeniusSum(
            continuation,
            equation,
            continuation.number(exponent),
            exponents.above(exponent),
            exponents.size(),
            start);
    Expr x = continuation.operator().x();
    Ball length = equation.h().abs();
    Ball scale = continuation.valueAt(new Power(x, exponent), length, precision);
    Ball[] jet = sum.jet(continuation.valueAt(Call.asGiven(Function.LOG, x), length, precision));
    Ball[] state = new Ball[order + 1];
    for (int i = 0; i < order; i++) {
      state[i] = jet[i].multiply(scale, precision);
    }
    state[order] = start.isEmpty() ? Ball.ONE : Ball.ZERO;
    Ball[] limits = Ball.zeros(derivative + 1);
    Ball[] logarithms = Ball.zeros((derivative + 1) * order);
    int first = whole(exponent).orElse(derivative + 1);
    for (int power = 0; power <= derivative; power++) {
      if (power >= first) {
        limits[power] = sum.coefficient(power - first, 0).multiply(scale, precision);
        for (int k = 1; k <= order; k++) {
          logarithms[power * order + k - 1] =
              sum.coefficient(power - first, k).multiply(scale, precision);
        }
      }
      scale = scale.multiply(Ball.of(power + 1), precision).divide(equation.h(), precision);
    }
    return new Branch(
        exponent, List.of(state), List.of(limits), List.of(logarithms), sum.keepsItsSign());
  }
}
