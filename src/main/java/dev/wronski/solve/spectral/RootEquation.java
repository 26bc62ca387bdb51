package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Function.TAN;
import static dev.wronski.algebra.Function.TANH;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Premises;
import dev.wronski.solve.form.Forms;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the equation that a characteristic function vanishes as a book does. */
final class RootEquation {
  private RootEquation() {}

  /** A sin θ + B cos θ = 0 is tan θ = −B/A if A is never zero; likewise with sinh and cosh. */
  static Equation of(Expr function, Symbol root, Premises premises) {
    boolean circular = function.calls(SIN);
    Map<Expr, Expr> weights =
        Expansion.collect(
            function,
            part -> part.has(root) && (circular ? Forms.isCircular(part) : part instanceof Call));
    for (Map.Entry<Expr, Expr> term : weights.entrySet()) {
      if (weights.size() == 2 && term.getKey().is(circular ? SIN : SINH)) {
        Expr angle = term.getKey().parts().get(0);
        Expr partner = weights.get((circular ? COS : COSH).of(angle));
        if (partner != null && premises.withPositive(List.of(root)).isNonZero(term.getValue())) {
          Expr quotient = partner.negate().over(term.getValue());
          Expr hyperbolic = quotient.times(COSH.of(angle)).over(SINH.of(angle));
          return new Equation(
              (circular ? TAN : TANH).of(angle),
              quotient.calls(SINH) && !hyperbolic.calls(SINH)
                  ? hyperbolic.times(TANH.of(angle))
                  : Forms.shortest(Stream.of(quotient, Expansion.of(quotient))));
        }
      }
    }
    return balanced(
        Forms.combination(List.copyOf(weights.values()), List.copyOf(weights.keySet()))
            .canonical());
  }

  /** The equation that a sum vanishes, with its number on the right. */
  static Equation balanced(Expr sum) {
    Expr number = Expr.sum(sum.terms().stream().filter(term -> term.symbols().isEmpty()).toList());
    Expr rest = sum.minus(number);
    if (!(rest instanceof Sum)) {
      return new Equation(rest.withoutCoefficient(), number.negate().over(rest.coefficient()));
    }
    return rest.terms().get(0).coefficient().signum() < 0
        ? new Equation(rest.negate(), number)
        : new Equation(rest, number.negate());
  }
}
