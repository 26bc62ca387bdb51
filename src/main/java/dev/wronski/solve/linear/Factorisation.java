package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Superposition;
import dev.wronski.solve.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A monic operator of order m, split into first-order factors by the Wronskians of m - 1 solutions.
 */
final class Factorisation {
  private final Symbol x;
  private final LinearEquation equation;
  private final List<Expr> known;
  private final Worksheet sheet;

  /** W₀ = 1, then the Wronskian of the first k solutions, and last Abel's exp(-∫a). */
  private final List<Expr> wronskians = new ArrayList<>(List.of(ONE));

  Factorisation(Symbol x, LinearEquation monic, List<Expr> known, Worksheet sheet) {
    this.x = x;
    this.equation = monic;
    this.known = known;
    this.sheet = sheet;
    for (int k = 1; k <= known.size(); k++) {
      wronskians.add(Wronskian.of(known.subList(0, k), x));
      if (Simplifier.isZero(wronskians.get(k))) {
        throw new DeadEndException("the known solutions are not independent");
      }
    }
    Expr exponent = sheet.integrate(monic.coefficient(monic.order() - 1).negate(), x);
    wronskians.add(sheet.region(x).exponential(exponent));
  }

  /** The known solutions, and the last one from them. */
  List<Expr> basis() {
    sheet.explain(
        "By Abel's formula, the Wronskian of a whole basis is {}.",
        wronskians.get(wronskians.size() - 1));
    Expr found = nested(ONE, "That gives the remaining solution.");
    Expr last = Superposition.member(Superposition.shortened(found, known, x), sheet.region(x));
    List<Expr> basis = Stream.concat(known.stream(), Stream.of(last)).toList();
    sheet.explain("That completes the basis: {}.", basis);
    return basis;
  }

  /** The same nested integrals, started from the forcing. */
  Expr particular() {
    int m = equation.order();
    Expr integrand =
        Simplifier.simplify(
            wronskians.get(m - 1).over(wronskians.get(m)).times(equation.forcing()));
    Expr start = sheet.integrate(integrand, x);
    sheet
        .explain(
            "For a particular solution, start from the right side times the ratio of the last two"
                + " Wronskians.")
        .show(Call.asGiven(INTEGRAL, integrand, x), start);
    return nested(start, "Carry that through the same integrals.");
  }

  private Expr nested(Expr start, String explanation) {
    List<Equation> integrals = new ArrayList<>();
    Expr inner = start;
    for (int k = equation.order() - 1; k >= 1; k--) {
      Expr ratio =
          wronskians.get(k - 1).times(wronskians.get(k + 1)).over(wronskians.get(k).pow(2));
      Expr integrand = Simplifier.simplify(ratio.times(inner));
      inner = sheet.integrate(integrand, x);
      integrals.add(new Equation(Call.asGiven(INTEGRAL, integrand, x), inner));
    }
    sheet
        .explain(
            "{} It is {} times the {}integral:",
            explanation,
            known.get(0),
            integrals.size() > 1 ? "last " : "")
        .show(integrals);
    return known.get(0).times(inner);
  }
}
