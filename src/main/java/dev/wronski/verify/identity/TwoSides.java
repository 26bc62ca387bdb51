package dev.wronski.verify.identity;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.statement.FormulaList;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Compares an answer with a Green's function, which has one formula for x ≤ ξ and one for x ≥ ξ.
 * Any one letter that is no parameter may stand for ξ.
 */
public record TwoSides(Symbol x, Symbol xi, Expr from, Expr to, Set<Symbol> parameters) {
  public Comparison compare(FormulaList typed, Expr rightBelow, Expr rightAbove) {
    if (isMisshapen(typed)) {
      return misshapen();
    }
    Symbol source = sources(typed).stream().findFirst().orElse(xi);
    int end = typed.items().size() - 1;
    Optional<Boolean> firstIsBelow = typed.items().get(0).isBelow(x, source);
    Optional<Boolean> lastIsAbove = typed.items().get(end).isBelow(source, x);
    boolean inOrder = firstIsBelow.or(() -> lastIsAbove).orElse(true);
    Expr below = typed.formulas().get(inOrder ? 0 : end).substituteAsGiven(Map.of(source, xi));
    Expr above = typed.formulas().get(inOrder ? end : 0).substituteAsGiven(Map.of(source, xi));
    Comparison found =
        Comparison.upToSign(
            sign ->
                both(below(below, sign.apply(rightBelow)), above(above, sign.apply(rightAbove))),
            "the Green's function");
    if (found.flaw().filter(Flaw.WRONG_ANSWER::equals).isEmpty()) {
      return found;
    } else if (typed.items().stream().anyMatch(item -> item.isBelow(x, source).isEmpty())
        && Identity.holds(both(below(above, rightBelow), above(below, rightAbove)))) {
      return Comparison.undecided(
          "its two formulas are right, but not in the order that was asked for");
    }
    return (!rightBelow.isZero() && Identity.holds(below(below, rightBelow)))
            || (!rightAbove.isZero() && Identity.holds(above(above, rightAbove)))
        ? Comparison.incorrect(
            Flaw.INCOMPLETE,
            "Your answer is right on one side of {} only.",
            Sentence.Formula.equal(x, xi))
        : found;
  }

  /** For a resonant problem, where any formulas are wrong. */
  public Comparison whereNoneExists(FormulaList typed) {
    if (!new Tuple(typed.formulas()).has(x)) {
      return Comparison.unreadable("Type two formulas, or none if there is no Green's function.");
    }
    return isMisshapen(typed)
        ? misshapen()
        : Comparison.incorrect(
            Flaw.WRONG_ANSWER, "Your answer is not a Green's function of this problem.");
  }

  /** The letters that could stand for ξ. */
  private Set<Symbol> sources(FormulaList typed) {
    Set<Symbol> sources = new Tuple(typed.formulas()).symbols();
    sources.removeIf(symbol -> symbol.equals(x) || parameters.contains(symbol));
    return sources;
  }

  private boolean isMisshapen(FormulaList typed) {
    return typed.items().size() > 2 || sources(typed).size() > 1;
  }

  private Comparison misshapen() {
    return Comparison.unreadable(
        "Type two formulas in " + x + " and xi, with a semicolon between; or none.");
  }

  private static Evidence both(Evidence one, Evidence other) {
    return one == Evidence.REFUTED || other == Evidence.REFUTED ? Evidence.REFUTED : one.and(other);
  }

  private Evidence below(Expr typed, Expr right) {
    return between(from, xi).of(typed, right.canonical());
  }

  private Evidence above(Expr typed, Expr right) {
    return between(xi, to).of(typed, right.canonical());
  }

  private Identity between(Expr start, Expr end) {
    return new Identity(
        List.of(new Identity.Range(xi, from, to), new Identity.Range(x, start, end)), ONE);
  }
}
