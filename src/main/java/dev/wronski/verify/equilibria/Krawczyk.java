package dev.wronski.verify.equilibria;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.matrix.RealBalls;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Krawczyk's operator K(X) = m − Yf(m) + (I − Yf′(X))(X − m), where m is the middle of the box X
 * and Y is about the inverse of f′(m). Every zero of f in X lies in K(X). If K(X) lies inside X,
 * then X holds exactly one zero. The functions must be smooth on the box.
 */
final class Krawczyk {
  private static final int MOST_STEPS = 80;

  private final List<Expr> functions;
  private final List<Symbol> unknowns;
  private final List<List<Expr>> jacobian;
  private final EnclosedNumbers numbers;

  Krawczyk(List<Expr> functions, List<Symbol> unknowns, EnclosedNumbers numbers) {
    this.functions = functions;
    this.unknowns = unknowns;
    this.numbers = numbers;
    this.jacobian =
        functions.stream().map(f -> unknowns.stream().map(f::derivative).toList()).toList();
  }

  /** K(X); empty if the Jacobian may be singular, or a value cannot be enclosed. */
  Optional<List<Ball>> image(List<Ball> box, int precision) {
    RealBalls field = new RealBalls(precision);
    List<Ball> middle = box.stream().map(Ball::midpoint).toList();
    try {
      Evaluation across = at(box, precision);
      Matrix<Ball> slopes =
          Matrix.ofRows(field, jacobian.stream().map(row -> values(row, across)).toList());
      Optional<Matrix<Ball>> inverse = slopes.map(field, Ball::midpoint).inverse();
      if (inverse.isEmpty()) {
        return Optional.empty();
      }
      Matrix<Ball> y = inverse.get().map(field, Ball::midpoint);
      List<Ball> step = y.apply(values(functions, at(middle, precision)));
      List<Ball> spread =
          Matrix.identity(field, box.size())
              .minus(y.times(slopes))
              .apply(box.stream().map(side -> Ball.ZERO.widen(side.radius())).toList());
      return Optional.of(
          IntStream.range(0, box.size())
              .mapToObj(
                  i -> middle.get(i).subtract(step.get(i), precision).add(spread.get(i), precision))
              .toList());
    } catch (IndeterminateException | NotRealException singular) {
      return Optional.empty();
    }
  }

  /** A tight enclosure of the one zero in a box. */
  List<Ball> refined(List<Ball> box) {
    List<Ball> best = box;
    for (int step = 0; step < MOST_STEPS && width(best) > -EnclosedNumbers.PRECISION; step++) {
      Optional<List<Ball>> next = image(best, EnclosedNumbers.PRECISION);
      if (next.isEmpty() || width(next.get()) >= width(best)) {
        break;
      }
      best = next.get();
    }
    return best;
  }

  /** About log₂ of the largest radius. */
  static double width(List<Ball> box) {
    return box.stream().mapToDouble(side -> side.error().log2()).max().orElseThrow();
  }

  /** Whether the first box lies in the interior of the second. */
  static boolean isInside(List<Ball> inner, List<Ball> outer) {
    return IntStream.range(0, inner.size())
        .allMatch(
            i ->
                outer
                    .get(i)
                    .radius()
                    .exceeds(
                        inner
                            .get(i)
                            .subtract(outer.get(i).midpoint(), EnclosedNumbers.PRECISION)
                            .upperBound()));
  }

  private Evaluation at(List<Ball> box, int precision) {
    Map<Symbol, Ball> values = new HashMap<>();
    IntStream.range(0, box.size()).forEach(i -> values.put(unknowns.get(i), box.get(i)));
    return numbers.at(values, precision);
  }

  private static List<Ball> values(List<Expr> formulas, Evaluation evaluation) {
    List<Complex> values =
        formulas.stream().map(formula -> evaluation.of(formula).value()).toList();
    if (!values.stream().allMatch(Complex::isReal)) {
      throw new IndeterminateException("a value is not real");
    }
    return values.stream().map(Complex::re).toList();
  }
}
