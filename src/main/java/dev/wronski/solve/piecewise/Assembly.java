package dev.wronski.solve.piecewise;

import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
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
import dev.wronski.solve.Layout;
import dev.wronski.solve.conclusion.Conclusion;
import dev.wronski.solve.conditions.Demands;
import dev.wronski.solve.conditions.Hazard;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Poles;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Fits the conditions that are left to the pieces of a march, joins them, and verifies the whole.
 */
final class Assembly {
  private final Problem problem;
  private final NumberLine line;
  private final March march;
  private final Assumptions assumptions;
  private final Optional<RecurringForcing> repetition;
  private final Symbol x;
  private final List<Symbol> constants;
  private Expr first;
  private List<Leg> legs;

  Assembly(
      Problem problem,
      NumberLine line,
      March march,
      Assumptions assumptions,
      Optional<RecurringForcing> repetition) {
    this.problem = problem;
    this.line = line;
    this.march = march;
    this.assumptions = assumptions;
    this.repetition = repetition;
    this.x = problem.variable();
    this.first = march.first;
    this.legs = march.legs;
    this.constants =
        first.symbols().stream()
            .filter(letter -> !letter.equals(x) && !problem.parameters().contains(letter))
            .toList();
  }

  /** Throws {@link DeadEndException} if the result does not pass. */
  Outcome outcome() {
    if (march.remaining.isEmpty()) {
      return solved();
    }
    List<Equation> demands = march.remaining.stream().map(this::demand).toList();
    List<Expr> gaps = demands.stream().map(demand -> demand.difference().canonical()).toList();
    Map<Symbol, Expr> values;
    if (LinearEquation.of(problem).isPresent()) {
      LinearSystem.Solution solution = LinearSystem.solve(gaps, constants, assumptions::isZero);
      if (!solution.isConsistent()) {
        return none(demands, solution.contradictions());
      }
      values = new LinkedHashMap<>(solution.values());
    } else {
      values =
          new LinkedHashMap<>(
              Demands.solve(gaps, constants, false).stream()
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new DeadEndException(
                              "no constants were found that meet the conditions")));
      march.remarks.add(
          Sentence.of(
              "A nonlinear boundary value problem can have several solutions, so there may be"
                  + " others."));
    }
    put(values);
    return solved();
  }

  /** What a condition demands of the constants. */
  private Equation demand(Condition condition) {
    if (condition.bounded()) {
      throw new DeadEndException("a bounded value can be asked for only on the first piece");
    }
    Map<Expr, Expr> values = new HashMap<>();
    for (Condition.Value value : condition.values()) {
      Expr point = value.point().canonical();
      Expr formula =
          legs.stream()
              .filter(leg -> leg.side() > 0 && line.compare(leg.junction(), point) < 0)
              .map(Leg::formula)
              .reduce(first.canonical(), (earlier, later) -> later);
      for (int k = 0; k < value.function().primes(); k++) {
        formula = formula.derivative(x);
      }
      values.put(value.expression(), Limits.at(formula, x, point));
    }
    Equation demand =
        Equations.onBothSides(Equations.put(values, condition.equation()), Expansion::of);
    march.steps.add(
        Step.of(Sentence.of("The condition {} gives", condition.equation()), Formula.of(demand)));
    return demand;
  }

  private void put(Map<Symbol, Expr> values) {
    values.replaceAll((constant, value) -> Simplifier.exactly(value));
    if (!values.isEmpty()) {
      march.steps.add(
          new Step(
              Sentence.of("Solve for the constants."),
              Equations.of(values).stream().map(Formula::of).toList()));
    }
    first = Layout.tidy(Expansion.of(first.substitute(values)), x);
    legs =
        legs.stream()
            .map(
                leg ->
                    new Leg(
                        leg.junction(),
                        leg.side(),
                        leg.formula().substitute(values),
                        leg.gain().anyMatch(values::containsKey)
                            ? new Delay(x, leg.junction()).tidy(leg.gain().substitute(values))
                            : leg.gain()))
            .filter(leg -> !leg.gain().isZero())
            .toList();
  }

  /** No solution exists if all that meet the other conditions are known, and none meets these. */
  private Outcome none(List<Equation> demands, List<Expr> contradictions) {
    List<Condition> met =
        problem.conditions().stream().filter(given -> !march.remaining.contains(given)).toList();
    LinearEquation linear = LinearEquation.of(problem).orElseThrow();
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
    Equation family = new Equation(problem.unknown(), asSteps());
    Finding.Holds holds = verified(problem.with(problem.equation(), met).on(line.range()), family);
    List<Sentence> reason =
        new ArrayList<>(
            List.of(
                Sentence.of(
                    "No choice of the constants meets all the conditions: in {}, the conditions {}"
                        + " demand {}.",
                    family,
                    march.remaining.stream().map(Condition::equation).toList(),
                    demands)));
    reason.addAll(assumed());
    return new Outcome.NoSolution(
        Sentence.join(reason), PiecewiseMethod.NAME, holds.evidence(), march.steps);
  }

  private Outcome solved() {
    Equation solution = new Equation(problem.unknown(), asSteps());
    assumptions.assumeDefined(solution.right().canonical(), problem.parameters());
    Interval range =
        new Interval(
            march.reach.from().or(problem.range()::from), march.reach.to().or(problem.range()::to));
    Finding.Holds holds = verified(problem.on(range), solution);
    if (!legs.isEmpty()) {
      march.steps.add(
          Step.of(
              repetition
                  .map(
                      again ->
                          Sentence.of(
                              "The changes in the forcing recur with the period {}, and so do the"
                                  + " responses. Switch each on with a step, and add them all.",
                              again.period()))
                  .orElse(Sentence.of("Join the pieces, switching each change on with a step.")),
              Formula.of(solution)));
    }
    List<Sentence> remarks = new ArrayList<>(assumed());
    List<Symbol> free = constants.stream().filter(solution.right()::has).toList();
    if (!free.isEmpty() && !problem.conditions().isEmpty()) {
      remarks.add(
          Sentence.of(
              "The conditions leave {} free, so there are infinitely many solutions.", free));
    }
    remarks.addAll(march.remarks);
    remarks.addAll(holds.remarks());
    return new Outcome.Solved(
        List.of(solution),
        List.of(),
        PiecewiseMethod.NAME,
        List.of(),
        holds.evidence(),
        remarks,
        march.steps);
  }

  private List<Sentence> assumed() {
    Premises order = Premises.of(problem).and(line.assumed());
    List<Formula> all = new ArrayList<>(line.assumedOrder());
    ofParameters().stream()
        .filter(made -> !order.imply(made))
        .map(Assumption::formula)
        .forEach(all::add);
    return all.isEmpty() ? List.of() : List.of(Sentence.of("This assumes {}.", all));
  }

  private List<Assumption> ofParameters() {
    return assumptions.made().stream()
        .filter(made -> problem.parameters().containsAll(made.quantity().symbols()))
        .toList();
  }

  private Finding.Holds verified(Problem asked, Equation solution) {
    List<Assumption> signs =
        Stream.concat(line.assumed().stream(), ofParameters().stream())
            .filter(made -> made.sign() != 0)
            .toList();
    return Conclusion.passed(new Verifier(March.assuming(asked, signs)).completeFamily(solution));
  }

  /**
   * The first piece with each gain switched on. A formula that may have no value beyond its piece
   * is switched off again instead.
   */
  private Expr asSteps() {
    boolean isTame =
        Stream.concat(Stream.of(first), legs.stream().map(Leg::formula)).noneMatch(this::mayEnd);
    boolean isSuperposition =
        LinearEquation.of(problem)
            .filter(linear -> !Switches.occurIn(new Tuple(linear.coefficients()), x))
            .isPresent();
    List<Expr> terms = new ArrayList<>();
    if (isTame
        || legs.isEmpty()
        || (isSuperposition && legs.stream().map(Leg::gain).noneMatch(this::takesRoot))) {
      terms.addAll(first.terms());
      legs.stream()
          .filter(leg -> repetition.filter(again -> again.recurs(leg)).isEmpty())
          .forEach(
              leg ->
                  terms.add(times(new Delay(x, leg.junction()).gathered(leg.gain()), leg.step(x))));
      repetition.ifPresent(again -> terms.addAll(again.sums(legs, index())));
    } else {
      terms.add(
          times(first, Stream.of(1, -1).map(side -> after(-1, side)).reduce(ONE, Expr::minus)));
      for (int i = 0; i < legs.size(); i++) {
        Leg leg = legs.get(i);
        terms.add(
            times(
                new Delay(x, leg.junction()).tidy(leg.formula()),
                leg.step(x).minus(after(i, leg.side()))));
      }
    }
    march.impulses().forEach(impulse -> terms.add(impulse.expression(x)));
    terms.removeIf(Expr::isZero);
    return Sum.asGiven(terms);
  }

  /** The step of the first leg on a side that is listed after this one, or 0 if there is none. */
  private Expr after(int index, int side) {
    return legs.stream()
        .skip(index + 1L)
        .filter(leg -> leg.side() == side)
        .map(leg -> leg.step(x))
        .findFirst()
        .orElse(ZERO);
  }

  private static Expr times(Expr formula, Expr step) {
    return formula.isZero() || formula.equals(ONE)
        ? formula.times(step)
        : new Product(Stream.concat(formula.factors().stream(), Stream.of(step)).toList());
  }

  private boolean mayEnd(Expr formula) {
    return !Hazard.in(formula.canonical(), node -> node.has(x)).isEmpty();
  }

  private boolean takesRoot(Expr formula) {
    return formula.anyMatch(node -> (Forms.isRoot(node) || node.is(LOG)) && node.has(x));
  }

  private Symbol index() {
    return Stream.of("n", "k", "j", "m")
        .map(Symbol::of)
        .filter(
            letter -> !problem.general().varies(letter) && !problem.parameters().contains(letter))
        .findFirst()
        .orElse(Symbol.of("n1"));
  }
}
