package dev.wronski.solve.reduction;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Simplifier;
import dev.wronski.problem.Equation;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Relations;
import dev.wronski.solve.Worksheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * An equation that is a product: each factor is an equation of its own. Those of lower order give
 * solutions outside the general one. Example: (y' - 1)(y'' + y) = 0.
 */
public final class Factored implements Method {
  @Override
  public String name() {
    return "factored";
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    if (ode.order() < 2 || ode.linear().isPresent()) {
      return Optional.empty();
    }
    List<Ode> factors =
        Simplifier.factor(ode.difference()).factors().stream()
            .filter(
                factor ->
                    !factor.is(EXP)
                        && factor.exponent().coefficient().signum() > 0
                        && factor.anyMatch(ode.problem()::isUnknown))
            .map(factor -> Ode.of(factor.base(), ZERO, ode.y(), ode.x()))
            .toList();
    return factors.size() < 2 ? Optional.empty() : Optional.of(sheet -> solve(ode, factors, sheet));
  }

  private static GeneralSolution solve(Ode ode, List<Ode> factors, Worksheet sheet) {
    sheet
        .explain("The equation factors, so one of these must hold.")
        .show(factors.stream().map(factor -> factor.problem().equation()).toList());
    int before = sheet.constants().size();
    List<GeneralSolution> parts = new ArrayList<>();
    for (Ode factor : factors.stream().sorted(Comparator.comparingInt(Ode::order)).toList()) {
      sheet.keepConstants(before);
      if (factor.order() == 0) {
        List<Equation> curves = new Relations(ode, sheet).zeros(List.of(factor.difference()));
        parts.add(GeneralSolution.ofSingular(curves));
      } else {
        GeneralSolution part = sheet.solve(factor);
        parts.add(factor.order() == ode.order() ? part : part.asSingular());
      }
    }
    return GeneralSolution.union(parts);
  }
}
