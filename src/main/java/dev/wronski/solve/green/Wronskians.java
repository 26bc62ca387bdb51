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
import dev.wronski.numeric.Evaluator;
import java.util.List;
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
      Expr plain =
          Expr.sum(
              Expansion.of(ratio).terms().stream()
                  .filter(
                      term ->
                          term.factors().stream()
                              .noneMatch(factor -> factor.base().is(LOG) && factor.has(x)))
                  .toList());
      return Simplifier.normal(Limits.at(plain, x, problem.ends().get(0)));
    }
    Stream<Expr> places =
        Stream.concat(
            IntStream.range(0, 2)
                .filter(end -> !problem.isBoundedAt(end))
                .mapToObj(problem.ends()::get),
            Stream.of(Expr.sum(problem.ends()).over(2)));
    Expr constant = Simplifier.exactly(Limits.at(ratio, x, places.findFirst().orElseThrow()));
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
    return Stream.of(ONE, Constant.PI)
        .flatMap(
            unit -> {
              double twelfths =
                  own.symbols().isEmpty()
                      ? 12
                          * new Evaluator(new Budget(1_000_000))
                              .value(own.times(unit), 96)
                              .re()
                              .doubleValue()
                      : 0;
              return Math.abs(twelfths - Math.rint(twelfths)) < 1e-11
                      && Math.abs(twelfths) > 0.5
                      && Math.abs(twelfths) < 1000
                      && !(own instanceof Rational)
                  ? Stream.of(
                      Simplifier.factor(Simplifier.factor(constant).over(Simplifier.factor(own)))
                          .times(Math.round(twelfths))
                          .over(unit.times(12)))
                  : Stream.<Expr>empty();
            })
        .filter(known -> Simplifier.length(known) < Simplifier.length(constant))
        .findFirst()
        .orElse(constant);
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
    if (rows.isEmpty()) {
      return ONE;
    }
    return Expr.sum(
        IntStream.range(0, rows.size())
            .filter(j -> !rows.get(0).get(j).isZero())
            .mapToObj(
                j ->
                    rows.get(0)
                        .get(j)
                        .times(determinant(without(rows.subList(1, rows.size()), j)))
                        .times(j % 2 == 0 ? 1 : -1))
            .toList());
  }

  private static List<List<Expr>> without(List<List<Expr>> rows, int column) {
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, row.size()).filter(j -> j != column).mapToObj(row::get).toList())
        .toList();
  }
}
