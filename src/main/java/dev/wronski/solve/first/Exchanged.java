package dev.wronski.solve.first;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Relations;
import dev.wronski.solve.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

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
    Predicate<Method> allowed = method -> method instanceof Bernoulli || method instanceof Riccati;
    return ode.firstOrder()
        .filter(FirstOrder::dependsOnBoth)
        .map(FirstOrder::exchanged)
        .filter(form -> Bernoulli.Form.of(form).isPresent() || Riccati.Form.of(form).isPresent())
        .map(form -> sheet -> solve(ode, allowed, sheet));
  }

  /** Solves for x as a function of y, by one of the methods allowed. */
  static GeneralSolution solve(Ode ode, Predicate<Method> allowed, Worksheet sheet) {
    FirstOrder equation = ode.firstOrder().orElseThrow();
    Ode turned = Ode.of(ode.x().withPrimes(1), equation.exchanged().slope(), ode.x(), ode.y());
    String explanation =
        "Take {} as a function of {}; a prime now means the derivative with respect to {}.";
    GeneralSolution inner =
        sheet.reduceTo(turned, Sentence.of(explanation, ode.x(), ode.y(), ode.y()), allowed);
    List<Expr> divisors = new ArrayList<>(List.of(equation.slope()));
    inner.singular().forEach(curve -> divisors.add(curve.difference().canonical()));
    return new Relations(ode, sheet).ofRelations(inner.relations(), divisors);
  }
}
