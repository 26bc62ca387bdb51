package dev.wronski.solve.piecewise;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.conclusion.Conclusion;
import dev.wronski.solve.conditions.Conditions;
import dev.wronski.solve.conditions.Demands;
import dev.wronski.solve.form.Equations;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Poles;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits the conditions that a march has left, joins its pieces, and has the whole verified. */
final class Assembly {
  private final Problem problem;
  private final Journey journey;
  private final Assumptions assumptions;
  private final Optional<RecurringForcing> recurring;
  private final NumberLine line;
  private final List<Symbol> constants;
  private final List<Step> steps;

  Assembly(
      Problem problem,
      Journey journey,
      Assumptions assumptions,
      Optional<RecurringForcing> recurring) {
    this.problem = problem;
    this.journey = journey;
    this.assumptions = assumptions;
    this.recurring = recurring;
    this.line = journey.route().line();
    this.steps = new ArrayList<>(journey.steps());
    this.constants =
        journey.route().first().symbols().stream()
            .filter(
                letter ->
                    !letter.equals(problem.variable()) && !problem.parameters().contains(letter))
            .toList();
  }

  /** Throws {@link DeadEndException} if the result does not pass. */
  Outcome outcome() {
    if (journey.unmet().isEmpty()) {
      return solved(journey.route());
    }
    List<Equation> demands = journey.unmet().stream().map(this::demand).toList();
    List<Expr> gaps = demands.stream().map(demand -> demand.difference().canonical()).toList();
    Optional<LinearEquation> linear = LinearEquation.of(problem);
    if (linear.isPresent()) {
      LinearSystem.Solution solution = LinearSystem.solve(gaps, constants, assumptions::isZero);
      return solution.isConsistent()
          ? solved(fitted(solution.values()))
          : none(linear.get(), demands, solution.contradictions());
    }
    Map<Symbol, Expr> values =
        Demands.solve(gaps, constants, false).stream()
            .findFirst()
            .orElseThrow(
                () -> new DeadEndException("no constants were found that meet the conditions"));
    return solved(fitted(values)).remarking(List.of(Conclusion.OTHERS_MAY_EXIST));
  }

  /** What a condition demands of the constants. */
  private Equation demand(Condition condition) {
    if (condition.bounded()) {
      throw new DeadEndException("a bounded value can be asked for only on the first piece");
    }
    Equation applied = new Conditions(problem).applied(condition, journey.route()::before);
    Equation demand = Equations.onBothSides(applied, Expansion::of);
    steps.add(
        isEmpty(demand)
            ? Step.of(Sentence.of("The condition {} holds already.", condition.equation()))
            : Step.of(
                Sentence.of("The condition {} gives", condition.equation()), Formula.of(demand)));
    return demand;
  }

  private static boolean isEmpty(Equation demand) {
    return NormalForm.provesZero(demand.difference().canonical());
  }

  private Route fitted(Map<Symbol, Expr> found) {
    Map<Symbol, Expr> values = new LinkedHashMap<>(found);
    values.replaceAll((constant, value) -> Simplifier.exactly(value));
    if (!values.isEmpty()) {
      steps.add(
          new Step(
              Sentence.of("Solve for the constants."),
              Equations.of(values).stream().map(Formula::of).toList()));
    }
    return journey.route().with(values);
  }

  /** No solution exists if all that meet the other conditions are known, and none meets these. */
  private Outcome none(LinearEquation linear, List<Equation> demands, List<Expr> contradictions) {
    Expr divisors =
        new Tuple(
            List.of(new Tuple(linear.coefficients()), linear.coefficient(linear.order()).pow(-1)));
    if (problem.conditions().size() > problem.order()
        && !new Tuple(contradictions).symbols().isEmpty()) {
      throw new DeadEndException(
          "its conditions can be met only for special values of its parameters");
    } else if (Poles.isSingularBetweenPoints(divisors, problem, true)) {
      throw new DeadEndException("the conditions reach a singular point of the equation");
    }
    List<Condition> met =
        problem.conditions().stream().filter(given -> !journey.unmet().contains(given)).toList();
    Equation family = joined(journey.route());
    Finding.Holds holds =
        Conclusion.passed(
            verifier(problem.with(problem.equation(), met).on(line.range()))
                .completeFamily(family));
    List<Sentence> clauses =
        IntStream.range(0, demands.size())
            .filter(k -> !isEmpty(demands.get(k)))
            .mapToObj(
                k ->
                    Sentence.of("{} demands {}", journey.unmet().get(k).equation(), demands.get(k)))
            .toList();
    Sentence reason =
        Sentence.of(
            "No choice of the constants meets all the conditions: in {}, {}.", family, clauses);
    return new Outcome.NoSolution(
        Sentence.join(Stream.concat(Stream.of(reason), assumed().stream()).toList()),
        PiecewiseMethod.NAME,
        holds.evidence(),
        steps);
  }

  private Outcome.Solved solved(Route route) {
    Equation solution = joined(route);
    assumptions.assumeDefined(solution.right().canonical(), problem.parameters());
    Problem asked = problem.on(journey.covered());
    Finding.Holds holds = Conclusion.passed(verifier(asked).completeFamily(solution));
    if (!route.legs().isEmpty()) {
      Sentence how =
          recurring
              .map(
                  forcing ->
                      Sentence.of(
                          "The changes in the forcing recur with the period {}, and so do the"
                              + " responses. Switch each on with a step, and add them all.",
                          forcing.period()))
              .orElse(Sentence.of("Join the pieces, switching each change on with a step."));
      steps.add(Step.of(how, Formula.of(solution)));
    }
    List<Sentence> remarks = new ArrayList<>(assumed());
    List<Symbol> free = constants.stream().filter(solution.right()::has).toList();
    if (!free.isEmpty() && !problem.conditions().isEmpty()) {
      remarks.add(
          Sentence.of(
              "The conditions leave {} free, so there are infinitely many solutions.", free));
    }
    remarks.addAll(journey.remarks());
    remarks.addAll(holds.remarks());
    List<Equation> singular =
        journey.singular().stream()
            .filter(lost -> verifier(asked).solves(lost) instanceof Finding.Holds)
            .toList();
    return new Outcome.Solved(
        List.of(solution),
        singular,
        PiecewiseMethod.NAME,
        List.of(),
        holds.evidence(),
        remarks,
        steps,
        journey.reach());
  }

  private Equation joined(Route route) {
    boolean onlyForcingChanges =
        LinearEquation.of(problem)
            .filter(
                linear -> !Switches.occurIn(new Tuple(linear.coefficients()), problem.variable()))
            .isPresent();
    return new Equation(
        problem.unknown(),
        recurring
            .map(forcing -> route.asSteps(forcing, MarchSteps.freeLetter(problem, "n", "k", "j")))
            .orElseGet(() -> route.asSteps(onlyForcingChanges)));
  }

  private List<Sentence> assumed() {
    Premises order = Premises.of(problem).and(line.assumed());
    List<Formula> all = new ArrayList<>(line.assumedOrder());
    ofParameters().filter(made -> !order.imply(made)).map(Assumption::formula).forEach(all::add);
    return all.isEmpty() ? List.of() : List.of(Sentence.of("This assumes {}.", all));
  }

  private Stream<Assumption> ofParameters() {
    return assumptions.made().stream()
        .filter(made -> problem.parameters().containsAll(made.quantity().symbols()));
  }

  /** The verifier for a problem, under the signs that have been assumed. */
  private Verifier verifier(Problem asked) {
    List<Assumption> signs =
        Stream.concat(line.assumed().stream(), ofParameters())
            .filter(made -> made.sign() != 0)
            .toList();
    return new Verifier(Assumption.allAddedTo(asked, signs));
  }
}
