package dev.wronski.solve.reduction;

import dev.wronski.problem.Equation;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Relations;
import dev.wronski.solve.Tried;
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
    if (ode.linear().isPresent() || ode.firstOrder().isPresent()) {
      return Optional.empty();
    }
    List<Ode> factors = ode.factors();
    // A product of slopes is for the method that solves for the slope.
    return factors.size() < 2
            || (ode.order() == 1
                && (factors.stream().filter(factor -> factor.order() == 1).count() < 2
                    || factors.stream()
                        .allMatch(
                            factor -> factor.order() == 0 || factor.firstOrder().isPresent())))
        ? Optional.empty()
        : Optional.of(sheet -> solve(ode, factors, sheet));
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
        Optional<GeneralSolution> part = Tried.of(() -> Optional.of(sheet.solve(factor))).result();
        if (part.isEmpty()) {
          sheet.remark(
              "The equation {} was not solved, and gives further solutions.",
              factor.problem().equation());
        }
        part.map(found -> factor.order() == ode.order() ? found : found.asSingular())
            .ifPresent(parts::add);
      }
    }
    GeneralSolution all = GeneralSolution.union(parts);
    if (all.families().isEmpty()) {
      throw new DeadEndException("no factor of the highest order could be solved");
    }
    while (sheet.constants().size() < before + ode.order()) {
      sheet.constant();
    }
    return all;
  }
}
