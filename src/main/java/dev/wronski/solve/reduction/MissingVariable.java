package dev.wronski.solve.reduction;

import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Worksheet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * An equation without x: take p = y' as a function of y, so that y'' = p dp/dy. Example: y³y'' = 1
 * gives p² = C - 1/y².
 */
public final class MissingVariable implements Method {
  @Override
  public String name() {
    return "missing-x";
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return ode.order() < 2 || ode.difference().has(ode.x()) || ode.linear().isPresent()
        ? Optional.empty()
        : Optional.of(sheet -> solve(ode, sheet));
  }

  private static GeneralSolution solve(Ode ode, Worksheet sheet) {
    Symbol p = sheet.letter("p", "q", "v");
    Map<Expr, Expr> derivatives = new LinkedHashMap<>();
    Expr derivative = p;
    for (int k = 1; k <= ode.order(); k++) {
      derivatives.put(ode.y(k), derivative);
      derivative = Expansion.of(Derivatives.total(derivative, ode.y(), Set.of(p.name())).times(p));
    }
    Sentence explanation =
        Sentence.of(
            "{} does not occur, so take {} as a function of {}. Then {}, where the prime on {} is"
                + " with respect to {}.",
            ode.x(),
            new Equation(p, ode.y(1)),
            ode.y(),
            new Equation(ode.y(2), requireNonNull(derivatives.get(ode.y(2)))),
            p,
            ode.y());
    GeneralSolution lower =
        sheet
            .reduceTo(ode.after(derivatives, p, ode.y()), explanation)
            .withSingular(List.of(new Equation(p, ZERO)));
    return new Lowered(ode, sheet).finish(lower, p, ode.y(1));
  }
}
