package dev.wronski.course.task;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.green.GreenResult;
import dev.wronski.verify.Identity;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Green's function of a two-point problem, as a formula for each side of the diagonal. */
final class GreenTask extends Task {
  private static final Symbol XI = Symbol.of("xi");

  private final Symbol x;
  private final List<Expr> ends;

  GreenTask(Given given) {
    super(given);
    x = equation().variable();
    ends =
        equation().conditions().stream()
            .flatMap(condition -> condition.values().stream())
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
            "The terms in {}, as written, turn {} into {}. Give the formula for {}, a semicolon,"
                + " and the formula for {}.",
            equation().unknown(),
            Symbol.of("G"),
            new Condition.Value(Symbol.of("delta"), Sum.difference(x, XI)).expression(),
            Sentence.Formula.of(x, Sentence.Relation.AT_MOST, XI),
            Sentence.Formula.of(x, Sentence.Relation.AT_LEAST, XI)));
  }

  @Override
  Key solve() {
    GreenResult result = wronski.green(equation());
    if (result instanceof GreenResult.Resonant resonant) {
      return new Key(
          new Solution(
              List.of(),
              List.of(Step.of(Sentence.of("There is no Green's function"))),
              List.of(resonant.explanation()),
              Sentence.of("That solution was substituted back: {}.", resonant.evidence().phrase()),
              "none"),
          answer ->
              saysNone(answer)
                  ? Mark.correct("The problem is resonant, and has no Green's function.")
                  : typed(Pieces.of(answer, x))
                      .mark(
                          any ->
                              Mark.incorrect(
                                  Mistake.WRONG_ANSWER,
                                  "Your answer is not a Green's function of this problem.")));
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
        typed -> mark(typed, g),
        graphs -> Optional.of(graphs.green(g)));
  }

  private Step side(String heading, Sentence.Relation relation, Expr formula) {
    return Step.of(
        Sentence.of(heading, Sentence.Formula.of(x, relation, XI)),
        Sentence.Formula.equal(Symbol.of("G"), formula));
  }

  private Typed typed(Pieces pieces) {
    return new Typed(
        pieces.formulas(),
        x,
        Stream.concat(equation().parameters().stream(), Stream.of(XI)).toList());
  }

  @Override
  Prose.Formula reading(String answer) {
    return typed(Pieces.of(answer, x)).readAs();
  }

  private Mark mark(String answer, GreenResult.Formulas g) {
    if (saysNone(answer)) {
      return Mark.incorrect(Mistake.WRONG_ANSWER, "The problem does have a Green's function.");
    }
    Pieces pieces = Pieces.of(answer, x);
    Typed typed = typed(pieces);
    return typed.exactly(typed.mark(formulas -> mark(formulas, pieces.firstIsBelow(), g)));
  }

  private Mark mark(List<Expr> formulas, Optional<Boolean> firstIsBelow, GreenResult.Formulas g) {
    Set<Symbol> sources = new Tuple(formulas).symbols();
    sources.removeIf(symbol -> symbol.equals(x) || equation().parameters().contains(symbol));
    if (formulas.size() > 2 || sources.size() > 1) {
      return Mark.unreadable("Type two formulas in " + x + " and xi, with a semicolon between.");
    }
    Map<Symbol, Symbol> renaming =
        sources.stream().collect(Collectors.toMap(source -> source, source -> XI));
    Expr first = formulas.get(0).substituteAsGiven(renaming);
    Expr last = formulas.get(formulas.size() - 1).substituteAsGiven(renaming);
    Expr below = firstIsBelow.orElse(true) ? first : last;
    Expr above = firstIsBelow.orElse(true) ? last : first;
    Mark mark =
        Mark.comparing(
            sign -> both(below(below, sign.apply(g.below())), above(above, sign.apply(g.above()))),
            "the Green's function");
    if (mark.mistake().filter(Mistake.WRONG_ANSWER::equals).isEmpty()) {
      return mark;
    } else if (firstIsBelow.isEmpty()
        && Mark.holds(both(below(above, g.below()), above(below, g.above())))) {
      return Mark.undecided("its two formulas are right, but not in the order that was asked for");
    }
    return Mark.holds(below(below, g.below())) || Mark.holds(above(above, g.above()))
        ? Mark.incorrect(
            Mistake.INCOMPLETE,
            "Your answer is right on one side of {} only.",
            Sentence.Formula.equal(x, XI))
        : mark;
  }

  private static Evidence both(Evidence one, Evidence other) {
    return one == Evidence.REFUTED || other == Evidence.REFUTED ? Evidence.REFUTED : one.and(other);
  }

  private Evidence below(Expr typed, Expr right) {
    return between(ends.get(0), XI).of(typed, right.canonical());
  }

  private Evidence above(Expr typed, Expr right) {
    return between(XI, ends.get(1)).of(typed, right.canonical());
  }

  private Identity between(Expr from, Expr to) {
    return new Identity(
        List.of(new Identity.Range(XI, ends.get(0), ends.get(1)), new Identity.Range(x, from, to)),
        ONE);
  }
}
