package dev.wronski.solve.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Symbol;
import dev.wronski.solve.Way;
import java.util.List;
import java.util.Optional;

/**
 * Second-order equations that have constant coefficients, or are Cauchy-Euler equations, once the
 * first derivative is removed. Example: xy'' + 2y' + xy = 0 is (xy)'' + xy = 0.
 */
final class RemovalOfFirstDerivative implements InvariantMethod {
  @Override
  public String name() {
    return "normal-form";
  }

  @Override
  public Optional<Way<List<Expr>>> basis(Invariant form) {
    Symbol x = form.x();
    if (!form.p().has(x) || (form.r().has(x) && !isInverseSquare(form.r(), x))) {
      return Optional.empty();
    }
    return Optional.of(
        sheet -> form.solve(sheet, z -> Optional.of(LinearMethods.basis(form.in(z), sheet))));
  }

  private static boolean isInverseSquare(Expr r, Symbol x) {
    return RationalFunction.of(r, x)
        .filter(f -> f.numerator().degree() == 0 && f.denominator().degree() == 2)
        .filter(f -> f.denominator().factors().containsValue(2))
        .isPresent();
  }
}
