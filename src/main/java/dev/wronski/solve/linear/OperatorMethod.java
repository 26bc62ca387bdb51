package dev.wronski.solve.linear;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Superposition;
import dev.wronski.solve.Worksheet;
import java.util.List;
import java.util.Optional;

/**
 * Constant coefficients, with forcing made of polynomials, exponentials, sines and cosines. Write
 * the equation as P(D)y = f: the roots of P give the homogeneous part, and (1/P(D))f is a
 * particular solution. Example: y'' + y = x + cos x has y = C1 cos x + C2 sin x + x + (x sin x)/2.
 */
final class OperatorMethod implements Method {
  @Override
  public String name() {
    return "operator";
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return ForcedEquation.of(ode)
        .map(equation -> sheet -> solve(ode, equation.linear(), equation.forcing(), sheet));
  }

  private static GeneralSolution solve(
      Ode ode, LinearEquation equation, QuasiPolynomial forcing, Worksheet sheet) {
    Polynomial operator = new Polynomial(equation.coefficients());
    Symbol d = sheet.letter("D");
    sheet
        .explain(
            "Write the equation with the operator {}, which differentiates with respect to {}.",
            d,
            ode.x())
        .show(Layout.applied(operator.at(d), ode.y()), equation.forcing());
    List<Expr> basis = CharacteristicEquation.basis(operator, ode.x(), sheet);
    List<Expr> parts =
        forcing.waves().stream().map(wave -> Layout.tidy(wave.at(ode.x()), ode.x())).toList();
    if (parts.size() > 1
        || (parts.size() == 1
            && !Expansion.of(parts.get(0).canonical()).equals(Expansion.of(equation.forcing())))) {
      boolean rewritten =
          !Expansion.of(forcing.at(ode.x())).equals(Expansion.of(equation.forcing()));
      if (rewritten) {
        Expr sum = Sum.asGiven(parts.stream().flatMap(part -> part.terms().stream()).toList());
        sheet
            .explain(
                "Write the right side as a sum of simple terms, which can be taken one by one.")
            .show(equation.forcing(), sum);
      } else {
        sheet.explain("By linearity, take the terms of the right side one by one.");
      }
    }
    Expr particular = new InverseOperator(operator, d, ode.x(), sheet).applyTo(forcing);
    return Superposition.conclude(ode, basis, particular, sheet);
  }
}
