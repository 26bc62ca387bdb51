package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.notation.statement.Words;
import dev.wronski.notation.text.Scope;
import dev.wronski.problem.Condition;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.green.GreenResult;
import dev.wronski.solve.quantity.HomogeneousPart;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import dev.wronski.verify.identity.TwoSides;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The Green's function of a two-point problem, as a formula for each side of the diagonal. */
final class GreenTask extends Task {
  private static final Symbol XI = Symbol.of("xi");

  private final Symbol x;
  private final List<Expr> ends;
  private final HomogeneousPart homogeneous;

  GreenTask(Given given) {
    super(given);
    x = equation().variable();
    homogeneous =
        LinearEquation.of(equation())
            .map(linear -> new HomogeneousPart(equation(), linear))
            .orElseThrow(
                () -> TaskException.at("problem", "The task 'green' takes a linear equation."));
    ends =
        equation().conditionValues().stream()
            .map(value -> value.point().canonical())
            .distinct()
            .sorted(Comparator.comparingDouble(Signs::roughly))
            .toList();
    if (ends.size() != 2 || equation().parameters().contains(XI)) {
      throw TaskException.at(
          "problem", "The task 'green' takes conditions at two points, and no parameter xi.");
    }
  }

  @Override
  public Sentence instruction() {
    return Sentence.of("Find the Green's function {}, or show that there is none.", Symbol.of("G"));
  }

  @Override
  public Optional<Sentence> demand() {
    return Optional.of(
        Sentence.of(
            "It must solve {}. Give the formula for {}, a semicolon, and the formula for {}.",
            Sentence.Formula.equal(
                homogeneous.operator(Symbol.of("G")),
                new Condition.Value(Symbol.of("delta"), Sum.difference(x, XI)).expression()),
            Sentence.Formula.of(x, Sentence.Relation.AT_MOST, XI),
            Sentence.Formula.of(x, Sentence.Relation.AT_LEAST, XI)));
  }

  @Override
  Key solve() {
    GreenResult result = wronski.green(equation());
    TwoSides sides = new TwoSides(x, XI, ends.get(0), ends.get(1), equation().parameters());
    if (result instanceof GreenResult.Resonant resonant) {
      return new Key(
          new Solution(
              wronski.solve(homogeneous.problem()) instanceof Outcome.Solved solved
                  ? solved.steps()
                  : List.of(),
              List.of(Step.of(Sentence.of("There is no Green's function"))),
              List.of(resonant.explanation()),
              Sentence.of("That solution was substituted back: {}.", resonant.evidence().phrase()),
              "none"),
          answer ->
              Words.sayNone(answer)
                  ? Mark.of(
                      Comparison.correct("The problem is resonant, and has no Green's function."))
                  : new Typed(answer, scope()).mark(sides::whereNoneExists, false));
    }
    if (result instanceof GreenResult.Formulas layered && !layered.cases().isEmpty()) {
      throw TaskException.at(
          "problem",
          "The task 'green' takes one formula for each side of the diagonal, and these coefficients"
              + " have a junction. Set the task 'solve' with an impulse for the load.");
    }
    if (!(result instanceof GreenResult.Formulas g)) {
      throw result instanceof GreenResult.NotFound missing
          ? TaskException.unsolved(missing.reason())
          : TaskException.outOfTime();
    }
    List<Step> answer =
        List.of(
            side("Green's function for {}", Sentence.Relation.AT_MOST, g.below()),
            side("and for {}", Sentence.Relation.AT_LEAST, g.above()));
    return new Key(
        new Solution(
            g.steps(),
            answer,
            g.remarks(),
            Sentence.of("The four defining properties: {}.", g.evidence().phrase()),
            Notation.PLAIN.print(g.below()) + "; " + Notation.PLAIN.print(g.above())),
        typed ->
            Words.sayNone(typed)
                ? Mark.of(
                    Comparison.incorrect(
                        Flaw.WRONG_ANSWER, "The problem does have a Green's function."))
                : exactly(list -> sides.compare(list, g.below(), g.above())).apply(typed),
        graphs -> Optional.of(graphs.green(g)));
  }

  private Step side(String heading, Sentence.Relation relation, Expr formula) {
    return Step.of(
        Sentence.of(heading, Sentence.Formula.of(x, relation, XI)),
        Sentence.Formula.equal(Symbol.of("G"), formula));
  }

  @Override
  Scope scope() {
    return Scope.of(
        Scope.Part.ANSWER,
        x,
        Stream.concat(equation().parameters().stream(), Stream.of(XI)).toList());
  }
}
