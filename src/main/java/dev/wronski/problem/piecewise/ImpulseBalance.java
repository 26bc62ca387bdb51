package dev.wronski.problem.piecewise;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.problem.GeneralProblem.Unknown;
import dev.wronski.problem.LeadingMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The impulses that some equations have at one place, and the jumps that cancel them.
 *
 * <p>A solution is s + z H(x - c), where s is the piece before, continued smoothly. The k-th
 * derivative of z H holds the impulses z⁽ⁱ⁾(c) δ⁽ᵏ⁻¹⁻ⁱ⁾. With the coefficients of the piece after,
 * these must cancel the equations' own impulses, which gives one z⁽ⁱ⁾(c) after another.
 *
 * @param given for each equation, the impulses of its left side less its right side
 */
record ImpulseBalance(
    Expr place, NumberLine line, List<Unknown> unknowns, List<List<Impulse>> given) {
  /** The rule, with the coefficients that the equations have on one side of the place. */
  JumpRule with(List<Expr> pieces) {
    int n = unknowns.size();
    int highest = given.stream().flatMap(List::stream).mapToInt(Impulse::order).max().orElse(-1);
    List<Expr[]> left = given.stream().map(impulses -> weights(impulses, highest)).toList();
    Map<Symbol, Expr> jumps = new HashMap<>();
    Map<Symbol, List<Impulse>> impulses = new LinkedHashMap<>();
    for (int j = highest; j >= 0; j--) {
      int order = j;
      List<Expr> sizes =
          cancelling(pieces, left.stream().map(weights -> weights[order]).toList(), highest);
      for (int u = 0; u < n; u++) {
        Unknown unknown = unknowns.get(u);
        Expr jump = sizes.get(u);
        // A jump with the index -1 is the weight of δ in the solution, and -2 that of δ'.
        int i = unknown.order() - 1 - j;
        if (holdsDerivative(jump, 0)) {
          throw JumpRule.ambiguous();
        } else if (i >= 0) {
          jumps.put(unknown.symbol().withPrimes(i), jump);
        } else if (!jump.isZero()) {
          impulses
              .computeIfAbsent(unknown.symbol(), y -> new ArrayList<>())
              .add(0, new Impulse(place, -1 - i, jump));
        }
        for (int row = 0; row < n && !jump.isZero(); row++) {
          addImpulses(left.get(row), pieces.get(row), unknown, i, jump);
        }
      }
    }
    List<Expr> sizes =
        unknowns.stream()
            .flatMap(y -> y.state().stream())
            .map(part -> jumps.getOrDefault(part, ZERO))
            .toList();
    return new JumpRule(sizes, sizes, impulses);
  }

  private static Expr[] weights(List<Impulse> impulses, int highest) {
    Expr[] weights = new Expr[highest + 1];
    Arrays.fill(weights, ZERO);
    impulses.forEach(one -> weights[one.order()] = weights[one.order()].plus(one.weight()));
    return weights;
  }

  /** The weights of the impulses in the highest derivatives that cancel these in the equations. */
  private List<Expr> cancelling(List<Expr> pieces, List<Expr> weights, int highest) {
    int n = unknowns.size();
    Matrix<Expr> leading =
        Matrix.of(
            Arithmetic.expressions(),
            n,
            n,
            (row, u) -> coefficient(pieces.get(row), unknowns.get(u).highest(), 0, highest));
    if (new LeadingMatrix(leading).isSingular()) {
      throw new LimitExceededException("an impulse acts at a singular point of the equation");
    }
    List<Expr> sizes =
        n == 1
            ? List.of(weights.get(0).over(leading.get(0, 0)))
            : leading.solve(weights).orElseThrow();
    return sizes.stream().map(size -> Simplifier.exactly(size.negate())).toList();
  }

  /**
   * Adds to an equation's weights what a jump in the i-th derivative of an unknown brings about.
   */
  private void addImpulses(Expr[] weights, Expr piece, Unknown unknown, int i, Expr jump) {
    for (int k = Math.max(0, i + 1); k <= unknown.order(); k++) {
      int order = k - 1 - i;
      for (int m = 0; m <= order; m++) {
        Expr share =
            coefficient(piece, unknown.symbol().withPrimes(k), m, weights.length - 1)
                .times(Rational.binomial(order, m));
        weights[order - m] = weights[order - m].plus(share.times(jump).times(m % 2 == 0 ? 1 : -1));
      }
    }
  }

  /**
   * A derivative, at the place, of the coefficient of a function. It may hold nothing that jumps.
   */
  private Expr coefficient(Expr piece, Symbol function, int derivative, int highestImpulse) {
    Expr coefficient = piece.derivative(function);
    for (int m = 0; m < derivative; m++) {
      coefficient = line.derivative(coefficient);
    }
    if (holdsDerivative(coefficient, highestImpulse > 0 ? 1 + highestImpulse : 0)) {
      throw JumpRule.ambiguous();
    }
    return Limits.at(coefficient, line.variable(), place);
  }

  /** Whether it holds a derivative of an unknown that is at most so far below the highest. */
  private boolean holdsDerivative(Expr expression, int below) {
    return expression.anyMatch(
        node ->
            node instanceof Symbol symbol
                && unknowns.stream()
                    .anyMatch(
                        y ->
                            symbol.name().equals(y.symbol().name())
                                && symbol.primes() >= y.order() - below));
  }
}
