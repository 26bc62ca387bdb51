package dev.wronski.solve.system.reduction;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.solve.Tried;
import dev.wronski.solve.system.OdeSystem;
import dev.wronski.solve.system.SystemMethod;
import dev.wronski.solve.system.SystemSolution;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves a nonlinear initial value problem that starts at an equilibrium, or on a line along which
 * some unknowns keep their values. For x' = x - xy, y' = xy - y with y(0) = 0 there is never a
 * predator, and x' = x is left.
 */
final class RestingUnknowns implements SystemMethod {
  @Override
  public String name() {
    return "equilibrium";
  }

  @Override
  public Optional<Plan> recognise(OdeSystem system) {
    return system
        .firstOrder()
        .filter(form -> system.linear().isEmpty() && form.eliminated().isEmpty())
        .flatMap(form -> form.start().map(start -> resting(form, start)))
        .filter(resting -> !resting.formulas().isEmpty())
        .map(resting -> sheet -> solve(resting, new Subproblems(system, sheet)));
  }

  /** The most unknowns that stay at their initial values together, whatever the others do. */
  private static KnownFunctions resting(FirstOrderForm form, FirstOrderForm.Start start) {
    GeneralProblem problem = form.problem();
    Map<Symbol, Expr> values = new LinkedHashMap<>();
    problem
        .symbols()
        .forEach(unknown -> values.put(unknown, start.values().get(form.state().indexOf(unknown))));
    List<Symbol> moving;
    do {
      KnownFunctions still = new KnownFunctions(problem, Map.copyOf(values));
      moving =
          IntStream.range(0, form.size())
              .filter(k -> values.containsKey(form.state().get(k).withPrimes(0)))
              .filter(
                  k ->
                      !Tried.passes(() -> NormalForm.provesZero(still.in(form.rates().get(k))))
                          || (form.state().get(k).primes() > 0 && !start.values().get(k).isZero()))
              .mapToObj(k -> form.state().get(k).withPrimes(0))
              .toList();
      moving.forEach(values::remove);
    } while (!moving.isEmpty());
    return new KnownFunctions(problem, values);
  }

  private static SystemSolution solve(KnownFunctions resting, Subproblems parts) {
    GeneralProblem problem = resting.problem();
    FirstOrderForm form = parts.system().firstOrder().orElseThrow();
    List<GeneralProblem.Unknown> others =
        problem.unknowns().stream()
            .filter(unknown -> !resting.formulas().containsKey(unknown.symbol()))
            .toList();
    parts
        .sheet()
        .explain(
            others.isEmpty()
                ? "The start is an equilibrium: every rate is zero there, so the solution stays."
                : "While these keep their initial values their rates are zero, so they stay.")
        .show(resting.equations());
    if (others.isEmpty()) {
      return SystemSolution.fitted(resting.all());
    }
    Block rest =
        new Block(
            others.stream().map(GeneralProblem.Unknown::symbol).toList(),
            others.stream()
                .map(unknown -> new Equation(unknown.highest(), form.inState(unknown.highest())))
                .toList());
    return Triangular.continued(resting, rest, rest.conditionsIn(problem), parts);
  }
}
