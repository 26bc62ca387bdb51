package dev.wronski.solve.system.elimination;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.system.OdeSystem;
import dev.wronski.solve.system.SystemMethod;
import dev.wronski.solve.system.SystemSolution;
import dev.wronski.solve.system.reduction.KnownFunctions;
import dev.wronski.solve.system.reduction.Subproblems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Solves one equation of a nonlinear system for an unknown that it does not differentiate, and
 * substitutes that into the others. For x' = y, y' = y²/x this gives xx'' = x'². It is tried for
 * two equations, and for an equation with no derivative among any number.
 */
final class NonlinearElimination implements SystemMethod {
  /** An unknown in terms of the others, from one of the equations. */
  private record Solved(Equation source, Symbol unknown, Expr value) {}

  @Override
  public String name() {
    return EliminationMethods.NAME;
  }

  @Override
  public Optional<Plan> recognise(OdeSystem system) {
    List<Solved> choices =
        OperatorMatrix.of(system.problem()).isPresent() ? List.of() : choices(system.problem());
    if (choices.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        sheet ->
            sheet.firstThatWorks(
                Way.each(
                    choices,
                    (choice, scrap) -> Optional.of(solve(choice, new Subproblems(system, scrap)))),
                SystemSolution::hasIntegral));
  }

  /** The two shortest ways to solve for an unknown, in which it has one value only. */
  private static List<Solved> choices(GeneralProblem problem) {
    List<Solved> choices = new ArrayList<>();
    for (Equation equation : problem.equations()) {
      Expr difference = equation.difference().canonical();
      List<Symbol> differentiated =
          difference.symbols().stream()
              .filter(letter -> letter.primes() > 0)
              .map(letter -> letter.withPrimes(0))
              .toList();
      for (Symbol unknown : problem.symbols()) {
        if ((problem.unknowns().size() == 2 || differentiated.isEmpty())
            && !differentiated.contains(unknown)
            && !difference.anyMatch(
                node -> (Forms.isCircular(node) || Binding.binds(node)) && node.has(unknown))) {
          List<Expr> values = Isolation.solve(difference, unknown);
          if (values.size() == 1) {
            choices.add(new Solved(equation, unknown, Simplifier.exactly(values.get(0))));
          }
        }
      }
    }
    return choices.stream()
        .sorted(Comparator.comparingInt(choice -> Simplifier.length(choice.value())))
        .limit(2)
        .toList();
  }

  private static SystemSolution solve(Solved choice, Subproblems parts) {
    GeneralProblem problem = parts.system().problem();
    Worksheet sheet = parts.sheet();
    Equation rule = new Equation(choice.unknown(), choice.value());
    sheet
        .explain(
            "Solve equation {} for {}.",
            problem.equations().indexOf(choice.source()) + 1,
            choice.unknown())
        .show(rule);
    GeneralProblem reduced = without(choice.unknown(), choice.value(), choice.source(), parts);
    sheet
        .explain(
            "Substitute that into the other {}.",
            reduced.equations().size() == 1 ? "equation" : "equations")
        .show(reduced.equations());
    GeneralProblem asked = withStart(reduced, parts);
    parts.requireOwnIntegrals(asked);
    SystemSolution found = parts.solve(asked);
    SystemSolution whole =
        parts.concluded(
            Sentence.of("Put what is known into {}.", rule),
            Subproblems.changed(
                found,
                formulas ->
                    completed(
                        KnownFunctions.of(problem, reduced.symbols(), formulas), rule, parts)));
    if (whole.isFitted()) {
      return whole;
    }
    return new SystemSolution(
        whole.families(),
        Stream.concat(whole.singular().stream(), lost(choice, parts).stream()).distinct().toList(),
        false);
  }

  private static List<Expr> completed(KnownFunctions known, Equation rule, Subproblems parts) {
    return known
        .and(List.of((Symbol) rule.left()), List.of(parts.arranged(known.in(rule.right()))))
        .all();
  }

  /**
   * The other equations with a value put in for an unknown, solved for their derivatives if they
   * can be.
   */
  private static GeneralProblem without(
      Symbol unknown, Expr value, Equation dropped, Subproblems parts) {
    GeneralProblem problem = parts.system().problem();
    Set<String> names = problem.symbols().stream().map(Symbol::name).collect(Collectors.toSet());
    Map<Symbol, Expr> values = new HashMap<>(Map.of(unknown, value));
    for (int k = 1; k <= problem.unknowns().get(problem.symbols().indexOf(unknown)).order(); k++) {
      values.put(
          unknown.withPrimes(k),
          Switches.derivative(
              requireNonNull(values.get(unknown.withPrimes(k - 1))), problem.variable(), names));
    }
    List<Symbol> others =
        problem.symbols().stream().filter(other -> !other.equals(unknown)).toList();
    List<Equation> equations = new ArrayList<>(problem.equations());
    equations.remove(dropped);
    equations.replaceAll(equation -> Equations.put(values, equation));
    GeneralProblem reduced = parts.pose(others, equations, List.of());
    return FirstOrderForm.of(reduced)
        .map(
            form ->
                reduced.unknowns().stream()
                    .map(
                        each ->
                            new Equation(
                                each.highest(), Simplifier.exactly(form.inState(each.highest()))))
                    .toList())
        .map(solved -> parts.pose(others, solved, List.of()))
        .orElse(reduced);
  }

  /**
   * The reduced problem with its initial state, if the system has one, and that is a regular point.
   */
  private static GeneralProblem withStart(GeneralProblem reduced, Subproblems parts) {
    Optional<FirstOrderForm> form = parts.system().firstOrder();
    Optional<FirstOrderForm.Start> start = form.flatMap(FirstOrderForm::start);
    if (start.isEmpty()) {
      return reduced;
    }
    Map<Symbol, Expr> there = form.orElseThrow().valuesAt(start.get());
    List<Expr> values =
        reduced.state().stream()
            .map(member -> Simplifier.exactly(form.get().inState(member).substitute(there)))
            .toList();
    List<Condition> conditions =
        Subproblems.startingFrom(start.get().point(), reduced.state(), values);
    parts
        .sheet()
        .explain("The conditions and the equations give the initial values")
        .show(conditions.stream().map(Condition::equation).toList());
    return reduced.with(reduced.equations(), conditions);
  }

  /** The solutions on which the unknown's coefficient is zero, as x is in x' = xy. */
  private static List<List<Expr>> lost(Solved choice, Subproblems parts) {
    GeneralProblem problem = parts.system().problem();
    Expr coefficient =
        Simplifier.factor(choice.source().difference().canonical().derivative(choice.unknown()));
    List<List<Expr>> lost = new ArrayList<>();
    for (Expr factor : coefficient.factors()) {
      Optional<Symbol> other = problem.symbols().stream().filter(factor::has).findFirst();
      if (other.isPresent() && !factor.has(choice.unknown()) && !Forms.isDivisor(factor)) {
        for (Expr value : Isolation.solveInPeriod(factor.base(), other.get())) {
          Equation rule = new Equation(other.get(), value);
          if (!value.has(Constant.I) && Tried.passes(() -> meets(choice.source(), rule, problem))) {
            lost.addAll(
                parts.branch(
                    0,
                    List.of(rule),
                    scrap -> Optional.of(along(rule, choice.source(), parts.on(scrap)))));
          }
        }
      }
    }
    return lost;
  }

  /** Whether the rule satisfies this equation, and leaves the others with a value. */
  private static boolean meets(Equation source, Equation rule, GeneralProblem problem) {
    KnownFunctions known =
        KnownFunctions.of(problem, List.of((Symbol) rule.left()), List.of(rule.right()));
    List<Expr> left =
        problem.equations().stream().map(equation -> known.in(equation.difference())).toList();
    return NormalForm.provesZero(left.get(problem.equations().indexOf(source)));
  }

  private static SystemSolution along(Equation rule, Equation met, Subproblems parts) {
    GeneralProblem reduced = without((Symbol) rule.left(), rule.right(), met, parts);
    parts
        .sheet()
        .explain(
            "The division has lost the solutions with {}. For those, what is left becomes", rule)
        .show(reduced.equations());
    return Subproblems.changed(
        parts.solve(reduced),
        formulas ->
            completed(
                KnownFunctions.of(parts.system().problem(), reduced.symbols(), formulas),
                rule,
                parts));
  }
}
