package dev.wronski.solve.equilibria.location;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.normal.Atoms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Eliminates all unknowns but one from equations that are polynomials in the others, by resultants.
 */
public final class Eliminant {
  private Eliminant() {}

  /**
   * Something free of the other unknowns, and not identically zero, that vanishes at every
   * solution.
   */
  public static Optional<Expr> of(List<Expr> equations, List<Symbol> others) {
    List<Expr> left = equations;
    for (int i = others.size() - 1; i >= 0; i--) {
      Symbol x = others.get(i);
      List<Expr> holding = left.stream().filter(equation -> equation.has(x)).toList();
      if (holding.stream().anyMatch(equation -> degree(equation, x) < 0)) {
        return Optional.empty();
      }
      List<Expr> next = new ArrayList<>(left);
      next.removeAll(holding);
      holding.stream()
          .min(
              Comparator.comparingInt((Expr equation) -> degree(equation, x))
                  .thenComparingInt(Expr::size))
          .ifPresent(
              pivot ->
                  holding.stream()
                      .filter(other -> !other.equals(pivot))
                      .map(other -> squarefree(Atoms.resultant(pivot, other, x)))
                      .filter(resultant -> !resultant.isZero())
                      .forEach(next::add));
      left = next;
    }
    return left.stream()
        .filter(equation -> !equation.isZero())
        .min(Comparator.comparingInt(Expr::size));
  }

  /**
   * A bound of |x| at every solution: twice Fujiwara's for the roots of the eliminant, which covers
   * all rounding.
   */
  static Optional<Double> bound(List<Expr> equations, Symbol x, List<Symbol> unknowns) {
    return of(equations, unknowns.stream().filter(other -> !other.equals(x)).toList())
        .flatMap(found -> Polynomial.in(found, x))
        .filter(Polynomial::isRational)
        .map(Polynomial::monic)
        .map(
            p ->
                4
                    * IntStream.range(0, p.degree())
                        .mapToDouble(
                            k ->
                                StrictMath.pow(
                                    p.coefficient(k).coefficient().abs().doubleValue(),
                                    1.0 / (p.degree() - k)))
                        .reduce(1, Math::max))
        .filter(Double::isFinite);
  }

  private static int degree(Expr equation, Symbol x) {
    return Atoms.coefficients(equation, x).map(List::size).orElse(0) - 1;
  }

  private static Expr squarefree(Expr polynomial) {
    return Expr.product(
        Atoms.factored(polynomial).factors().stream()
            .map(
                factor ->
                    factor.exponent() instanceof Rational power && power.isInteger()
                        ? factor.base()
                        : factor)
            .toList());
  }
}
