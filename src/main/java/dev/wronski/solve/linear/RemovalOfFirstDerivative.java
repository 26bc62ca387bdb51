package dev.wronski.solve.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Region;
import dev.wronski.solve.Way;
import java.util.List;
import java.util.Optional;

/**
 * Second-order equations that have constant coefficients, or are Cauchy-Euler equations, once the
 * first derivative is removed. Example: xy'' + 2y' + xy = 0 is (xy)'' + xy = 0.
 */
final class RemovalOfFirstDerivative implements BasisMethod {
  @Override
  public String name() {
    return "normal-form";
  }

  @Override
  public Optional<Way<List<Expr>>> basis(Ode ode, LinearEquation monic) {
    Symbol x = ode.x();
    return Invariant.of(ode, monic)
        .filter(form -> form.p().has(x) && (!form.r().has(x) || isInverseSquare(form.r(), x)))
        .map(
            form ->
                sheet -> {
                  Region region = sheet.region(x);
                  Expr factor = form.factor(region, sheet);
                  Symbol z = form.explain(factor, sheet);
                  return Optional.of(
                      form.conclude(
                          factor,
                          LinearMethods.basis(
                              Ode.of(z.withPrimes(2), form.r().times(z), z, x), sheet),
                          region,
                          sheet));
                });
  }

  private static boolean isInverseSquare(Expr r, Symbol x) {
    return RationalFunction.of(r, x)
        .filter(
            f ->
                f.numerator().degree() == 0
                    && f.denominator().degree() == 2
                    && f.denominator().factors().containsValue(2))
        .isPresent();
  }
}
