package dev.wronski.solve.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Way;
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
        .flatMap(
            equation ->
                basis(ode, equation)
                    .map(
                        way ->
                            sheet ->
                                VariationOfParameters.complete(
                                    ode,
                                    equation,
                                    way.attempt(sheet)
                                        .orElseThrow(
                                            () ->
                                                new DeadEndException(
                                                    "it finds no solution of its kind")),
                                    sheet)));
  }
}
