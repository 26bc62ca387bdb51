package dev.wronski.solve.system.reduction;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.form.Equations;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Formulas in the variable for some of the unknowns, to be put into the equations of the others.
 */
public record KnownFunctions(GeneralProblem problem, Map<Symbol, Expr> formulas) {
  public static KnownFunctions of(
      GeneralProblem problem, List<Symbol> unknowns, List<Expr> formulas) {
    return new KnownFunctions(problem, Map.of()).and(unknowns, formulas);
  }

  public KnownFunctions and(List<Symbol> unknowns, List<Expr> more) {
    Map<Symbol, Expr> all = new LinkedHashMap<>(formulas);
    IntStream.range(0, unknowns.size()).forEach(k -> all.put(unknowns.get(k), more.get(k)));
    return new KnownFunctions(problem, all);
  }

  /**
   * The canonical expression with the formulas and their derivatives put in. A jump gives an
   * impulse.
   */
  public Expr in(Expr expression) {
    Map<Symbol, Expr> values = new HashMap<>();
    for (Symbol symbol : expression.symbols()) {
      Expr formula = formulas.get(symbol.withPrimes(0));
      if (formula != null) {
        values.put(symbol, derivative(formula.canonical(), symbol.primes()));
      }
    }
    return expression.substitute(values);
  }

  private Expr derivative(Expr formula, int order) {
    if (order == 0) {
      return formula;
    }
    Expr slope = Switches.derivative(formula, problem.variable(), Set.of());
    return derivative(
        slope.anyMatch(Switches::isImpulse)
            ? Piecewise.of(slope, NumberLine.of(problem)).asSteps().canonical()
            : slope,
        order - 1);
  }

  /** The formulas in the order of the problem's unknowns, all of which must be known. */
  public List<Expr> all() {
    return problem.symbols().stream()
        .map(unknown -> requireNonNull(formulas.get(unknown)))
        .toList();
  }

  public List<Equation> equations() {
    return Equations.of(formulas);
  }
}
