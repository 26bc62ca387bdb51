package dev.wronski.solve;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.api.Internal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Finds the numbers that make a guessed form a solution. */
public final class Trial {
  private static final Symbol NUMBER = Symbol.of("trial number");

  private Trial() {}

  /**
   * Undetermined coefficients: the form with values of the unknowns for which the residual, which
   * is linear in them, vanishes for all values of the variables. Unknowns that stay free are put to
   * 0.
   */
  @Internal
  public static Optional<Expr> coefficients(
      Expr form, List<Symbol> unknowns, Expr residual, Set<Symbol> variables) {
    return LinearSystem.matchCoefficients(residual, unknowns, variables)
        .map(values -> form.substitute(LinearSystem.particular(values, unknowns)));
  }

  /**
   * The real values of a, other than 0, for which the residual, a polynomial in a, vanishes for
   * every x.
   */
  public static List<Expr> value(UnaryOperator<Expr> residual, Symbol x) {
    Expr numerator = Simplifier.numerator(Trigonometry.expand(residual.apply(NUMBER)));
    Polynomial common = Polynomial.of();
    for (Expr coefficient : Expansion.collect(numerator, factor -> factor.has(x)).values()) {
      common = Polynomial.in(coefficient, NUMBER).orElse(Polynomial.of(ONE)).gcd(common);
      if (common.degree() == 0) {
        return List.of();
      }
    }
    return Isolation.solve(common.at(NUMBER), NUMBER).stream()
        .map(Simplifier::simplify)
        .filter(
            value ->
                !value.isZero()
                    && !value.has(Constant.I)
                    && !(value.symbols().isEmpty() && Double.isNaN(Signs.roughly(value))))
        .toList();
  }
}
