package dev.wronski.solve.piecewise;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.JumpRule;
import dev.wronski.solve.form.Equations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The worked steps that carry a solution across one junction. */
record CrossingSteps(Expr place, int side, JumpRule rule, StateSwitches.Regime regime) {
  /** The steps, if what was solved for is the next piece, or only what the solution gains on it. */
  List<Step> of(boolean isGain) {
    SmoothPart part = regime.part();
    Problem problem = part.problem();
    Symbol y = problem.unknown();
    Symbol found = isGain ? freeLetter(problem) : y;
    Map<Symbol, Symbol> names = new HashMap<>();
    IntStream.rangeClosed(0, problem.order())
        .forEach(k -> names.put(y.withPrimes(k), found.withPrimes(k)));
    List<Formula> given =
        Stream.concat(
                Stream.of(problem.equation()),
                problem.conditions().stream().map(Condition::equation))
            .map(
                equation ->
                    Formula.of(
                        Equations.onBothSides(equation, sideOf -> sideOf.substituteAsGiven(names))))
            .toList();
    Formula past =
        (side > 0 ? Interval.above(place) : Interval.below(place))
            .around(List.of(problem.variable()));
    Sentence sequel =
        isGain
            ? Sentence.of(
                "The left side stays the same, so for {} the solution gains the response {} to what"
                    + " has changed:",
                past,
                found)
            : Sentence.of(
                "So for {}{} it solves",
                regime.signs().isEmpty()
                    ? problem.range().around(List.of(problem.variable()))
                    : past,
                regime.signs().isEmpty() ? "" : Sentence.of(", as long as {},", regime.signs()));
    return List.of(
        new Step(Sentence.join(List.of(junction(problem), sequel)), given),
        Step.of(
            Sentence.of("The method '{}' gives", part.method()),
            Formula.equal(found, part.formula())));
  }

  private Sentence junction(Problem problem) {
    List<Symbol> continuous = new ArrayList<>();
    List<Sentence> clauses = new ArrayList<>();
    for (Symbol function : problem.general().state()) {
      Expr jump = rule.jumps().get(function.primes());
      if (jump.isZero()) {
        continuous.add(function);
      } else {
        clauses.add(Sentence.of("{} jumps by {}", function, jump));
      }
    }
    if (!continuous.isEmpty()) {
      clauses.add(
          0,
          Sentence.of(
              continuous.size() == 1 ? "{} is continuous" : "{} are continuous", continuous));
    }
    return Sentence.of("At {}, {}.", new Equation(problem.variable(), place), clauses);
  }

  private static Symbol freeLetter(Problem problem) {
    return Stream.of("z", "w", "v", "g", "z1")
        .map(Symbol::of)
        .filter(
            letter -> !problem.general().varies(letter) && !problem.parameters().contains(letter))
        .findFirst()
        .orElse(Symbol.of("z2"));
  }
}
