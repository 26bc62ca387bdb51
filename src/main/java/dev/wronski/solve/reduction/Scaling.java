package dev.wronski.solve.reduction;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A nonlinear equation that is homogeneous in y and its derivatives: u = y'/y lowers its order.
 * Example: xyy'' = xy'² + yy' gives xu' = u, so y = C₂e^(C₁x²).
 */
public final class Scaling implements Method {
  @Override
  public String name() {
    return "homogeneous-in-y";
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    if (ode.order() < 2 || ode.linear().isPresent()) {
      return Optional.empty();
    }
    Symbol probe = LinearSystem.unknowns(1).get(0);
    Expr reduced = reduced(ode, probe);
    return reduced.has(ode.y()) || !reduced.has(probe.withPrimes(ode.order() - 1))
        ? Optional.empty()
        : Optional.of(sheet -> solve(ode, sheet));
  }

  private static GeneralSolution solve(Ode ode, Worksheet sheet) {
    Symbol u = sheet.letter("u", "v", "w");
    Expr ratio = ode.y(1).over(ode.y());
    Sentence explanation =
        Sentence.of(
            "The equation keeps its form when {} is multiplied by a constant, so put {}.",
            ode.y(),
            new Equation(u, ratio));
    GeneralSolution lower = sheet.reduceTo(Ode.of(reduced(ode, u), ZERO, u, ode.x()), explanation);
    return new Lowered(ode, sheet)
        .finish(lower, u, ratio)
        .withSingular(List.of(new Equation(ode.y(), ZERO)));
  }

  private static Expr reduced(Ode ode, Symbol u) {
    Map<Expr, Expr> derivatives = new HashMap<>();
    Expr factor = ONE;
    for (int k = 1; k <= ode.order(); k++) {
      factor =
          Expansion.of(Derivatives.total(factor, ode.x(), Set.of(u.name())).plus(factor.times(u)));
      derivatives.put(ode.y(k), factor.times(ode.y()));
    }
    return Forms.factorsWhere(
        Simplifier.factor(ode.difference().substitute(derivatives)),
        part -> part.symbols().stream().anyMatch(symbol -> symbol.name().equals(u.name())));
  }
}
