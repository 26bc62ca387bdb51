package dev.wronski.solve.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Way;
import java.util.List;
import java.util.Optional;

/** A method for equations of the second order that looks only at their form z'' = rz. */
interface InvariantMethod extends BasisMethod {
  /** How to find a basis for y, if the equation is of this method's kind. */
  Optional<Way<List<Expr>>> basis(Invariant form);

  @Override
  default Optional<Way<List<Expr>>> basis(Ode ode, LinearEquation monic) {
    return Invariant.of(ode, monic).flatMap(this::basis);
  }
}
