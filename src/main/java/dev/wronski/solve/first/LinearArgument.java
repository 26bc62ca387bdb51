package dev.wronski.solve.first;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Worksheet;
import java.util.Optional;

/**
 * y' = f(ax + by + c), which u = ax + by separates. Example: y' = (x + y)² has y = tan(x + C) - x.
 */
public final class LinearArgument implements Method {
  @Override
  public String name() {
    return "linear-argument";
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    Symbol x = ode.x();
    Symbol y = ode.y();
    return ode.firstOrder()
        .filter(FirstOrder::dependsOnBoth)
        .map(FirstOrder::slope)
        .filter(f -> !Simplifier.isZero(f.derivative(y)))
        .map(f -> Simplifier.normal(f.derivative(x).over(f.derivative(y))))
        .filter(ratio -> !ratio.has(x) && !ratio.has(y))
        .map(ratio -> sheet -> solve(ode, Simplifier.ratio(ratio), sheet));
  }

  /** The ratio is that of the slope's two partial derivatives, which is a/b. */
  private static GeneralSolution solve(Ode ode, Simplifier.Ratio ratio, Worksheet sheet) {
    Expr ax = ratio.numerator().times(ode.x());
    Expr b = ratio.denominator();
    Expr line = ax.plus(b.times(ode.y()));
    return NewUnknown.of(line, u -> u.minus(ax).over(b), sheet)
        .separate(ode, Sentence.of("The slope depends only on {}.", line), sheet);
  }
}
