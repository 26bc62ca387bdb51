package dev.wronski.problem;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.api.Internal;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ordinary differential equations for any number of unknowns, with all that may be stated beside
 * them. A {@link Problem} is the case of one unknown.
 *
 * @param equations as many as there are unknowns
 * @param assumptions inequalities between the parameters, such as k &gt; 0 or a ≠ b
 * @param range where a solution must hold, or the whole line if the problem does not say
 */
@Internal
public record GeneralProblem(
    Symbol variable,
    List<Unknown> unknowns,
    List<Equation> equations,
    List<Condition> conditions,
    List<Formula> assumptions,
    Interval range) {

  /** An unknown function, with the highest derivative of it that the equations hold. */
  public record Unknown(Symbol symbol, int order) {
    /** The function and its derivatives below that order, which no solution lets jump. */
    public List<Symbol> state() {
      return IntStream.range(0, order).mapToObj(symbol::withPrimes).toList();
    }

    public Symbol highest() {
      return symbol.withPrimes(order);
    }
  }

  public GeneralProblem {
    unknowns = List.copyOf(unknowns);
    equations = List.copyOf(equations);
    conditions = List.copyOf(conditions);
    assumptions = List.copyOf(assumptions);
    if (unknowns.isEmpty() || unknowns.size() != equations.size()) {
      throw new IllegalArgumentException("There must be one equation for each unknown.");
    }
  }

  /** The problem with no assumptions and no range. The orders are read from the equations. */
  public static GeneralProblem of(
      Symbol variable,
      List<Symbol> unknowns,
      List<Equation> equations,
      List<Condition> conditions) {
    List<Unknown> withOrders = new ArrayList<>();
    for (Symbol unknown : unknowns) {
      int order = 0;
      for (Equation equation : equations) {
        order = Math.max(order, new Problem(equation, unknown, variable, List.of()).order());
      }
      withOrders.add(new Unknown(unknown, order));
    }
    return new GeneralProblem(
        variable, withOrders, equations, conditions, List.of(), Interval.WHOLE_LINE);
  }

  /**
   * The problem with one more assumption.
   *
   * @throws IllegalArgumentException unless it is an inequality that holds only parameters
   */
  public GeneralProblem assuming(Formula assumption) {
    if (assumption.relation() == Relation.EQUAL
        || assumption.relation() == Relation.ABOUT
        || assumption.relation() == Relation.DECIMAL
        || assumption.sides().stream().anyMatch(this::varies)) {
      throw new IllegalArgumentException("An assumption is an inequality between parameters.");
    }
    List<Formula> all = Stream.concat(assumptions.stream(), Stream.of(assumption)).toList();
    return new GeneralProblem(variable, unknowns, equations, conditions, all, range);
  }

  /** The problem on another range. */
  public GeneralProblem on(Interval newRange) {
    return new GeneralProblem(variable, unknowns, equations, conditions, assumptions, newRange);
  }

  /** The equation and the conditions, if there is only one unknown. */
  public Optional<Problem> scalar() {
    return unknowns.size() == 1
        ? Optional.of(
            new Problem(
                equations.get(0),
                unknowns.get(0).symbol(),
                variable,
                conditions,
                assumptions,
                range))
        : Optional.empty();
  }

  /** What a sentence calls the equations: an equation, or a system. */
  public String noun() {
    return unknowns.size() == 1 ? "equation" : "system";
  }

  /** The values that make up an initial state, such as x, x' and y for x'' = y, y' = x. */
  public List<Symbol> state() {
    return unknowns.stream().flatMap(unknown -> unknown.state().stream()).toList();
  }

  /** The size of the state, which is the sum of the unknowns' orders. */
  public int order() {
    return state().size();
  }

  /** The left side less the right side of each equation, as typed. */
  public Tuple differences() {
    return new Tuple(equations.stream().map(Equation::difference).toList());
  }

  /** Whether this is an unknown or a derivative of one. */
  public boolean isUnknown(Expr node) {
    if (node instanceof Symbol symbol) {
      for (Unknown unknown : unknowns) {
        if (unknown.symbol().name().equals(symbol.name())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the expression holds the variable or an unknown. */
  public boolean varies(Expr expression) {
    return expression.anyMatch(node -> node.equals(variable) || isUnknown(node));
  }

  /** The symbols other than the variable and the unknowns, in order of appearance. */
  public Set<Symbol> parameters() {
    List<Expr> parts = new ArrayList<>();
    equations.forEach(equation -> parts.add(equation.difference()));
    conditions.forEach(condition -> parts.add(condition.equation().difference()));
    assumptions.forEach(assumption -> parts.addAll(assumption.sides()));
    parts.addAll(range.ends());
    Set<Symbol> symbols = new LinkedHashSet<>(new Tuple(parts).symbols());
    symbols.removeIf(this::varies);
    return symbols;
  }

  /** The values of the unknowns and their derivatives that the conditions speak of, in order. */
  public List<Condition.Value> conditionValues() {
    return conditions.stream().flatMap(condition -> condition.values().stream()).toList();
  }

  /** The distinct points of the conditions, canonical, in the order in which they are stated. */
  public List<Expr> conditionPoints() {
    return conditionValues().stream().map(value -> value.point().canonical()).distinct().toList();
  }

  /** The value that some condition gives outright at this point for a function, such as y'. */
  public Optional<Expr> prescribed(Symbol function, Expr point) {
    List<Condition.Value> wanted = List.of(new Condition.Value(function, point));
    return conditions.stream()
        .filter(condition -> condition.values().equals(wanted))
        .flatMap(condition -> condition.prescribed().stream())
        .findFirst();
  }

  /** The variable at the first condition's point, and the part of the state that is given there. */
  public Map<Symbol, Expr> initialState() {
    Expr start = conditionValues().get(0).point();
    Map<Symbol, Expr> values = new HashMap<>(Map.of(variable, start));
    for (Symbol function : state()) {
      prescribed(function, start).ifPresent(value -> values.put(function, value));
    }
    return values;
  }

  /** Other equations or conditions for the same unknowns, under the same assumptions and range. */
  public GeneralProblem with(List<Equation> otherEquations, List<Condition> otherConditions) {
    return new GeneralProblem(
        variable, unknowns, otherEquations, otherConditions, assumptions, range);
  }

  /** The assumptions, and then the range as an inequality if there is one. */
  public List<Formula> restrictions() {
    return range.isWholeLine()
        ? assumptions
        : Stream.concat(assumptions.stream(), Stream.of(range.around(List.of(variable)))).toList();
  }

  /** The unknown functions, in their order. */
  public List<Symbol> symbols() {
    return unknowns.stream().map(Unknown::symbol).toList();
  }

  /** Cuts a list that gives one solution after another, each with an equation for every unknown. */
  public List<Candidate> candidates(List<Equation> solutions) {
    int n = unknowns.size();
    return IntStream.range(0, solutions.size() / n)
        .mapToObj(k -> new Candidate(List.of(), List.of(solutions.subList(k * n, (k + 1) * n))))
        .toList();
  }
}
