package dev.wronski.solve.first;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Lie's method. A flow (ξ, η) that carries solutions to solutions gives the integrating factor
 * 1/(Mξ + Nη). The condition on the flow is linear, and is tried with polynomials of low degree.
 * Example: y' = (x + y)/(x - y) keeps its form under the rotation (-y, x), which gives the factor
 * 1/(x² + y²).
 */
public final class Symmetry implements Method {
  private static final int HIGHEST_DEGREE = 2;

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
    return ode.firstOrder()
        .map(
            equation ->
                sheet -> {
                  List<Way<GeneralSolution>> ways = new ArrayList<>();
                  IntStream.rangeClosed(1, HIGHEST_DEGREE)
                      .forEach(
                          degree ->
                              ways.add(scrap -> attempt(ode, equation.cleared(), degree, scrap)));
                  return sheet.firstThatWorks(ways, GeneralSolution::hasIntegral);
                });
  }

  private static Optional<GeneralSolution> attempt(
      Ode ode, FirstOrder form, int degree, Worksheet sheet) {
    Symbol x = form.x();
    Symbol y = form.y();
    List<Expr> monomials =
        IntStream.rangeClosed(0, degree)
            .boxed()
            .flatMap(
                i -> IntStream.rangeClosed(0, degree - i).mapToObj(j -> x.pow(i).times(y.pow(j))))
            .toList();
    List<Symbol> weights = LinearSystem.unknowns(2 * monomials.size());
    IntFunction<Expr> polynomial =
        offset ->
            Expr.sum(
                IntStream.range(0, monomials.size())
                    .mapToObj(k -> monomials.get(k).times(weights.get(offset + k)))
                    .toList());
    Expr xi = polynomial.apply(0);
    Expr eta = polynomial.apply(monomials.size());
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
        sheet.step(
            Sentence.of(
                "The equation {} keeps its form when {} moves at the rate {} and {} at the rate {}."
                    + " By Lie's theorem that gives an integrating factor.",
                IntegratingFactor.written(form),
                x,
                chosen.apply(xi),
                y,
                chosen.apply(eta)),
            Formula.equal(sheet.letter("mu", "nu"), factor));
        return Optional.of(Exact.solve(ode, form, factor, sheet));
      }
    }
    return Optional.empty();
  }
}
