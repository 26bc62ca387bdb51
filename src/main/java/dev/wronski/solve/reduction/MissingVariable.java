package dev.wronski.solve.reduction;

import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Relations;
import dev.wronski.solve.Worksheet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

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
    Ode inner =
        Ode.of(
            ode.problem().equation().left().substitute(derivatives),
            ode.problem().equation().right().substitute(derivatives),
            p,
            ode.y());
    sheet.step(
        Sentence.of(
            "{} does not occur, so take {} as a function of {}. Then {}, where the prime on {} is"
                + " with respect to {}.",
            ode.x(),
            new Equation(p, ode.y(1)),
            ode.y(),
            new Equation(ode.y(2), requireNonNull(derivatives.get(ode.y(2)))),
            p,
            ode.y()),
        Formula.of(inner.problem().equation()));
    GeneralSolution lower = sheet.solve(inner);
    List<Expr> atRest =
        List.of(
            Simplifier.numerator(ode.difference())
                .substitute(
                    LinearSystem.particular(
                        Map.of(),
                        IntStream.rangeClosed(1, ode.order()).mapToObj(ode::y).toList())));
    GeneralSolution equilibria =
        new GeneralSolution(List.of(), List.of(), new Relations(ode, sheet).zeros(atRest));
    return GeneralSolution.union(
        List.of(
            Lowered.finish(
                ode,
                GeneralSolution.union(
                    List.of(lower, GeneralSolution.of(new Equation(p, ZERO)).asSingular())),
                p,
                ode.y(1),
                sheet),
            equilibria));
  }
}
