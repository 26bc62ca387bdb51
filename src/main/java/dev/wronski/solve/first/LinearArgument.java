package dev.wronski.solve.first;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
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
        .map(FirstOrder::slope)
        .filter(f -> f.has(x) && f.has(y) && !Simplifier.isZero(f.derivative(y)))
        .map(f -> Simplifier.normal(f.derivative(x).over(f.derivative(y))))
        .filter(ratio -> !ratio.has(x) && !ratio.has(y))
        .map(
            ratio ->
                sheet -> {
                  Simplifier.Ratio ab = Simplifier.ratio(ratio);
                  Symbol u = sheet.letter("u", "v", "w");
                  Expr line = ab.numerator().times(x).plus(ab.denominator().times(y));
                  return new NewUnknown(
                          u, line, u.minus(ab.numerator().times(x)).over(ab.denominator()))
                      .separate(ode, Sentence.of("The slope depends only on {}.", line), sheet);
                });
  }
}
