package dev.wronski.solve.reduction;

import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.problem.Equation;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Worksheet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * An equation that is the derivative of one of lower order. Example: (x² - 1)y'' + 4xy' + 2y = 0 is
 * ((x² - 1)y' + 2xy)' = 0.
 */
public final class ExactEquation implements Method {
  @Override
  public String name() {
    return "total-derivative";
  }

  /** An expression is a total derivative exactly when its Euler-Lagrange expression vanishes. */
  @Override
  public Optional<Plan> recognise(Ode ode) {
    if (ode.order() < 2) {
      return Optional.empty();
    }
    Expr euler = ZERO;
    for (int k = ode.order(); k >= 0; k--) {
      euler = ode.difference().derivative(ode.y(k)).minus(total(euler, ode));
    }
    return Simplifier.isZero(euler) ? Optional.of(sheet -> solve(ode, sheet)) : Optional.empty();
  }

  private static Expr total(Expr function, Ode ode) {
    return Derivatives.total(function, ode.x(), Set.of(ode.y().name()));
  }

  private static GeneralSolution solve(Ode ode, Worksheet sheet) {
    Expr left = ZERO;
    Expr rest = ode.difference();
    for (int k = ode.order(); k >= 1; k--) {
      Expr part = sheet.integrate(rest.derivative(ode.y(k)), ode.y(k - 1));
      left = left.plus(part);
      rest = Simplifier.simplify(rest.minus(total(part, ode)));
    }
    if (left.calls(INTEGRAL) || rest.anyMatch(ode.problem()::isUnknown)) {
      throw new DeadEndException("the first integral could not be found");
    }
    Equation integral =
        new Equation(left, sheet.integrate(rest.negate(), ode.x()).plus(sheet.constant()));
    sheet.explain("The equation is exact: it is the derivative of this one.").show(integral);
    GeneralSolution general = new Lowered(ode, sheet).carryOn(List.of(integral));
    Equation family = general.families().get(0);
    if (ode.linear().isEmpty() || !family.isExplicitFor(ode.y())) {
      return general;
    }
    Equation solution =
        new Equation(
            ode.y(), Layout.linearIn(sheet.constants(), family.right().canonical(), ode.x()));
    sheet.explain("Gather the terms by constant; the constants absorb any numbers.").show(solution);
    return GeneralSolution.of(solution);
  }
}
