package dev.wronski.solve.first;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Relations;
import dev.wronski.solve.Worksheet;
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
                sheet.firstThatWorks(
                    List.of(
                        scrap -> attempt(ode, ode.y(), ode.x(), scrap),
                        scrap -> attempt(ode, ode.x(), ode.y(), scrap)),
                    GeneralSolution::hasIntegral));
  }

  private static Optional<GeneralSolution> attempt(
      Ode ode, Symbol isolated, Symbol other, Worksheet sheet) {
    Symbol p = sheet.letter("p", "q");
    List<Expr> forms = Isolation.solve(ode.difference().substitute(ode.y(1), p), isolated);
    if (forms.size() != 1) {
      return Optional.empty();
    }
    Expr g = Simplifier.simplify(forms.get(0));
    Expr gap = (isolated.equals(ode.y()) ? p : p.pow(-1)).minus(g.derivative(other));
    Ode derived = Ode.of(p.withPrimes(1), Simplifier.simplify(gap.over(g.derivative(p))), p, other);
    sheet.step(
        Sentence.of(
            "Put {}, so that {}, and differentiate with respect to {}.",
            new Equation(p, ode.y(1)),
            new Equation(isolated, g),
            other),
        Formula.of(derived.problem().equation()));
    GeneralSolution inner = sheet.solve(derived, method -> !method.isSearch());
    List<Equation> relations = new ArrayList<>();
    for (Equation family : inner.families()) {
      if (family.isExplicitFor(p)) {
        relations.add(
            new Equation(
                isolated, Simplifier.simplify(g.substitute(p, family.right().canonical()))));
      } else {
        Isolation.solve(g.minus(isolated), p).stream()
            .filter(slope -> !slope.has(Constant.I))
            .forEach(
                slope ->
                    relations.add(
                        new Equation(
                            family.left().substitute(p, slope),
                            family.right().substitute(p, slope))));
      }
    }
    if (relations.isEmpty()) {
      throw new DeadEndException("the solution has only a parametric form");
    }
    sheet.step(
        Sentence.of("Eliminate {}.", p),
        relations.stream().map(Formula::of).toArray(Formula[]::new));
    List<Expr> divisors = new ArrayList<>();
    for (Expr slope :
        Stream.of(gap, g.derivative(p))
            .flatMap(factor -> Isolation.solve(factor, p).stream())
            .filter(value -> !value.isZero() || isolated.equals(ode.y()))
            .toList()) {
      divisors.add(isolated.minus(Simplifier.simplify(g).substitute(p, slope)));
    }
    return Optional.of(new Relations(ode, sheet).ofRelations(relations, divisors));
  }
}
