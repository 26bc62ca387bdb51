package dev.wronski.solve.piecewise;

import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The affine map from the state at the start of a period to the state at its end, for one or two
 * values.
 *
 * @param image of the letters of the state
 */
record PeriodMap(List<Symbol> state, List<Expr> image, Assumptions assumptions) {
  /** The state after k periods. */
  List<Expr> iterate(List<Expr> initial, Symbol k) {
    List<Expr> gaps =
        IntStream.range(0, state.size()).mapToObj(i -> image.get(i).minus(state.get(i))).toList();
    LinearSystem.Solution resting = LinearSystem.solve(gaps, state, assumptions::isZero);
    if (!resting.isConsistent() && state.size() == 1) {
      return List.of(initial.get(0).plus(Simplifier.exactly(gaps.get(0)).times(k)));
    } else if (!resting.isConsistent()) {
      throw new DeadEndException("its forcing resonates with its periodic coefficients");
    }
    Map<Symbol, Expr> fixed = LinearSystem.particular(resting.values(), state);
    List<Expr> rest =
        state.stream().map(letter -> Simplifier.exactly(letter.substitute(fixed))).toList();
    List<Expr> offset =
        IntStream.range(0, state.size()).mapToObj(i -> initial.get(i).minus(rest.get(i))).toList();
    List<Expr> moved =
        state.size() == 1 ? List.of(entry(0, 0).pow(k).times(offset.get(0))) : power(offset, k);
    return IntStream.range(0, state.size()).mapToObj(i -> rest.get(i).plus(moved.get(i))).toList();
  }

  private Expr entry(int row, int column) {
    return Simplifier.exactly(image.get(row).derivative(state.get(column)));
  }

  /** By Cayley and Hamilton, Mᵏ = U(k) M - det M · U(k - 1), where U is the Lucas sequence of M. */
  private List<Expr> power(List<Expr> vector, Symbol k) {
    Expr determinant =
        Simplifier.exactly(entry(0, 0).times(entry(1, 1)).minus(entry(0, 1).times(entry(1, 0))));
    Expr lucas = lucas(Simplifier.exactly(entry(0, 0).plus(entry(1, 1)).over(2)), determinant, k);
    Expr earlier = lucas.substitute(k, k.minus(ONE)).times(determinant);
    return IntStream.range(0, 2)
        .mapToObj(
            i ->
                lucas
                    .times(
                        Simplifier.exactly(
                            entry(i, 0)
                                .times(vector.get(0))
                                .plus(entry(i, 1).times(vector.get(1)))))
                    .minus(earlier.times(vector.get(i))))
        .toList();
  }

  /** (λᵏ - μᵏ)/(λ - μ) in real terms, for the eigenvalues λ and μ with this mean and product. */
  private Expr lucas(Expr mean, Expr product, Symbol k) {
    Expr discriminant = Simplifier.exactly(mean.pow(2).minus(product));
    int sign = assumptions.sign(discriminant);
    if (sign == 0) {
      return k.times(mean.pow(k.minus(ONE)));
    }
    Expr root = discriminant.times(sign).sqrt();
    if (sign > 0) {
      return mean.plus(root).pow(k).minus(mean.minus(root).pow(k)).over(root.times(2));
    }
    Expr angle = ACOS.of(mean.over(product.sqrt()));
    return product.sqrt().pow(k).times(SIN.of(k.times(angle))).over(root);
  }
}
