package dev.wronski.problem;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The equation a₀y + a₁y' + … + aₙy⁽ⁿ⁾ = f.
 *
 * @param coefficients a₀ first
 */
public record LinearEquation(List<Expr> coefficients, Expr forcing) {
  public LinearEquation {
    coefficients = List.copyOf(coefficients);
  }

  /** The problem's equation, if it is linear as it stands. */
  public static Optional<LinearEquation> of(Problem problem) {
    return of(problem.equation().difference().canonical(), problem.unknown(), problem.order());
  }

  /** The equation {@code difference = 0}, if it is linear in the unknown and its derivatives. */
  public static Optional<LinearEquation> of(Expr difference, Symbol unknown, int order) {
    Predicate<Expr> isUnknown =
        node -> node instanceof Symbol symbol && symbol.name().equals(unknown.name());
    if (difference.anyMatch(
        node -> (node instanceof Call || node instanceof Power) && node.anyMatch(isUnknown))) {
      return Optional.empty();
    }
    List<Expr> coefficients = new ArrayList<>();
    Map<Expr, Expr> zeros = new HashMap<>();
    for (int k = 0; k <= order; k++) {
      coefficients.add(difference.derivative(unknown.withPrimes(k)));
      zeros.put(unknown.withPrimes(k), ZERO);
    }
    return coefficients.stream().anyMatch(coefficient -> coefficient.anyMatch(isUnknown))
        ? Optional.empty()
        : Optional.of(new LinearEquation(coefficients, difference.substitute(zeros).negate()));
  }

  public int order() {
    return coefficients.size() - 1;
  }

  public Expr coefficient(int derivative) {
    return coefficients.get(derivative);
  }

  @Internal
  public boolean hasConstantCoefficients(Symbol x) {
    return coefficients.stream().noneMatch(coefficient -> coefficient.has(x));
  }

  public boolean isHomogeneous() {
    return forcing.isZero();
  }

  /** The left side, written in this unknown. */
  public Expr applyTo(Symbol unknown) {
    return Expr.sum(
        IntStream.rangeClosed(0, order())
            .mapToObj(k -> coefficient(k).times(unknown.withPrimes(k)))
            .toList());
  }

  /** The left side, applied to a function of x. */
  public Expr applyTo(Expr function, Symbol x) {
    List<Expr> terms = new ArrayList<>();
    Expr derivative = function;
    for (Expr coefficient : coefficients) {
      terms.add(coefficient.times(derivative));
      derivative = Expansion.of(derivative.derivative(x));
    }
    return Expr.sum(terms);
  }

  /** The equation divided by its leading coefficient. */
  public LinearEquation monic() {
    Expr leading = coefficient(order());
    return leading.equals(ONE)
        ? this
        : new LinearEquation(
            coefficients.stream()
                .map(coefficient -> Simplifier.simplify(coefficient.over(leading)))
                .toList(),
            Simplifier.simplify(forcing.over(leading)));
  }
}
