package dev.wronski.solve.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import java.util.List;
import java.util.Optional;

/**
 * A method that finds a basis of the homogeneous equation; variation of parameters does the rest.
 */
interface BasisMethod extends Method {
  /** How to find a basis, if the equation is of this method's kind. */
  Optional<Way<List<Expr>>> basis(Ode ode, LinearEquation monic);

  @Override
  default Optional<Plan> recognise(Ode ode) {
    return ode.monic()
        .flatMap(monic -> basis(ode, monic))
        .map(way -> sheet -> solve(ode, way, sheet));
  }

  private static GeneralSolution solve(Ode ode, Way<List<Expr>> way, Worksheet sheet) {
    List<Expr> basis =
        way.attempt(sheet)
            .orElseThrow(() -> new DeadEndException("it finds no solution of its kind"));
    return VariationOfParameters.complete(ode, ode.monic().orElseThrow(), basis, sheet);
  }
}
