package dev.wronski.solve.first;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Worksheet;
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
    return ode.firstOrder()
        .filter(FirstOrder::dependsOnBoth)
        .flatMap(LinearForms::centre)
        .map(centre -> sheet -> solve(ode, centre.get(0), centre.get(1), sheet));
  }

  /** The one point (a, b), other than the origin, for which (x - a)f_x + (y - b)f_y vanishes. */
  private static Optional<List<Expr>> centre(FirstOrder equation) {
    Symbol x = equation.x();
    Symbol y = equation.y();
    Expr f = equation.slope();
    List<Symbol> ab = LinearSystem.unknowns(2);
    Expr radial =
        x.minus(ab.get(0)).times(f.derivative(x)).plus(y.minus(ab.get(1)).times(f.derivative(y)));
    return LinearSystem.matchCoefficients(radial, ab, Set.of(x, y))
        .filter(values -> values.size() == 2 && !values.values().stream().allMatch(Expr::isZero))
        .map(values -> ab.stream().map(unknown -> unknown.substitute(values)).toList());
  }

  private static GeneralSolution solve(Ode ode, Expr a, Expr b, Worksheet sheet) {
    Expr run = ode.x().minus(a);
    Sentence reason =
        Sentence.of(
            "The equation is homogeneous about the point {}, {}, where its linear forms vanish.",
            new Equation(ode.x(), a),
            new Equation(ode.y(), b));
    return NewUnknown.of(ode.y().minus(b).over(run), u -> u.times(run).plus(b), sheet)
        .separate(ode, reason, sheet);
  }
}
