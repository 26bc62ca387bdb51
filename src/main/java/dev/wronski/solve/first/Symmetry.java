package dev.wronski.solve.first;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Lie's method. A flow (ξ, η) that carries solutions to solutions gives the integrating factor
 * 1/(Mξ + Nη). The condition on the flow is linear, and is tried with polynomials of low degree.
 * Example: y' = (x + y)/(x - y) keeps its form under the rotation (-y, x), which gives the factor
 * 1/(x² + y²).
 */
public final class Symmetry implements Method {
  private static final List<Integer> DEGREES = List.of(1, 2);

  @Override
  public String name() {
    return "symmetry";
  }

  @Override
  public boolean isSearch() {
    return true;
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    List<Way<GeneralSolution>> ways = Way.each(DEGREES, (n, scrap) -> attempt(ode, n, scrap));
    return ode.firstOrder().map(equation -> sheet -> sheet.firstSolution(ways));
  }

  private static Optional<GeneralSolution> attempt(Ode ode, int degree, Worksheet sheet) {
    FirstOrder form = ode.firstOrder().orElseThrow().cleared();
    Symbol x = form.x();
    Symbol y = form.y();
    List<Expr> monomials = new ArrayList<>();
    for (int i = 0; i <= degree; i++) {
      for (int j = 0; i + j <= degree; j++) {
        monomials.add(x.pow(i).times(y.pow(j)));
      }
    }
    int n = monomials.size();
    List<Symbol> weights = LinearSystem.unknowns(2 * n);
    Expr xi = Forms.combination(weights.subList(0, n), monomials).canonical();
    Expr eta = Forms.combination(weights.subList(n, 2 * n), monomials).canonical();
    // 1/V is an integrating factor when N V_x - M V_y = (N_x - M_y)V.
    Expr v = form.m().times(xi).plus(form.n().times(eta));
    Expr condition =
        form.n()
            .times(v.derivative(x))
            .minus(form.m().times(v.derivative(y)))
            .plus(form.curl().times(v));
    Map<Symbol, Expr> solved =
        LinearSystem.matchCoefficients(condition, weights, Set.of(x, y)).orElseThrow();
    for (Symbol free : weights.stream().filter(weight -> !solved.containsKey(weight)).toList()) {
      UnaryOperator<Expr> chosen =
          general -> Simplifier.factor(general.substitute(solved).derivative(free));
      Expr divisor = chosen.apply(v);
      if (!divisor.isZero()) {
        Expr factor = divisor.withoutCoefficient().pow(-1);
        sheet
            .explain(
                "The equation {} keeps its form when {} moves at the rate {} and {} at the rate {}."
                    + " By Lie's theorem that gives an integrating factor.",
                IntegratingFactor.written(form),
                x,
                chosen.apply(xi),
                y,
                chosen.apply(eta))
            .show(sheet.letter("mu", "nu"), factor);
        return Optional.of(Exact.solve(ode, form, factor, sheet));
      }
    }
    return Optional.empty();
  }
}
