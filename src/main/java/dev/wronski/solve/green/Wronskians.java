package dev.wronski.solve.green;

import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The Wronskians of solutions of one equation.
 *
 * @param abel exp(-∫a): by Abel's formula, every Wronskian is a constant times it
 */
record Wronskians(
    BoundaryProblem problem, Symbol x, List<Expr> basis, boolean truncated, Expr abel) {
  static Wronskians of(BoundaryProblem problem, List<Expr> basis, boolean truncated) {
    Expr a = problem.equation().monic().coefficient(problem.order() - 1);
    return new Wronskians(
        problem,
        problem.x(),
        basis,
        truncated,
        problem.inside().exponential(Integrator.own().integrate(a.negate(), problem.x())));
  }

  /** The cofactor of member j in the last row of the basis's Wronskian. */
  Expr cofactor(int j) {
    int last = basis.size() - 1;
    return determinant(without(jets(basis, last), j)).times((last + j) % 2 == 0 ? 1 : -1);
  }

  Expr overAbel(List<Expr> functions) {
    Expr ratio = determinant(jets(functions, functions.size())).over(abel);
    if (truncated) {
      // At the centre the truncation does not show, and the terms with a logarithm vanish.
      Predicate<Expr> logarithm = factor -> factor.base().is(LOG) && factor.has(x);
      Expr plain =
          Expr.sum(
              Expansion.of(ratio).terms().stream()
                  .filter(term -> term.factors().stream().noneMatch(logarithm))
                  .toList());
      return Simplifier.normal(Limits.at(plain, x, problem.ends().get(0)));
    }
    List<Expr> ends = problem.ends();
    Expr place =
        !problem.isBoundedAt(0)
            ? ends.get(0)
            : !problem.isBoundedAt(1) ? ends.get(1) : Expr.sum(ends).over(2);
    Expr constant = Simplifier.exactly(Limits.at(ratio, x, place));
    Expr simple = Simplifier.simplify(ratio);
    return !simple.has(x) && Simplifier.length(simple) < Simplifier.length(constant)
        ? simple
        : constant;
  }

  /**
   * Bessel's and Airy's functions have Wronskians such as 2/π. That is guessed from a number here,
   * and verified with G.
   */
  Expr withKnown(Expr constant) {
    Expr own = truncated ? ONE : overAbel(basis);
    if (!own.symbols().isEmpty() || own instanceof Rational) {
      return constant;
    }
    for (Expr unit : List.of(ONE, Constant.PI)) {
      Complex value = new Evaluator(new Budget(1_000_000)).value(own.times(unit), 96);
      double twelfths = 12 * value.re().doubleValue();
      if (Math.abs(twelfths - Math.rint(twelfths)) < 1e-11
          && Math.abs(twelfths) > 0.5
          && Math.abs(twelfths) < 1000) {
        Expr known =
            Simplifier.factor(Simplifier.factor(constant).over(Simplifier.factor(own)))
                .times(Math.round(twelfths))
                .over(unit.times(12));
        if (Simplifier.length(known) < Simplifier.length(constant)) {
          return known;
        }
      }
    }
    return constant;
  }

  private List<List<Expr>> jets(List<Expr> functions, int count) {
    return Stream.iterate(
            functions,
            row -> row.stream().map(function -> Expansion.of(function.derivative(x))).toList())
        .limit(count)
        .toList();
  }

  /** By cofactors along the first row, which needs no division. */
  private static Expr determinant(List<List<Expr>> rows) {
    List<Expr> terms = new ArrayList<>();
    for (int j = 0; j < rows.size(); j++) {
      Expr entry = rows.get(0).get(j);
      if (!entry.isZero()) {
        Expr minor = determinant(without(rows.subList(1, rows.size()), j));
        terms.add(entry.times(minor).times(j % 2 == 0 ? 1 : -1));
      }
    }
    return rows.isEmpty() ? ONE : Expr.sum(terms);
  }

  private static List<List<Expr>> without(List<List<Expr>> rows, int column) {
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, row.size()).filter(j -> j != column).mapToObj(row::get).toList())
        .toList();
  }
}
