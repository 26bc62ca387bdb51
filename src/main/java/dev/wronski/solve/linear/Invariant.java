package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.EXP;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Region;
import dev.wronski.solve.Superposition;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The equation y'' + py' + qy = 0 as z'' = rz, where y = z·exp(-½∫p) and r = p²/4 + p'/2 - q. Two
 * equations have the same r exactly when their solutions differ by a factor.
 */
record Invariant(Symbol x, Symbol y, Expr p, Expr r) {

  static Optional<Invariant> of(Ode ode, LinearEquation monic) {
    if (monic.order() != 2) {
      return Optional.empty();
    }
    Expr p = monic.coefficient(1);
    Expr r = p.pow(2).over(4).plus(p.derivative(ode.x()).over(2)).minus(monic.coefficient(0));
    Expr simple = RationalFunction.isRational(r, ode.x()) ? r : Simplifier.simplify(r);
    return Optional.of(
        new Invariant(ode.x(), ode.y(), p, Simplifier.normal(Trigonometry.expand(simple))));
  }

  /** exp(-½∫p). */
  Expr factor(Region region, Worksheet sheet) {
    return region.exponential(sheet.integrate(p.over(-2), x));
  }

  /** The equation z'' = rz. */
  Ode in(Symbol z) {
    return Ode.of(z.withPrimes(2), r.times(z), z, x);
  }

  /**
   * Writes down the step to z'' = rz, has that solved, and returns to y.
   *
   * @param solver a basis of z'' = rz, given the letter for z
   */
  Optional<List<Expr>> solve(Worksheet sheet, Function<Symbol, Optional<List<Expr>>> solver) {
    Region region = sheet.region(x);
    Expr factor = factor(region, sheet);
    return solver
        .apply(explain(factor, sheet))
        .map(solutions -> conclude(factor, solutions, region, sheet));
  }

  /** Writes down the step to z'' = rz, and returns the unknown of that equation. */
  private Symbol explain(Expr factor, Worksheet sheet) {
    if (p.isZero()) {
      return y;
    }
    Symbol z = sheet.letter("z", "u", "v");
    sheet
        .explain("Put {}, which removes the first derivative.", new Equation(y, factor.times(z)))
        .show(z.withPrimes(2), Simplifier.simplify(r).times(z));
    return z;
  }

  /** Writes down and returns the basis that solutions of z'' = rz give. */
  List<Expr> conclude(Expr factor, List<Expr> solutions, Region region, Worksheet sheet) {
    List<Expr> basis = new ArrayList<>();
    for (Expr z : solutions) {
      Expr member = factor.times(z);
      Expr special =
          Forms.factorsWhere(
              member, part -> part instanceof Call && !part.is(EXP) && !Forms.isCircular(part));
      basis.add(
          Superposition.member(member.over(special), region)
              .times(region.withoutConstantFactor(special)));
    }
    sheet.explain("So a basis for {} is {}.", y, basis);
    return basis;
  }
}
