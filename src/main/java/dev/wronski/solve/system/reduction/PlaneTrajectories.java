package dev.wronski.solve.system.reduction;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.Tried;
import dev.wronski.solve.system.OdeSystem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What can be said of a plane autonomous system x' = f, y' = g that is not solved. Its trajectories
 * obey dy/dx = g/f, whose solution is a first integral. For x' = x - xy, y' = xy - y that is ln|x|
 * - x + ln|y| - y = C. The plane system may be a block of a larger one.
 */
record PlaneTrajectories(OdeSystem system, FirstOrderForm plane) {
  static Optional<PlaneTrajectories> of(OdeSystem system) {
    GeneralProblem problem = system.problem();
    return system
        .firstOrder()
        .filter(form -> form.size() == 2)
        .or(
            () ->
                Block.smallest(problem)
                    .flatMap(
                        block ->
                            FirstOrderForm.of(
                                GeneralProblem.of(
                                    problem.variable(),
                                    block.unknowns(),
                                    block.equations(),
                                    block.conditionsIn(problem)))))
        .filter(form -> system.linear().isEmpty())
        .filter(form -> form.size() == 2 && form.isAutonomous() && !form.rates().get(0).isZero())
        .map(form -> new PlaneTrajectories(system, form.withVelocities()));
  }

  /**
   * The equation of the trajectories, in which a prime is the derivative by the first coordinate.
   */
  Equation equation() {
    return new Equation(
        plane.state().get(1).withPrimes(1),
        Simplifier.exactly(plane.rates().get(1).over(plane.rates().get(0))));
  }

  /** Whether the trajectories are parallel lines, as when x + y is conserved. */
  boolean areLines() {
    return !equation().right().anyMatch(plane.state()::contains);
  }

  /** The step that leads to that equation. */
  Step division() {
    Symbol x = plane.state().get(0);
    return Step.of(
        Sentence.of(
            "Divide one rate by the other, and take {} as a function of {}. A prime is now the"
                + " derivative by {}.",
            plane.state().get(1),
            x,
            x),
        Formula.of(equation()));
  }

  /**
   * The verdict that no closed form was found, with a first integral if one is found and proved.
   */
  Optional<Outcome> outcome() {
    Problem curves =
        new Problem(
            equation(),
            plane.state().get(1),
            plane.state().get(0),
            List.of(),
            system.problem().assumptions(),
            Interval.WHOLE_LINE);
    Assumptions made = new Assumptions(Premises.of(curves));
    if (!(system.scalarSolver().solvePart(curves, made) instanceof Outcome.Solved solved)) {
      return Optional.empty();
    }
    Equation family = solved.solutions().get(0);
    List<Step> steps = Stream.concat(Stream.of(division()), solved.steps().stream()).toList();
    return family.difference().symbols().stream()
        .filter(letter -> !curves.general().varies(letter) && !curves.parameters().contains(letter))
        .flatMap(
            constant ->
                integrals(family, constant).map(integral -> new Equation(integral, constant)))
        .findFirst()
        .map(level -> new Outcome.Unsolved(reason(level, made), List.of(), steps));
  }

  /**
   * The family solved for its constant, as far as the derivative along solutions is proved to be 0.
   */
  private Stream<Expr> integrals(Equation family, Symbol constant) {
    return Isolation.solve(family.difference().canonical(), constant).stream()
        .flatMap(
            integral ->
                Stream.of(integral, Simplifier.exactly(integral))
                    .sorted(Comparator.comparingInt(Simplifier::length)))
        .filter(
            integral ->
                integral.anyMatch(plane.state()::contains)
                    && NormalForm.provesZero(plane.along(integral)));
  }

  private Sentence reason(Equation level, Assumptions made) {
    List<Sentence> sentences = new ArrayList<>();
    sentences.add(
        Sentence.of(
            "No closed form in {} was found. But the trajectories lie on the curves {}{}: exact"
                + " algebra shows that the left side is constant along every solution.",
            plane.variable(),
            level,
            plane.definitions().isEmpty() ? "" : Sentence.of(", where {}", plane.definitions())));
    plane
        .start()
        .flatMap(
            start ->
                Tried.ifDefined(
                    () -> Simplifier.exactly(level.left().substitute(plane.valuesAt(start)))))
        .ifPresent(
            value ->
                sentences.add(
                    Sentence.of("The conditions give {}.", new Equation(level.right(), value))));
    sentences.addAll(made.stated());
    return Sentence.join(sentences);
  }
}
