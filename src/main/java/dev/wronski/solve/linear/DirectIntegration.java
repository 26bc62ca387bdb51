package dev.wronski.solve.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.working.Written;
import java.util.Optional;

/** y⁽ⁿ⁾ = f(x), by n integrations. Example: y'' = -g has y = -gx²/2 + C1 x + C2. */
final class DirectIntegration implements Method {
  @Override
  public String name() {
    return "direct-integration";
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return ode.monic()
        .filter(
            monic -> monic.coefficients().subList(0, monic.order()).stream().allMatch(Expr::isZero))
        .map(monic -> sheet -> solve(ode, monic.forcing(), sheet));
  }

  private static GeneralSolution solve(Ode ode, Expr forcing, Worksheet sheet) {
    Symbol x = ode.x();
    sheet
        .explain(
            "The highest derivative depends on {} alone, so integrate it {}.",
            x,
            ode.order() == 2 ? "twice" : ode.order() + " times")
        .show(ode.y(ode.order()), forcing);
    Expr particular = forcing;
    Polynomial free = Polynomial.of();
    Expr derivative = forcing;
    for (int k = ode.order() - 1; k >= 0; k--) {
      particular = Written.opened(sheet.integrateInSteps(particular, x));
      free = free.integral().plus(Polynomial.of(sheet.constant()));
      derivative = Written.sum(particular, Written.falling(free, x));
      sheet.explain("Integrate, with a new constant.").show(ode.y(k), derivative);
    }
    return GeneralSolution.of(new Equation(ode.y(), derivative));
  }
}
