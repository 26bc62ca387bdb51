package dev.wronski.course.task;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.green.GreenResult;
import dev.wronski.verify.identity.Identity;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The Green's function of a two-point problem, as a formula for each side of the diagonal. */
final class GreenTask extends Task {
  private static final Symbol XI = Symbol.of("xi");

  private final Symbol x;
  private final List<Expr> ends;
  private final LinearEquation linear;

  GreenTask(Given given) {
    super(given);
    x = equation().variable();
    linear =
        LinearEquation.of(equation())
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
                operator(Symbol.of("G")),
                new Condition.Value(Symbol.of("delta"), Sum.difference(x, XI)).expression()),
            Sentence.Formula.of(x, Sentence.Relation.AT_MOST, XI),
            Sentence.Formula.of(x, Sentence.Relation.AT_LEAST, XI)));
  }

  /** The left side minus the right, without the forcing and with the highest derivative first. */
  private Expr operator(Symbol function) {
    return Sum.asGiven(
        IntStream.iterate(linear.order(), k -> k >= 0, k -> k - 1)
            .filter(k -> !linear.coefficient(k).isZero())
            .mapToObj(
                k ->
                    Product.asGiven(
                        Stream.concat(
                                linear.coefficient(k).factors().stream(),
                                Stream.of(function.withPrimes(k)))
                            .filter(factor -> !factor.equals(ONE))
                            .toList()))
            .toList());
  }

  /** How the problem with no forcing and zero end values is solved. */
  private List<Step> homogeneousSteps() {
    Symbol y = equation().unknown();
    Problem homogeneous =
        new Problem(
            new Equation(operator(y), ZERO),
            y,
            x,
            equation().conditions().stream()
                .map(condition -> new BoundaryForm(condition, x).homogeneous())
                .toList());
    return wronski.solve(homogeneous) instanceof Outcome.Solved solved ? solved.steps() : List.of();
  }

  @Override
  Key solve() {
    GreenResult result = wronski.green(equation());
    if (result instanceof GreenResult.Resonant resonant) {
      return new Key(
          new Solution(
              homogeneousSteps(),
              List.of(Step.of(Sentence.of("There is no Green's function"))),
              List.of(resonant.explanation()),
              Sentence.of("That solution was substituted back: {}.", resonant.evidence().phrase()),
              "none"),
          answer ->
              saysNone(answer)
                  ? Mark.correct("The problem is resonant, and has no Green's function.")
                  : typed(Pieces.of(answer))
                      .mark(
                          formulas ->
                              !new Tuple(formulas).has(x)
                                  ? Mark.unreadable(
                                      "Type two formulas, or none if there is no Green's function.")
                                  : misshapen(formulas)
                                      .orElse(
                                          Mark.incorrect(
                                              Mistake.WRONG_ANSWER,
                                              "Your answer is not a Green's function of this"
                                                  + " problem."))));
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
    return typed(Pieces.of(answer)).readAs();
  }

  private Mark mark(String answer, GreenResult.Formulas g) {
    if (saysNone(answer)) {
      return Mark.incorrect(Mistake.WRONG_ANSWER, "The problem does have a Green's function.");
    }
    Pieces pieces = Pieces.of(answer);
    Typed typed = typed(pieces);
    return typed.exactly(
        typed.mark(formulas -> misshapen(formulas).orElseGet(() -> mark(formulas, pieces, g))));
  }

  /** The letters that could stand for ξ. */
  private Set<Symbol> sources(List<Expr> formulas) {
    Set<Symbol> sources = new Tuple(formulas).symbols();
    sources.removeIf(symbol -> symbol.equals(x) || equation().parameters().contains(symbol));
    return sources;
  }

  private Optional<Mark> misshapen(List<Expr> formulas) {
    return formulas.size() > 2 || sources(formulas).size() > 1
        ? Optional.of(
            Mark.unreadable(
                "Type two formulas in " + x + " and xi, with a semicolon between; or none."))
        : Optional.empty();
  }

  private Mark mark(List<Expr> formulas, Pieces pieces, GreenResult.Formulas g) {
    Symbol source = sources(formulas).stream().findFirst().orElse(XI);
    Optional<Boolean> firstIsBelow = pieces.firstIsBelow(x, source);
    Map<Symbol, Symbol> renaming = Map.of(source, XI);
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
    } else if ((firstIsBelow.isEmpty() || pieces.ranges().size() < 2)
        && Mark.holds(both(below(above, g.below()), above(below, g.above())))) {
      return Mark.undecided("its two formulas are right, but not in the order that was asked for");
    }
    return (!g.below().isZero() && Mark.holds(below(below, g.below())))
            || (!g.above().isZero() && Mark.holds(above(above, g.above())))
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
