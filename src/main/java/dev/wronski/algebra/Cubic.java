package dev.wronski.algebra;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Rational.ZERO;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The roots of a real cubic without repeated ones, in real terms. */
public final class Cubic {
  private Cubic() {}

  /**
   * Cardano's formula for one real root, Viète's for three. The function gives the sign of a
   * constant.
   */
  public static List<Root> roots(Polynomial cubic, ToIntFunction<Expr> sign) {
    Expr centre = cubic.coefficient(2).over(cubic.leading().times(-3));
    Polynomial depressed = cubic.monic().shifted(centre);
    Expr p = depressed.coefficient(1).over(3);
    Expr q = depressed.coefficient(0).over(-2);
    Expr discriminant = Simplifier.normal(q.pow(2).plus(p.pow(3)));
    if (sign.applyAsInt(discriminant) < 0) {
      Expr radius = p.negate().sqrt();
      Expr angle = ACOS.of(Simplifier.simplify(q.over(radius.pow(3))));
      return IntStream.range(0, 3)
          .mapToObj(
              j ->
                  Root.real(radius.times(2).times(COS.of(angle.plus(PI.times(2L * j)).over(3))))
                      .shifted(centre))
          .toList();
    }
    // The radicands are kept positive, since programs disagree about cube roots of negative
    // numbers.
    UnaryOperator<Expr> cubeRoot =
        value ->
            value.isZero()
                ? ZERO
                : Expansion.of(value.times(sign.applyAsInt(value)))
                    .pow(Rational.of(1, 3))
                    .times(sign.applyAsInt(value));
    Expr u = cubeRoot.apply(q.plus(discriminant.sqrt()));
    Expr v = cubeRoot.apply(q.minus(discriminant.sqrt()));
    return List.of(
        Root.real(u.plus(v)).shifted(centre),
        new Root(u.plus(v).over(-2), u.minus(v).times(Rational.of(3).sqrt()).over(2))
            .shifted(centre));
  }
}
