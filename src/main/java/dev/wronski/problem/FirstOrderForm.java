package dev.wronski.problem;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.api.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem as a system of the first order, state' = rates. It exists where the equations are
 * linear in their highest derivatives and can be solved for them.
 *
 * <p>For y'' + sin y = 0 the state is (y, y') and the rates are (y', -sin y). {@link #numbered}
 * calls them (x1, x2) and (x2, -sin x1). An unknown that is never differentiated is no part of the
 * state: it is {@linkplain #eliminated eliminated}.
 *
 * @param state the names of the members of {@code problem.state()}, in that order
 * @param rates the derivative of each, canonical, in the variable and those names
 * @param eliminated each unknown that is never differentiated, in the variable and those names
 * @param divisor what the equations were divided by. They are singular where it is zero
 */
@Internal
public record FirstOrderForm(
    GeneralProblem problem,
    List<Symbol> state,
    List<Expr> rates,
    List<Equation> eliminated,
    Expr divisor) {
  public FirstOrderForm {
    state = List.copyOf(state);
    rates = List.copyOf(rates);
    eliminated = List.copyOf(eliminated);
  }

  /** The form in the problem's own letters, so that y' is a member of the state. */
  public static Optional<FirstOrderForm> of(GeneralProblem problem) {
    try {
      return HighestDerivatives.of(problem).map(highest -> of(problem, highest));
    } catch (UndefinedException | LimitExceededException stuck) {
      return Optional.empty();
    }
  }

  private static FirstOrderForm of(GeneralProblem problem, HighestDerivatives highest) {
    List<Expr> rates = new ArrayList<>();
    List<Equation> eliminated = new ArrayList<>();
    for (int i = 0; i < problem.unknowns().size(); i++) {
      GeneralProblem.Unknown unknown = problem.unknowns().get(i);
      if (unknown.order() == 0) {
        eliminated.add(new Equation(unknown.symbol(), highest.values().get(i)));
      } else {
        rates.addAll(unknown.state().subList(1, unknown.order()));
        rates.add(highest.values().get(i));
      }
    }
    return new FirstOrderForm(problem, problem.state(), rates, eliminated, highest.divisor());
  }

  public Symbol variable() {
    return problem.variable();
  }

  public int size() {
    return state.size();
  }

  /** Whether no rate holds the variable. */
  public boolean isAutonomous() {
    return rates.stream().noneMatch(rate -> rate.has(variable()));
  }

  /** The derivatives of the rates by the state, a row for each rate. */
  public List<List<Expr>> jacobian() {
    return rates.stream().map(rate -> state.stream().map(rate::derivative).toList()).toList();
  }

  /** The whole state at one point. All is canonical. */
  public record Start(Expr point, List<Expr> values) {}

  /** The start, if the conditions give the whole state outright at one point, and nothing else. */
  public Optional<Start> start() {
    if (problem.conditionPoints().size() != 1 || problem.conditions().size() != size()) {
      return Optional.empty();
    }
    List<Expr> values = new ArrayList<>();
    for (Symbol member : problem.state()) {
      problem.conditions().stream()
          .filter(condition -> condition.values().get(0).function().equals(member))
          .flatMap(condition -> condition.prescribed().stream())
          .findFirst()
          .ifPresent(value -> values.add(value.canonical()));
    }
    return values.size() == size()
        ? Optional.of(new Start(problem.conditionPoints().get(0), values))
        : Optional.empty();
  }

  /** The variable and each member of the state, with its value at the start. */
  public Map<Symbol, Expr> valuesAt(Start start) {
    Map<Symbol, Expr> values = new HashMap<>(Map.of(variable(), start.point()));
    IntStream.range(0, size()).forEach(i -> values.put(state.get(i), start.values().get(i)));
    return values;
  }

  /** With the state called x1, x2 and so on, unless the problem is of the first order already. */
  public FirstOrderForm numbered() {
    if (problem.unknowns().stream().allMatch(unknown -> unknown.order() <= 1)) {
      return this;
    }
    Set<String> taken = letters();
    return named(
        Stream.concat(Stream.of("x", "y", "u", "z", "w"), Stream.iterate("X", stem -> stem + "x"))
            .filter(stem -> !stem.equals(variable().name()))
            .map(stem -> IntStream.rangeClosed(1, size()).mapToObj(k -> stem + k).toList())
            .filter(names -> Collections.disjoint(names, taken))
            .findFirst()
            .orElseThrow()
            .stream()
            .map(Symbol::of)
            .toList());
  }

  /** As in a phase plane: the unknowns keep their names, and x' is called v, y' is called w. */
  public FirstOrderForm withVelocities() {
    Set<String> taken = letters();
    List<Symbol> names = new ArrayList<>();
    for (Symbol member : problem.state()) {
      names.add(
          member.primes() == 0
              ? member
              : Stream.concat(
                      Stream.of("v", "w", "u"),
                      IntStream.iterate(1, k -> k + 1).mapToObj(k -> "v" + k))
                  .filter(taken::add)
                  .map(Symbol::of)
                  .findFirst()
                  .orElseThrow());
    }
    return named(names);
  }

  private Set<String> letters() {
    Set<String> letters = new HashSet<>(Set.of(variable().name()));
    problem.parameters().forEach(parameter -> letters.add(parameter.name()));
    problem.unknowns().forEach(unknown -> letters.add(unknown.symbol().name()));
    return letters;
  }

  private FirstOrderForm named(List<Symbol> names) {
    Map<Symbol, Symbol> change = new HashMap<>();
    IntStream.range(0, size()).forEach(i -> change.put(state.get(i), names.get(i)));
    return new FirstOrderForm(
        problem,
        names,
        rates.stream().map(rate -> rate.substitute(change)).toList(),
        eliminated.stream()
            .map(line -> new Equation(line.left(), line.right().substitute(change)))
            .toList(),
        divisor.substitute(change));
  }

  /** What the new names stand for, such as x2 = y'. */
  public List<Equation> definitions() {
    List<Symbol> members = problem.state();
    return IntStream.range(0, size())
        .filter(i -> !state.get(i).equals(members.get(i)))
        .mapToObj(i -> new Equation(state.get(i), members.get(i)))
        .toList();
  }

  /** The equations state' = rates. */
  public List<Equation> equations() {
    return IntStream.range(0, size())
        .mapToObj(
            i -> new Equation(state.get(i).withPrimes(state.get(i).primes() + 1), rates.get(i)))
        .toList();
  }

  /**
   * The system as a problem of its own, with the conditions, the assumptions and the range. A state
   * that has no names of its own yet is {@link #numbered}. There must be a state.
   */
  public GeneralProblem asProblem() {
    if (state.stream().anyMatch(member -> member.primes() > 0)) {
      return numbered().asProblem();
    }
    return new GeneralProblem(
        variable(),
        state.stream().map(member -> new GeneralProblem.Unknown(member, 1)).toList(),
        equations(),
        problem.conditions().stream().map(this::inState).toList(),
        problem.assumptions(),
        problem.range());
  }

  private Condition inState(Condition condition) {
    Map<Expr, Expr> values = new HashMap<>();
    for (Condition.Value value : condition.values()) {
      Map<Expr, Expr> there = new HashMap<>(Map.of(variable(), value.point()));
      state.forEach(
          member -> there.put(member, new Condition.Value(member, value.point()).expression()));
      values.put(value.expression(), inState(value.function()).substituteAsGiven(there));
    }
    Equation equation = condition.equation();
    return new Condition(
        new Equation(
            equation.left().substituteAsGiven(values), equation.right().substituteAsGiven(values)),
        condition.bounded());
  }

  /** An unknown or any derivative of one, as a function of the variable and the state. */
  public Expr inState(Symbol function) {
    int place = problem.state().indexOf(function);
    if (place >= 0) {
      return state.get(place);
    } else if (function.primes() > 0) {
      return along(inState(function.withPrimes(function.primes() - 1)));
    }
    return eliminated.stream()
        .filter(line -> line.left().equals(function))
        .findFirst()
        .orElseThrow()
        .right();
  }

  /** The derivative along solutions of a canonical function of the variable and the state. */
  public Expr along(Expr quantity) {
    List<Expr> terms = new ArrayList<>(List.of(quantity.derivative(variable())));
    IntStream.range(0, size())
        .forEach(i -> terms.add(quantity.derivative(state.get(i)).times(rates.get(i))));
    return Expr.sum(terms);
  }

  /** How a teacher comes to this form. There are no steps if the problem is typed in it. */
  public List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    List<Equation> solved = new ArrayList<>();
    Map<Symbol, Symbol> back = new HashMap<>();
    IntStream.range(0, size()).forEach(i -> back.put(state.get(i), problem.state().get(i)));
    for (GeneralProblem.Unknown unknown : problem.unknowns()) {
      solved.add(new Equation(unknown.highest(), inState(unknown.highest()).substitute(back)));
    }
    List<Expr> highest = solved.stream().map(Equation::left).toList();
    if (!problem.equations().stream()
        .allMatch(
            typed ->
                highest.contains(typed.left()) && !typed.right().anyMatch(highest::contains))) {
      steps.add(step(Sentence.of("Solve for {}.", highest), solved));
    }
    if (!definitions().isEmpty()) {
      steps.add(
          step(Sentence.of("Give a name to each derivative below the highest."), definitions()));
      steps.add(
          step(
              Sentence.of("Differentiate each, and write the result in the new names."),
              equations()));
      if (!problem.conditions().isEmpty()) {
        steps.add(
            step(
                Sentence.of("Write the conditions in the new names."),
                problem.conditions().stream()
                    .map(condition -> inState(condition).equation())
                    .toList()));
      }
    }
    return steps;
  }

  private static Step step(Sentence explanation, List<Equation> lines) {
    return new Step(explanation, lines.stream().map(Sentence.Formula::of).toList());
  }
}
