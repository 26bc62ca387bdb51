package dev.wronski.solve.piecewise;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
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

/** The worked steps of a march. */
final class MarchSteps {
  private MarchSteps() {}

  /** The first piece, which is worked in full. */
  static List<Step> opening(SmoothPart part, List<Formula> signs) {
    Problem problem = part.problem();
    Sentence where =
        !signs.isEmpty()
            ? Sentence.of("From the start, as long as {},", signs)
            : problem.range().isWholeLine()
                ? Sentence.of("Throughout,")
                : Sentence.of("For {}", problem.range().around(List.of(problem.variable())));
    Step first = Step.of(Sentence.of("{} the equation is", where), Formula.of(problem.equation()));
    return Stream.concat(Stream.of(first), part.steps().stream()).toList();
  }

  /** One junction, past which either the solution was solved for, or only what it gains there. */
  static List<Step> crossing(
      Expr place, int side, JumpRule rule, StateSwitches.Regime regime, boolean isGain) {
    SmoothPart part = regime.part();
    Problem problem = part.problem();
    Symbol y = problem.unknown();
    Symbol found = isGain ? freeLetter(problem, "z", "w", "v") : y;
    Map<Symbol, Symbol> names = new HashMap<>();
    IntStream.rangeClosed(0, problem.order())
        .forEach(k -> names.put(y.withPrimes(k), found.withPrimes(k)));
    List<Formula> given =
        Stream.concat(
                Stream.of(problem.equation()),
                problem.conditions().stream().map(Condition::equation))
            .map(
                equation ->
                    Equations.onBothSides(equation, formula -> formula.substituteAsGiven(names)))
            .map(Formula::of)
            .toList();
    Interval onwards = side > 0 ? Interval.above(place) : Interval.below(place);
    Formula range =
        (isGain || !regime.signs().isEmpty() ? onwards : problem.range())
            .around(List.of(problem.variable()));
    Sentence sequel =
        isGain
            ? Sentence.of(
                "Only the forcing changes, so for {} the solution gains the response {} to that"
                    + " change, which solves",
                range,
                found)
            : Sentence.of("So for {}{} the problem is", range, asLongAs(regime.signs()));
    return List.of(
        new Step(Sentence.join(List.of(junction(problem, place, rule), sequel)), given),
        Step.of(Sentence.of("Solving that gives"), Formula.equal(found, part.formula())));
  }

  private static Sentence asLongAs(List<Formula> signs) {
    return signs.isEmpty() ? Sentence.of("") : Sentence.of(", as long as {},", signs);
  }

  private static Sentence junction(Problem problem, Expr place, JumpRule rule) {
    if (problem.conditions().isEmpty()) {
      return Sentence.of(
          "The solution has a pole at {}, which it need not cross.",
          new Equation(problem.variable(), place));
    }
    List<Symbol> continuous = new ArrayList<>();
    List<Sentence> clauses = new ArrayList<>();
    for (Symbol function : problem.general().state()) {
      Expr jump = rule.jumps().get(function.primes());
      if (jump.isZero()) {
        continuous.add(function);
      } else if (jump.has(function)) {
        clauses.add(
            Sentence.of("{} becomes {}", function, Simplifier.exactly(function.plus(jump))));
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

  /** The remark for a solution that the equation drives back to a switch from both its sides. */
  static Sentence caught(Equation place) {
    return Sentence.of(
        "The formula holds as far as {}. There the solution is caught where the equation switches,"
            + " and can leave on neither side.",
        place);
  }

  /** The first of these letters that the problem does not use, or else the first with a number. */
  static Symbol freeLetter(Problem problem, String... wishes) {
    return Stream.concat(Stream.of(wishes), Stream.iterate(1, k -> k + 1).map(k -> wishes[0] + k))
        .map(Symbol::of)
        .filter(
            letter -> !problem.general().varies(letter) && !problem.parameters().contains(letter))
        .findFirst()
        .orElseThrow();
  }
}
