package dev.wronski.solve.first;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * y' = f((a₁x + b₁y + c₁)/(a₂x + b₂y + c₂)), which is homogeneous about the point where the two
 * lines meet. Example: y' = (x + 2y + 1)/(2x + y - 1) is so about (1, -1).
 */
public final class LinearForms implements Method {
  @Override
  public String name() {
    return "linear-forms";
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    Symbol x = ode.x();
    Symbol y = ode.y();
    List<Symbol> centre = LinearSystem.unknowns(2);
    return ode.firstOrder()
        .map(FirstOrder::slope)
        .filter(f -> f.has(x) && f.has(y))
        .flatMap(
            f ->
                LinearSystem.matchCoefficients(
                    x.minus(centre.get(0))
                        .times(f.derivative(x))
                        .plus(y.minus(centre.get(1)).times(f.derivative(y))),
                    centre,
                    Set.of(x, y)))
        .filter(values -> values.size() == 2 && !values.values().stream().allMatch(Expr::isZero))
        .map(
            values ->
                sheet -> {
                  Expr x0 = requireNonNull(values.get(centre.get(0)));
                  Expr y0 = requireNonNull(values.get(centre.get(1)));
                  Symbol u = sheet.letter("u", "v", "w");
                  Sentence reason =
                      Sentence.of(
                          "The equation is homogeneous about the point {}, {}, where its linear"
                              + " forms vanish.",
                          new Equation(x, x0),
                          new Equation(y, y0));
                  return new NewUnknown(
                          u, y.minus(y0).over(x.minus(x0)), u.times(x.minus(x0)).plus(y0))
                      .separate(ode, reason, sheet);
                });
  }
}
