package dev.wronski.solve.first;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Relations;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An equation that can be solved for y or for x, Lagrange's y = xf(y') + g(y') among them.
 * Differentiating it gives an equation for p = y'; then p is eliminated. Example: y = xy'² gives
 * 2xp' = 1 - p, so y = (√x + C)².
 */
public final class Lagrange implements Method {
  @Override
  public String name() {
    return "lagrange";
  }

  @Override
  public boolean isSearch() {
    return true;
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return ode.order() != 1 || ode.firstOrder().isPresent()
        ? Optional.empty()
        : Optional.of(
            sheet ->
                sheet.firstSolution(
                    Way.each(
                        List.of(ode.y(), ode.x()),
                        (isolated, scrap) -> attempt(ode, isolated, scrap))));
  }

  private static Optional<GeneralSolution> attempt(Ode ode, Symbol isolated, Worksheet sheet) {
    Symbol other = isolated.equals(ode.y()) ? ode.x() : ode.y();
    Symbol p = sheet.letter("p", "q");
    List<Expr> forms = Isolation.solve(ode.difference().substitute(ode.y(1), p), isolated);
    if (forms.size() != 1) {
      return Optional.empty();
    }
    Expr g = Simplifier.simplify(forms.get(0));
    Expr gap = (isolated.equals(ode.y()) ? p : p.pow(-1)).minus(g.derivative(other));
    Ode derived = Ode.of(p.withPrimes(1), Simplifier.simplify(gap.over(g.derivative(p))), p, other);
    Sentence explanation =
        Sentence.of(
            "Put {}, so that {}, and differentiate with respect to {}.",
            new Equation(p, ode.y(1)),
            new Equation(isolated, g),
            other);
    GeneralSolution inner = sheet.reduceTo(derived, explanation, method -> !method.isSearch());
    List<Equation> relations = new ArrayList<>();
    for (Equation family : inner.families()) {
      if (family.isExplicitFor(p)) {
        Expr value = Simplifier.simplify(g.substitute(p, family.right().canonical()));
        relations.add(new Equation(isolated, value));
      } else {
        Isolation.solve(g.minus(isolated), p).stream()
            .filter(slope -> !slope.has(Constant.I))
            .forEach(slope -> relations.add(Equations.put(p, slope, family)));
      }
    }
    if (relations.isEmpty()) {
      throw new DeadEndException("the solution has only a parametric form");
    }
    sheet.explain("Eliminate {}.", p).show(relations);
    List<Expr> divisors =
        Stream.of(gap, g.derivative(p))
            .flatMap(factor -> Isolation.solve(factor, p).stream())
            .filter(slope -> !slope.isZero() || isolated.equals(ode.y()))
            .map(slope -> isolated.minus(Simplifier.simplify(g).substitute(p, slope)))
            .toList();
    return Optional.of(new Relations(ode, sheet).ofRelations(relations, divisors));
  }
}
