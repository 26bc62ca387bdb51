package dev.wronski.notation.print;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.piecewise.Switches;
import java.util.Map;
import java.util.Set;

/** Shows (p y')' as such where p jumps, since written out it has the puzzling term δ(x − a)·y'. */
public final class FluxForm {
  private FluxForm() {}

  /** The problem's equation with that derivative not carried out. */
  public static Equation of(Problem problem) {
    Equation equation = problem.equation();
    if (!equation.left().calls(Function.DIRAC) || problem.order() != 2) {
      return equation;
    }
    Symbol y = problem.unknown();
    for (Expr part :
        equation
            .left()
            .find(
                node ->
                    node instanceof Sum
                        && node.has(y.withPrimes(2))
                        && node.calls(Function.DIRAC)
                        && !node.calls(Function.FLOOR))) {
      Expr flux = part.canonical().derivative(y.withPrimes(2)).times(y.withPrimes(1));
      if (Switches.derivative(flux, problem.variable(), Set.of(y.name())).equals(part)) {
        return new Equation(
            equation
                .left()
                .substituteAsGiven(
                    Map.of(part, Call.asGiven(Function.DERIVATIVE, flux, problem.variable()))),
            equation.right());
      }
    }
    return equation;
  }
}
