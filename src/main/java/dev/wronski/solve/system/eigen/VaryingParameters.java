package dev.wronski.solve.system.eigen;

import static dev.wronski.algebra.Function.HEAVISIDE;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.POLYROOT;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.integration.DefiniteForm;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.piecewise.Impulse;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Superposition;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A particular solution of X' = AX + f for any forcing, once a fundamental matrix Φ is known: X =
 * Φu demands Φu' = f.
 *
 * <p>Example: x' = y, y' = −x + sec t has x = t sin t + cos t ln|cos t|.
 */
record VaryingParameters(MatrixProblem problem, FundamentalSet set) {
  List<Expr> particular() {
    Worksheet sheet = problem.sheet();
    Symbol t = problem.equation().variable();
    Symbol phi = problem.letters().fundamental();
    Symbol u = sheet.letter("u", "w");
    Symbol f = problem.letters().forcing();
    List<List<Expr>> rows = set.rows();
    List<List<Expr>> inverse = set.inverseRows();
    List<Expr> rates =
        inverse.stream()
            .map(row -> simplified(Columns.dot(row, problem.equation().forcing())))
            .toList();
    sheet
        .explain(
            "Vary the parameters: try {}, where the columns of {} are the solutions found. Then"
                + " {}.",
            new Equation(problem.letters().particular(), new Product(List.of(phi, u))),
            phi,
            new Equation(new Product(List.of(phi, u.withPrimes(1))), f))
        .show(phi, Tuple.matrix(rows));
    sheet
        .explain("Solve for {}.", u.withPrimes(1))
        .show(
            VectorLetters.inverse(phi),
            Tuple.matrix(
                inverse.stream()
                    .map(row -> Columns.map(row, entry -> Layout.tidy(Expansion.of(entry), t)))
                    .toList()))
        .show(
            Formula.equal(
                u.withPrimes(1),
                new Product(List.of(VectorLetters.inverse(phi), f)),
                Tuple.column(rates)));
    List<Expr> functions = definite(Columns.map(rates, this::integral));
    sheet.explain("Integrate.").show(u, Tuple.column(functions));
    List<Expr> particular =
        rows.stream().map(row -> shortened(Columns.dot(row, functions))).toList();
    sheet
        .explain("Multiply by {}.", phi)
        .show(
            problem.letters().particular(),
            Tuple.column(Columns.map(particular, entry -> Layout.tidy(entry, t))));
    return particular;
  }

  /**
   * An integral that is left stands in several formulas, and must mean the same in all. So it
   * starts at the conditions, or at a point where the equations are defined.
   */
  private List<Expr> definite(List<Expr> functions) {
    if (functions.stream().noneMatch(function -> function.calls(INTEGRAL))) {
      return functions;
    }
    GeneralProblem asked = problem.equation().form().problem();
    Symbol t = asked.variable();
    Expr rates = new Tuple(problem.equation().form().rates());
    Expr start =
        Stream.concat(asked.conditionPoints().stream(), Stream.of(ZERO, ONE, TWO))
            .filter(
                point ->
                    !asked.range().excludes(point)
                        && Tried.ifDefined(() -> rates.substitute(t, point)).isPresent())
            .findFirst()
            .orElseThrow(
                () ->
                    new DeadEndException("no point was found at which its integrals could start"));
    List<Expr> taken = new ArrayList<>(asked.parameters());
    taken.addAll(asked.symbols());
    taken.addAll(List.of(t, rates));
    DefiniteForm form = new DefiniteForm(Map.of(t, start), new Tuple(taken));
    return Columns.map(functions, function -> form.of(function).canonical());
  }

  private static Expr simplified(Expr rate) {
    return rate.anyMatch(node -> Switches.isSwitch(node) || node.is(POLYROOT))
        ? Expansion.of(rate)
        : Simplifier.exactly(rate);
  }

  /** An antiderivative that is continuous at each step, and has a step at each impulse. */
  private Expr integral(Expr rate) {
    Symbol t = problem.equation().variable();
    if (rate.calls(POLYROOT) && QuasiPolynomial.of(rate, t).isEmpty()) {
      throw new DeadEndException("it leads to integrals with numbered roots");
    } else if (!Switches.occurIn(rate, t)) {
      return problem.sheet().integrate(rate, t);
    }
    Piecewise pieces = Piecewise.of(rate, NumberLine.of(problem.equation().form().problem()));
    List<Expr> terms =
        new ArrayList<>(List.of(problem.sheet().integrate(pieces.pieces().get(0), t)));
    for (Piecewise.Onset onset : pieces.onsets()) {
      Expr rise = problem.sheet().integrate(onset.rise(), t);
      if (rise.calls(INTEGRAL)) {
        throw new DeadEndException("a piece of the forcing has no integral in closed form");
      }
      terms.add(
          rise.minus(Limits.at(rise, t, onset.at())).times(HEAVISIDE.of(t.minus(onset.at()))));
    }
    for (Impulse impulse : pieces.impulses()) {
      terms.add(
          impulse.order() == 0
              ? impulse.weight().times(HEAVISIDE.of(t.minus(impulse.at())))
              : new Impulse(impulse.at(), impulse.order() - 1, impulse.weight()).expression(t));
    }
    return Expr.sum(terms);
  }

  /** What a step at a switches on is written in t − a, as in sin(t − 1) H(t − 1). */
  private Expr shortened(Expr entry) {
    Symbol t = problem.equation().variable();
    List<Expr> terms = new ArrayList<>();
    Expansion.collect(entry, Switches::isStep)
        .forEach(
            (step, weight) -> {
              Expr since = step.is(HEAVISIDE) ? step.parts().get(0) : t;
              Expr unshifted =
                  Superposition.shortened(
                      weight.substitute(t, t.times(2).minus(since)), List.of(), t);
              terms.add(unshifted.substitute(t, since).times(step));
            });
    return Expr.sum(terms);
  }
}
