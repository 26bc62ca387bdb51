package dev.wronski.solve.exercise;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.Constants;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.working.Written;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import dev.wronski.verify.exercise.FamilyKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Verifies a given family of solutions by substitution, and fits its constants to the conditions.
 */
public final class FamilyWorking {
  private final GeneralProblem problem;
  private final List<Equation> family;
  private final List<Symbol> constants;
  private final Symbol x;
  private final List<Step> steps = new ArrayList<>();

  /** The values of the constants, the solution that has them, and the steps. */
  public record Fitted(
      Map<Symbol, Expr> values, List<Equation> solution, Evidence evidence, List<Step> steps) {}

  /** For an equation for each unknown, or a curve that solves one equation of the first order. */
  public FamilyWorking(GeneralProblem problem, List<Equation> family) {
    this.problem = problem;
    this.family = family;
    this.constants = Constants.in(family, problem);
    this.x = problem.variable();
  }

  /** What the verifier finds of the family, with no regard to the conditions. */
  public Finding verified() {
    return new Verifier(problem.with(problem.equations(), List.of()))
        .solves(Candidate.smooth(family.toArray(Equation[]::new)));
  }

  /** Gives up unless the conditions determine every constant. */
  public Computed<Fitted> fitted() {
    Tried<Fitted> tried = Tried.of(this::work);
    return tried
        .result()
        .<Computed<Fitted>>map(Computed.Found::new)
        .orElseGet(
            () ->
                new Computed.GaveUp<>(
                    Sentence.of(
                        "No values of {} were found that meet the conditions and leave no constant"
                            + " free.",
                        constants)));
  }

  private boolean isExplicit() {
    return family.stream()
        .allMatch(line -> problem.symbols().stream().anyMatch(line::isExplicitFor));
  }

  private Optional<Fitted> work() {
    if (isExplicit()) {
      substitute();
    } else {
      differentiateCurve();
    }
    List<Equation> demands = problem.conditions().stream().map(this::demand).toList();
    steps.add(
        new Step(
            Sentence.of(
                "For the family to meet {}, the {} must satisfy",
                problem.conditions().stream().map(Condition::sentence).toList(),
                constants.size() == 1 ? "constant" : "constants"),
            demands.stream().map(Sentence.Formula::of).toList()));
    FamilyKey key = new FamilyKey(problem, family, Map.of());
    for (Map<Symbol, Expr> values :
        solutions(
            demands.stream().map(demand -> demand.difference().canonical()).toList(), constants)) {
      if (Tried.ifDefined(() -> key.test(values, problem)).orElse(new Finding.Open("undefined"))
          instanceof Finding.Holds holds) {
        Map<Symbol, Expr> ordered = new LinkedHashMap<>();
        constants.forEach(constant -> ordered.put(constant, requireNonNull(values.get(constant))));
        steps.add(
            new Step(
                Sentence.of("Solve for {}.", constants),
                Equations.of(ordered).stream().map(Sentence.Formula::of).toList()));
        return Optional.of(
            new Fitted(
                ordered,
                family.stream().map(line -> Equations.put(ordered, line)).toList(),
                holds.evidence(),
                List.copyOf(steps)));
      }
    }
    return Optional.empty();
  }

  /** The formula of an unknown, or of one of its derivatives. */
  private Expr formula(Symbol function) {
    return function.primes() > 0
        ? Simplifier.exactly(formula(function.withPrimes(function.primes() - 1)).derivative(x))
        : family.stream()
            .filter(line -> line.left().equals(function))
            .findFirst()
            .orElseThrow()
            .right()
            .canonical();
  }

  private void substitute() {
    Map<Symbol, Expr> jet = new LinkedHashMap<>();
    problem
        .unknowns()
        .forEach(
            unknown ->
                IntStream.rangeClosed(0, unknown.order())
                    .mapToObj(unknown.symbol()::withPrimes)
                    .forEach(function -> jet.put(function, formula(function))));
    steps.add(
        new Step(
            Sentence.of("Differentiate."),
            Equations.of(jet).stream().map(Sentence.Formula::of).toList()));
    for (Equation equation : problem.equations()) {
      // Each side is worked out apart, since their equality is what is to be shown.
      List<Expr> sides =
          Stream.of(equation.left(), equation.right())
              .filter(side -> side.anyMatch(problem::isUnknown))
              .toList();
      Expr common =
          sides.size() == 1
              ? (sides.get(0).equals(equation.left()) ? equation.right() : equation.left())
              : Simplifier.exactly(equation.right().substitute(jet));
      steps.add(
          new Step(
              Sentence.of(
                  "Put these into {}, and simplify. The two sides agree, whatever the {}.",
                  equation,
                  constants.size() == 1 ? "constant is" : "constants are"),
              sides.stream()
                  .map(side -> Written.chain(side, side.substituteAsGiven(jet), common))
                  .toList()));
    }
  }

  private void differentiateCurve() {
    Symbol y = problem.symbols().get(0);
    Equation derived =
        Equations.onBothSides(
            family.get(0), side -> Derivatives.total(side.canonical(), x, Set.of(y.name())));
    Expr relation = family.get(0).difference().canonical();
    steps.add(
        Step.of(
            Sentence.of(
                "Differentiate both sides with respect to {}, with {} as a function of it.", x, y),
            Sentence.Formula.of(derived)));
    Expr slope = Simplifier.simplify(relation.derivative(x).over(relation.derivative(y)).negate());
    steps.add(
        Step.of(
            Sentence.of(
                "Solve for {}. {} the slope that the equation demands.",
                y.withPrimes(1),
                slope.anyMatch(constants::contains)
                    ? "With the constant taken from the curve, this is"
                    : "This is"),
            Sentence.Formula.equal(y.withPrimes(1), slope)));
  }

  /** The equation for the constants that a condition gives. */
  private Equation demand(Condition condition) {
    if (!isExplicit()) {
      Condition.Value value = condition.values().get(0);
      return Equations.put(
          Map.of(
              x,
              value.point(),
              value.function(),
              condition
                  .prescribed()
                  .orElseThrow(() -> new DeadEndException("the condition gives no value"))),
          family.get(0));
    }
    Map<Expr, Expr> values = new HashMap<>();
    condition
        .values()
        .forEach(
            value ->
                values.put(
                    value.expression(),
                    formula(value.function()).substitute(x, value.point().canonical())));
    return Equations.onBothSides(
        condition.equation(), side -> side.substituteAsGiven(values).canonical());
  }

  /** Solves for one constant after another, with every branch. The results are not verified. */
  private static List<Map<Symbol, Expr>> solutions(List<Expr> equations, List<Symbol> unknowns) {
    if (unknowns.isEmpty()) {
      return List.of(Map.of());
    }
    for (Expr equation : equations) {
      for (Symbol unknown : unknowns.stream().filter(equation::has).toList()) {
        List<Map<Symbol, Expr>> found =
            Isolation.solve(equation, unknown).stream()
                .flatMap(
                    root ->
                        Tried.ifDefined(
                            () ->
                                after(
                                    unknown,
                                    root,
                                    equations.stream()
                                        .filter(other -> !other.equals(equation))
                                        .toList(),
                                    unknowns))
                            .orElse(List.of())
                            .stream())
                .toList();
        if (!found.isEmpty()) {
          return found;
        }
      }
    }
    return List.of();
  }

  private static List<Map<Symbol, Expr>> after(
      Symbol unknown, Expr root, List<Expr> others, List<Symbol> unknowns) {
    List<Map<Symbol, Expr>> found = new ArrayList<>();
    for (Map<Symbol, Expr> rest :
        solutions(
            others.stream()
                .map(other -> Simplifier.simplify(other.substitute(unknown, root)))
                .toList(),
            unknowns.stream().filter(other -> !other.equals(unknown)).toList())) {
      Map<Symbol, Expr> values = new HashMap<>(rest);
      values.put(unknown, Simplifier.exactly(root.substitute(rest)));
      found.add(values);
    }
    return found;
  }
}
