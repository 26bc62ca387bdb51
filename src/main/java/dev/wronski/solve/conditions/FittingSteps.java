package dev.wronski.solve.conditions;

import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Signpost;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.working.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The working between a general solution and its constants, which is done only if it is read. */
public final class FittingSteps {
  private static final int LARGEST_FORMULA = 300;
  private static final int LARGEST_UNWORKED = 40;

  private FittingSteps() {}

  /**
   * The derivatives that the conditions speak of, as a step; none if they speak of no derivative.
   */
  public static List<Step> derivatives(GeneralProblem problem, Map<Symbol, Expr> formulas) {
    Symbol x = problem.variable();
    List<Formula> lines = new ArrayList<>();
    for (Symbol y : problem.unknowns().stream().map(unknown -> unknown.symbol()).toList()) {
      int highest =
          problem.conditionValues().stream()
              .map(Condition.Value::function)
              .filter(function -> function.name().equals(y.name()))
              .mapToInt(Symbol::primes)
              .max()
              .orElse(0);
      Expr derivative = requireNonNull(formulas.get(y));
      for (int k = 1; k <= highest && derivative.size() <= LARGEST_FORMULA; k++) {
        derivative = Expansion.of(derivative.derivative(x));
        lines.add(Formula.equal(y.withPrimes(k), Layout.tidy(derivative, x)));
      }
    }
    return lines.isEmpty()
        ? List.of()
        : List.of(
            new Step(
                Sentence.of(
                    "The conditions need the derivative{} of the general solution.",
                    lines.size() > 1 ? "s" : ""),
                lines));
  }

  /**
   * For two equations that both hold both constants: one constant is put from one into the other.
   */
  static List<Step> elimination(List<Equation> equations, List<Symbol> constants) {
    if (equations.size() != 2
        || constants.size() != 2
        || !equations.stream()
            .allMatch(equation -> constants.stream().allMatch(equation.left()::has))) {
      return List.of();
    }
    Symbol first = constants.get(0);
    Expr value =
        Expansion.of(
            Isolation.solve(equations.get(0).difference().canonical(), first).stream()
                .findFirst()
                .orElseThrow(() -> new DeadEndException("the constant drops out")));
    Equation other = equations.get(1);
    Expr left = Expansion.of(other.left().substitute(first, value));
    return List.of(
        Step.of(
            Sentence.of(
                "The first equation gives {}. Put that into the second.",
                new Equation(first, value)),
            Formula.equal(left, other.right())));
  }

  /** The conditions put into a family that need not be linear in its constants. */
  static List<Step> substitution(Problem problem, Equation family, boolean isOneOfSeveral) {
    Symbol y = problem.unknown();
    Conditions conditions = new Conditions(problem);
    List<Step> steps = new ArrayList<>();
    if (isOneOfSeveral) {
      steps.add(
          Step.of(
              Sentence.of("Of the solutions found, this one can meet the conditions."),
              Formula.of(family)));
    }
    boolean explicit = family.isExplicitFor(y);
    if (explicit) {
      steps.addAll(derivatives(problem.general(), Map.of(y, family.right().canonical())));
    }
    for (Condition condition : problem.conditions()) {
      Condition.Value value = condition.values().get(0);
      Equation demand =
          explicit
              ? conditions.applied(condition, family.right())
              : value.function().equals(y)
                  ? Equations.put(conditions.prescribedAt(value.point(), 1), family)
                  : new Equation(new Demands(problem).of(condition, family), ZERO);
      steps.add(
          Step.of(Sentence.of("The condition {} gives", condition.equation()), Formula.of(demand)));
    }
    return steps;
  }

  /** The values that are taken, beside the others that the conditions would allow. */
  static Sentence choice(Map<Symbol, Expr> values, List<Map<Symbol, Expr>> candidates) {
    Optional<Map<Symbol, Expr>> other =
        candidates.stream().filter(candidate -> !candidate.equals(values)).findFirst();
    return other
        .map(
            rival ->
                Sentence.of(
                    "That allows {}, but also {}, so each must be tried in the differential"
                        + " equation. The first passes.",
                    Equations.of(values),
                    Equations.of(rival)))
        .orElse(Sentence.of("So {}.", Equations.of(values)));
  }

  /** What each condition gives. At a point other than 0, the point is first put in as it stands. */
  static List<Step> demands(AppliedConditions applied, Symbol x, Expr general) {
    List<Step> steps = new ArrayList<>();
    for (int k = 0; k < applied.conditions().size(); k++) {
      Condition condition = applied.conditions().get(k);
      Formula demand = applied.demand(k);
      Optional<Formula> unworked =
          unworked(condition, x, general)
              .map(left -> Written.chain(left, demand.sides().get(0)))
              .filter(chain -> chain.sides().size() > 1)
              .map(chain -> Formula.equal(chain.sides().get(0), demand.sides().get(1)));
      steps.add(
          new Step(
              Sentence.of("The condition {} gives", condition.equation()),
              Stream.concat(unworked.stream(), Stream.of(demand)).toList()));
    }
    return steps;
  }

  private static Optional<Expr> unworked(Condition condition, Symbol x, Expr general) {
    Condition.Value value = condition.values().get(0);
    if (condition.values().size() > 1
        || !condition.equation().left().equals(value.expression())
        || value.point().canonical().isZero()
        || general.size() > LARGEST_UNWORKED
        || Signpost.in(general).isPresent()) {
      return Optional.empty();
    }
    Expr formula = Layout.tidy(AppliedConditions.derivative(general, x, value), x);
    return Tried.ifDefined(() -> formula.canonical().substitute(x, value.point().canonical()))
        .map(defined -> Written.at(formula, x, value.point()));
  }
}
