package dev.wronski.verify.equilibria;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.algebra.normal.Atoms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Short forms of a formula, by rules that assume nothing of its letters. */
final class TidyForms {
  private TidyForms() {}

  /** A constant is also tried in factors, and with its angles worked out. */
  static Expr shortest(Expr formula, boolean isConstant) {
    if (formula.parts().isEmpty() || formula.is(Function.POLYROOT)) {
      return formula;
    }
    List<Expr> forms = new ArrayList<>();
    try {
      Expr lowest = Atoms.normal(formula);
      if (formula.calls(Function.POLYROOT) && formula.symbols().isEmpty()) {
        return lowest;
      }
      forms.addAll(List.of(Atoms.expanded(lowest), lowest));
      if (forms.get(0).terms().size() <= 2
          && !forms
              .get(0)
              .anyMatch(
                  node ->
                      node instanceof Symbol
                          || node instanceof Call
                          || (node instanceof Power && !(node.base() instanceof Rational)))) {
        return forms.get(0); // such as 1/2 + √5/2, which is as short as a number gets
      }
      if (isConstant && hasWave(formula)) {
        Expr basic = Atoms.expanded(Atoms.lowestTerms(Trigonometry.expand(formula)));
        if (!hasWave(basic)) {
          return shortest(basic, true);
        }
        forms.add(basic);
      }
      if (isConstant) {
        forms.add(
            formula.symbols().isEmpty() ? Simplifier.exactly(formula) : Atoms.factored(lowest));
      }
    } catch (LimitExceededException tooLong) {
      // The forms found so far stand.
    }
    forms.add(formula);
    return Collections.min(forms, Comparator.comparingInt(Simplifier::length));
  }

  private static boolean hasWave(Expr formula) {
    return formula.anyMatch(
        node -> (node instanceof Call call && call.function().isCircular()) || undoesInverse(node));
  }

  /** √(a ± √c) = √((a + d)/2) ± √((a − d)/2), if d = √(a² − c) is a fraction. */
  static Optional<Expr> denestedRoot(Expr radicand) {
    Expr whole = Expr.sum(radicand.terms().stream().filter(Rational.class::isInstance).toList());
    Expr surd = radicand.minus(whole);
    if (whole.coefficient().signum() <= 0
        || !(surd.pow(2) instanceof Rational c && c.signum() > 0)) {
      return Optional.empty();
    }
    return Optional.of(whole.pow(2).minus(c).sqrt())
        .filter(Rational.class::isInstance)
        .map(
            d ->
                whole
                    .plus(d)
                    .over(2)
                    .sqrt()
                    .plus(whole.minus(d).over(2).sqrt().times(surd.coefficient().signum())));
  }

  /**
   * Whether it is a circular or hyperbolic function of an inverse one, as cos(π − arcsin μ) and
   * sinh(ln r) are.
   */
  static boolean undoesInverse(Expr node) {
    return node instanceof Call call
        && (call.function().isHyperbolic()
            ? call.calls(Function.LOG)
            : call.function().isCircular()
                && Stream.of(Function.ASIN, Function.ACOS, Function.ATAN).anyMatch(call::calls));
  }
}
