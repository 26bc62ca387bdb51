package dev.wronski.solve.system.reduction;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.solve.form.Equations;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Some equations of a system that hold only as many unknowns, and so can be solved before the rest.
 * In x' = y, y' = -x, z' = xz the first two are a block.
 */
record Block(List<Symbol> unknowns, List<Equation> equations) {
  /** The smallest block, unless that is the whole system. */
  static Optional<Block> smallest(GeneralProblem problem) {
    List<Symbol> unknowns = problem.symbols();
    List<List<Symbol>> held = new ArrayList<>();
    for (Equation equation : problem.equations()) {
      Set<Symbol> letters =
          equation.difference().canonical().findAnywhere(problem::isUnknown).stream()
              .map(node -> ((Symbol) node).withPrimes(0))
              .collect(Collectors.toSet());
      held.add(unknowns.stream().filter(letters::contains).toList());
    }
    Map<Symbol, Integer> equationOf = new HashMap<>();
    if (!IntStream.range(0, held.size())
        .allMatch(row -> assign(row, held, equationOf, new HashSet<>()))) {
      return Optional.empty();
    }
    return unknowns.stream()
        .map(unknown -> needs(unknown, each -> held.get(requireNonNull(equationOf.get(each)))))
        .filter(closed -> closed.size() < unknowns.size())
        .min(Comparator.comparingInt(Set::size))
        .map(
            closed ->
                new Block(
                    unknowns.stream().filter(closed::contains).toList(),
                    closed.stream()
                        .map(equationOf::get)
                        .sorted()
                        .map(problem.equations()::get)
                        .toList()));
  }

  /** Gives an equation an unknown of its own, if need be by moving other equations on to theirs. */
  private static boolean assign(
      int row, List<List<Symbol>> held, Map<Symbol, Integer> equationOf, Set<Symbol> tried) {
    for (Symbol unknown : held.get(row)) {
      Integer owner = equationOf.get(unknown);
      if (tried.add(unknown) && (owner == null || assign(owner, held, equationOf, tried))) {
        equationOf.put(unknown, row);
        return true;
      }
    }
    return false;
  }

  /** The unknown, those in its equation, those in their equations, and so on. */
  private static Set<Symbol> needs(Symbol unknown, Function<Symbol, List<Symbol>> inEquation) {
    Set<Symbol> closed = new HashSet<>();
    Deque<Symbol> open = new ArrayDeque<>(List.of(unknown));
    while (!open.isEmpty()) {
      Symbol next = open.pop();
      if (closed.add(next)) {
        open.addAll(inEquation.apply(next));
      }
    }
    return closed;
  }

  /** The other unknowns and equations of the system. */
  Block rest(GeneralProblem problem) {
    List<Equation> others = new ArrayList<>(problem.equations());
    equations.forEach(others::remove);
    return new Block(
        problem.symbols().stream().filter(unknown -> !unknowns.contains(unknown)).toList(), others);
  }

  /** The conditions that speak of these unknowns alone. */
  List<Condition> conditionsIn(GeneralProblem problem) {
    return problem.conditions().stream()
        .filter(
            condition ->
                condition.values().stream()
                    .allMatch(value -> unknowns.contains(value.function().withPrimes(0))))
        .toList();
  }

  /** These equations with formulas put in for other unknowns. */
  Block given(KnownFunctions known) {
    return new Block(
        unknowns,
        equations.stream().map(equation -> Equations.onBothSides(equation, known::in)).toList());
  }
}
