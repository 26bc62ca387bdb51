package dev.wronski.solve.laplace;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.ImageLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The transformed equation operator · Y = initial + forcing, all canonical functions of s. In a
 * system, it is what remains when the other unknowns are eliminated.
 *
 * @param image the name Y(s)
 */
record TransformedEquation(Expr image, Expr operator, Expr initial, Expr forcing) {

  /**
   * Y(s), which is not canonical. Each delay gets one fraction, unless letters make separate ones
   * easier to read.
   */
  Expr solution(Symbol s) {
    List<Expr> right = new ArrayList<>(List.of(initial));
    right.addAll(byDelay(node -> node.is(EXP) || node.is(GIVEN)));
    right.removeIf(Expr::isZero);
    Map<Expr, Expr> fractions = new LinkedHashMap<>();
    for (Expr term : right) {
      Expr kind =
          Forms.factorsWhere(
              term,
              factor ->
                  !RationalFunction.isRational(factor, s)
                      || (!term.equals(initial) && isLetter(factor, s)));
      fractions.merge(kind, term.over(kind), Expr::plus);
    }
    boolean lettered = new Tuple(List.of(initial, operator, forcing)).symbols().size() > 1;
    List<Expr> terms = new ArrayList<>();
    fractions.forEach(
        (kind, top) -> {
          boolean apart = lettered && kind.equals(ONE) && !initial.isZero();
          for (Expr part : apart ? List.of(initial, top.minus(initial)) : List.of(top)) {
            terms.add(quotient(part, s).times(kind));
          }
        });
    terms.removeIf(Expr::isZero);
    return ImageLayout.inBookOrder(Sum.asGiven(terms), s);
  }

  /** The right side, laid out for showing. */
  Expr right(Symbol s) {
    return Sum.asGiven(
        Stream.of(
                initial,
                ImageLayout.arranged(byDelay(node -> node.is(EXP) || Forms.isDivisor(node)), s))
            .flatMap(part -> part.terms().stream())
            .filter(term -> !term.isZero())
            .toList());
  }

  /**
   * The forcing with the marked brackets opened. The image of a periodic function stays one
   * fraction.
   */
  private List<Expr> byDelay(Predicate<Expr> marked) {
    List<Expr> terms = new ArrayList<>();
    for (Expr term : forcing.terms()) {
      boolean periodic =
          term.factors().stream().anyMatch(factor -> Forms.isDivisor(factor) && factor.calls(EXP));
      terms.addAll(periodic ? List.of(term) : PartialExpansion.of(term, marked));
    }
    return terms;
  }

  private static boolean isLetter(Expr factor, Symbol s) {
    return !factor.has(s) && !factor.symbols().isEmpty();
  }

  /**
   * The quotient by the operator, with its denominator factored and its numerator multiplied out.
   */
  Expr quotient(Expr top, Symbol s) {
    Expr factored = Simplifier.factor(top.over(operator));
    Predicate<Expr> isAbove = factor -> factor.has(s) && !Forms.isDivisor(factor);
    return Expansion.of(Forms.factorsWhere(factored, isAbove))
        .times(Forms.factorsWhere(factored, isAbove.negate()));
  }
}
