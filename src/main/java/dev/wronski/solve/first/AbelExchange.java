package dev.wronski.solve.first;

import static dev.wronski.algebra.Rational.TWO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Worksheet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Abel's equation y' = f y³ + g y². With u = 1/y + G, where G' = g, it becomes dx/du = (G - u)/f,
 * which is often linear or Riccati. Example: y' + y³ + 2xy² = 0 leads to Airy's equation.
 */
public final class AbelExchange implements Method {
  @Override
  public String name() {
    return "abel-exchange";
  }

  @Override
  public boolean isSearch() {
    return true;
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return ode.firstOrder()
        .flatMap(FirstOrder::powersOfY)
        .filter(powers -> powers.keySet().equals(Set.of(TWO, Rational.of(3))))
        .map(powers -> sheet -> solve(ode, requireNonNull(powers.get(TWO)), sheet));
  }

  private static GeneralSolution solve(Ode ode, Expr g, Worksheet sheet) {
    Expr shift = sheet.integrate(g, ode.x());
    Sentence reason = Sentence.of("This is an Abel equation with no linear and no free term.");
    Predicate<Method> allowed = method -> !method.isSearch() || method instanceof Substitution;
    return NewUnknown.of(ode.y().pow(-1).plus(shift), u -> u.minus(shift).pow(-1), sheet)
        .solveBy(ode, reason, changed -> Exchanged.solve(changed, allowed, sheet), sheet);
  }
}
