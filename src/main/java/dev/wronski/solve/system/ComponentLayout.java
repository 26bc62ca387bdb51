package dev.wronski.solve.system;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Layout;
import dev.wronski.solve.form.Forms;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Writes a component of a solution as a book does. The results are for showing: they are not
 * canonical.
 */
public record ComponentLayout(Symbol t, List<Symbol> constants) {
  /** A canonical formula, gathered by its steps, and by its constants if it is linear in them. */
  public Expr of(Expr formula) {
    if (formula.anyMatch(Switches::isStep)) {
      return bySteps(formula);
    } else if (QuasiPolynomial.of(formula, t).isPresent()) {
      return byWaves(formula);
    } else if (!formula.anyMatch(constants::contains) || !Forms.isLinearIn(constants, formula)) {
      return Simplifier.simplify(formula);
    }
    return sum(
        Stream.concat(
            constants.stream()
                .map(constant -> constant.times(Simplifier.simplify(formula.derivative(constant)))),
            Simplifier.simplify(Forms.without(constants, formula)).terms().stream()));
  }

  private Expr bySteps(Expr formula) {
    Map<Expr, Expr> weights =
        Expansion.collect(formula, factor -> factor.anyMatch(Switches::isStep));
    return sum(
        weights.entrySet().stream()
            .sorted(Comparator.comparing(term -> !term.getKey().equals(ONE)))
            .flatMap(
                term ->
                    term.getKey().equals(ONE)
                        ? of(term.getValue()).terms().stream()
                        : Stream.of(
                            Product.asGiven(
                                Stream.of(of(term.getValue()), term.getKey())
                                    .filter(factor -> !factor.equals(ONE))
                                    .toList()))));
  }

  /** The free part in the order of its constants, and then the forced part. */
  private Expr byWaves(Expr formula) {
    Expr expanded = Expansion.of(formula);
    Expr forced =
        Expr.sum(
            expanded.terms().stream().filter(term -> !term.anyMatch(constants::contains)).toList());
    return sum(
        Stream.of(expanded.minus(forced), forced)
            .flatMap(part -> Layout.tidy(part, t).terms().stream())
            .sorted(
                Comparator.comparingLong(
                    term ->
                        constants.stream().takeWhile(constant -> !term.has(constant)).count())));
  }

  private static Expr sum(Stream<Expr> terms) {
    return Sum.asGiven(terms.filter(term -> !term.isZero()).toList());
  }
}
