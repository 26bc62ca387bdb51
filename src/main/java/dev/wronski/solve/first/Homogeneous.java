package dev.wronski.solve.first;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Worksheet;
import java.util.Optional;

/**
 * Equations that keep their form when x is scaled by t and y by tᵏ; u = y/xᵏ separates them. For k
 * = 1 the slope depends only on y/x. Example: xy' = y + x tan(y/x) has sin(y/x) = Cx.
 */
public final class Homogeneous implements Method {
  private final boolean weighted;

  private Homogeneous(boolean weighted) {
    this.weighted = weighted;
  }

  /** The method for k = 1. */
  public static Method plain() {
    return new Homogeneous(false);
  }

  /** The method for every other k. */
  public static Method isobaric() {
    return new Homogeneous(true);
  }

  @Override
  public String name() {
    return weighted ? "isobaric" : "homogeneous";
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return ode.firstOrder()
        .filter(FirstOrder::dependsOnBoth)
        .flatMap(this::weight)
        .map(k -> sheet -> solve(ode, ode.x().pow(k), sheet));
  }

  private GeneralSolution solve(Ode ode, Expr scale, Worksheet sheet) {
    Expr ratio = ode.y().over(scale);
    Sentence reason =
        weighted
            ? Sentence.of("The equation keeps its form when {} is scaled like {}.", ode.y(), scale)
            : Sentence.of("The equation is homogeneous: the slope depends only on {}.", ratio);
    return NewUnknown.of(ratio, u -> u.times(scale), sheet).separate(ode, reason, sheet);
  }

  /** By Euler's theorem, the slope f must satisfy x f_x + k y f_y = (k - 1)f. */
  private Optional<Expr> weight(FirstOrder equation) {
    Expr f = equation.slope();
    Expr alongX = equation.x().times(f.derivative(equation.x())).plus(f);
    Expr alongY = f.minus(equation.y().times(f.derivative(equation.y())));
    if (!weighted) {
      return Simplifier.isZero(alongX.minus(alongY)) ? Optional.of(ONE) : Optional.empty();
    }
    return Optional.of(alongY)
        .filter(divisor -> !Simplifier.isZero(divisor))
        .map(divisor -> Simplifier.normal(alongX.over(divisor)))
        .filter(k -> !k.has(equation.x()) && !k.has(equation.y()) && !k.equals(ONE) && !k.isZero());
  }
}
