package dev.wronski.solve.first;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.problem.Equation;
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
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Looks for a factor μ that makes M dx + N dy exact: a function of x, of y, or of a simple z(x, y),
 * when (M_y - N_x)/(N z_x - M z_y) depends on z alone; or a product of powers of x and y. Example:
 * (y + x²)dx - x dy = 0 has μ = 1/x², and x - y/x = C.
 */
public final class IntegratingFactor implements Method {
  private static final int LARGEST_EQUATION = 400;

  @Override
  public String name() {
    return "integrating-factor";
  }

  @Override
  public boolean isSearch() {
    return true;
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return ode.firstOrder()
        .filter(equation -> ode.difference().size() <= LARGEST_EQUATION)
        .map(
            equation ->
                sheet -> {
                  Symbol x = ode.x();
                  Symbol y = ode.y();
                  List<FirstOrder> forms =
                      Stream.of(equation, equation.cleared())
                          .distinct()
                          .filter(form -> !Simplifier.isZero(form.curl()))
                          .toList();
                  List<Way<GeneralSolution>> ways = new ArrayList<>();
                  for (Expr z :
                      List.of(
                          x,
                          y,
                          x.times(y),
                          x.plus(y),
                          x.minus(y),
                          x.pow(2).plus(y.pow(2)),
                          x.pow(2).minus(y.pow(2)),
                          y.over(x),
                          x.plus(y.pow(2)),
                          x.pow(2).plus(y))) {
                    forms.forEach(
                        form ->
                            ways.add(
                                scrap ->
                                    functionOf(z, form, scrap)
                                        .map(factor -> Exact.solve(ode, form, factor, scrap))));
                    if (z.equals(y)) {
                      forms.forEach(
                          form ->
                              ways.add(
                                  scrap ->
                                      powers(form, scrap)
                                          .map(factor -> Exact.solve(ode, form, factor, scrap))));
                    }
                  }
                  return sheet.firstThatWorks(ways, GeneralSolution::hasIntegral);
                });
  }

  private static Optional<Expr> functionOf(Expr z, FirstOrder form, Worksheet sheet) {
    Expr across =
        form.n().times(z.derivative(form.x())).minus(form.m().times(z.derivative(form.y())));
    Expr ratio = Simplifier.normal(Trigonometry.expand(form.curl().over(across)));
    // A function of z has the same level curves as z.
    if (!Simplifier.isZero(
        ratio
            .derivative(form.x())
            .times(z.derivative(form.y()))
            .minus(ratio.derivative(form.y()).times(z.derivative(form.x()))))) {
      return Optional.empty();
    }
    Symbol t = z instanceof Symbol plain ? plain : sheet.letter("z", "w");
    Expr rate =
        Simplifier.simplify(
            z instanceof Symbol
                ? ratio
                : ratio.substitute(form.y(), Isolation.solve(z.minus(t), form.y()).get(0)));
    if (Stream.of(form.x(), form.y()).anyMatch(symbol -> !symbol.equals(t) && rate.has(symbol))) {
      return Optional.empty();
    }
    Expr factor = sheet.region(t).exponential(sheet.integrate(rate, t)).substitute(t, z);
    Symbol mu = sheet.letter("mu", "nu");
    sheet.step(
        Sentence.of(
            "The equation {} is not exact, but it has an integrating factor that depends only on"
                + " {}.",
            written(form),
            z instanceof Symbol ? z : new Equation(t, z)),
        Formula.equal(mu.withPrimes(1).over(mu), rate),
        Formula.equal(mu, factor));
    return Optional.of(factor);
  }

  private static Optional<Expr> powers(FirstOrder form, Worksheet sheet) {
    List<Symbol> exponents = LinearSystem.unknowns(2);
    Expr mismatch =
        form.curl()
            .plus(exponents.get(1).times(form.m()).over(form.y()))
            .minus(exponents.get(0).times(form.n()).over(form.x()));
    return LinearSystem.matchCoefficients(mismatch, exponents, Set.of(form.x(), form.y()))
        .map(
            values -> {
              Expr factor =
                  form.x()
                      .pow(exponents.get(0))
                      .times(form.y().pow(exponents.get(1)))
                      .substitute(LinearSystem.particular(values, exponents));
              sheet.step(
                  Sentence.of(
                      "The equation {} is not exact. Try a product of powers of {} and {} as an"
                          + " integrating factor, and match coefficients.",
                      written(form),
                      form.x(),
                      form.y()),
                  Formula.equal(sheet.letter("mu", "nu"), factor));
              return factor;
            });
  }

  static Equation written(FirstOrder form) {
    return new Equation(
        new Sum(
            Stream.concat(form.m().terms().stream(), Stream.of(form.n().times(form.prime())))
                .toList()),
        ZERO);
  }
}
