package dev.wronski.solve.first;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Relations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Equations that are linear, Bernoulli or Riccati for x as a function of y. Example: (x + y²)y' = y
 * is dx/dy = x/y + y, so x = y² + Cy.
 */
public final class Exchanged implements Method {
  @Override
  public String name() {
    return "exchanged";
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return ode.firstOrder()
        .filter(equation -> equation.slope().has(ode.x()) && equation.slope().has(ode.y()))
        .map(FirstOrder::exchanged)
        .filter(
            equation ->
                Bernoulli.Form.of(equation).isPresent() || Riccati.Form.of(equation).isPresent())
        .map(
            equation ->
                sheet -> {
                  Ode turned = Ode.of(equation.prime(), equation.slope(), ode.x(), ode.y());
                  sheet.step(
                      Sentence.of(
                          "Take {} as a function of {}; a prime now means the derivative with"
                              + " respect to {}.",
                          ode.x(),
                          ode.y(),
                          ode.y()),
                      Formula.of(turned.problem().equation()));
                  GeneralSolution inner =
                      sheet.solve(
                          turned,
                          method -> method instanceof Bernoulli || method instanceof Riccati);
                  List<Expr> divisors =
                      new ArrayList<>(List.of(ode.firstOrder().orElseThrow().slope()));
                  inner.singular().forEach(curve -> divisors.add(curve.difference().canonical()));
                  return new Relations(ode, sheet).ofRelations(inner.relations(), divisors);
                });
  }
}
