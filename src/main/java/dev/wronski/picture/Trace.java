package dev.wronski.picture;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Decimals;
import dev.wronski.numeric.Estimate;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import dev.wronski.problem.piecewise.Piecewise;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A formula as a height at each place of an interval. One with steps is cut into its pieces first.
 *
 * @param junctions the places where the formula changes, ascending
 */
public record Trace(List<Double> junctions, List<DoubleUnaryOperator> pieces) {
  private static final int PRECISION = 256;
  private static final long STEPS = 10_000_000;
  private static final int FOURIER_TERMS = 120;

  /** The share of its size by which the second half of a drawn series' terms may change it. */
  private static final double UNSETTLED = 0.05;

  static Trace of(Expr typed, Symbol x, Extent span) {
    Expr formula = anchored(typed, x, span);
    Optional<Piecewise> split = Junctions.split(formula, x, span);
    return new Trace(
        split.map(Junctions::places).orElse(List.of()),
        split.map(Piecewise::pieces).orElse(List.of(formula)).stream()
            .map(piece -> heights(piece, x))
            .toList());
  }

  /**
   * Each antiderivative is taken from 0 if it can be, and else from a place inside the interval.
   */
  private static Expr anchored(Expr node, Symbol x, Extent span) {
    if (!node.calls(Function.INTEGRAL)) {
      return node;
    } else if (!node.is(Function.INTEGRAL) || !node.parts().get(1).equals(x)) {
      return node.mapAsGiven(part -> anchored(part, x, span));
    }
    Expr body = anchored(node.parts().get(0), x, span);
    boolean isRegular = Double.isFinite(estimate(body, x).applyAsDouble(0));
    Expr start =
        isRegular ? Rational.ZERO : span.to() > 1 ? Rational.ONE : Decimals.fraction(span.to(), 15);
    Symbol letter = Binding.unusedLetter(node);
    return Call.asGiven(
        Function.DEFINITE_INTEGRAL, body.substituteAsGiven(Map.of(x, letter)), letter, start, x);
  }

  /** At a junction, the height is that of the piece before. */
  double at(double place) {
    int position = Collections.binarySearch(junctions, place);
    return pieces.get(position < 0 ? -position - 1 : position).applyAsDouble(place);
  }

  /** Enclosures of an integral or a Fourier series would cost far more than a picture needs. */
  private static DoubleUnaryOperator heights(Expr piece, Symbol x) {
    if (piece.anyMatch(node -> isFourierSeries(node, x))) {
      DoubleUnaryOperator half = estimate(cut(piece, x, FOURIER_TERMS / 2), x);
      DoubleUnaryOperator whole = estimate(cut(piece, x, FOURIER_TERMS), x);
      return place -> {
        double height = whole.applyAsDouble(place);
        return Math.abs(height - half.applyAsDouble(place))
                < UNSETTLED * Math.max(1, Math.abs(height))
            ? height
            : Double.NaN;
      };
    }
    return piece.calls(Function.DEFINITE_INTEGRAL)
        ? estimate(piece, x)
        : place -> enclosed(piece, x, Decimals.fraction(place, 15));
  }

  static DoubleUnaryOperator estimate(Expr formula, Symbol x) {
    return Estimate.of(formula, x, Map.of(), new Budget(100 * STEPS));
  }

  private static boolean isFourierSeries(Expr node, Symbol x) {
    return node.is(Function.SUM)
        && node.parts().get(3).equals(Constant.INFINITY)
        && node.parts().get(2).canonical() instanceof Rational
        && node.anyMatch(
            wave ->
                (wave.is(Function.SIN) || wave.is(Function.COS))
                    && wave.has(x)
                    && wave.has(node.parts().get(1)));
  }

  /** The formula with the first terms of each Fourier series written out. */
  private static Expr cut(Expr node, Symbol x, int terms) {
    if (!isFourierSeries(node, x)) {
      return node.mapAsGiven(part -> cut(part, x, terms));
    }
    Expr first = node.parts().get(2).canonical();
    return new Sum(
        IntStream.range(0, terms)
            .mapToObj(
                k ->
                    node.parts()
                        .get(0)
                        .substituteAsGiven(Map.of(node.parts().get(1), first.plus(Rational.of(k)))))
            .toList());
  }

  /** The value of a constant; NaN if it has none that is real. */
  public static double number(Expr constant) {
    return constant.symbols().isEmpty()
        ? enclosed(constant, Symbol.of("x"), Rational.ZERO)
        : Double.NaN;
  }

  /** In ball arithmetic, so that cancellation leaves a gap and not a false curve. */
  static double enclosed(Expr formula, Symbol x, Rational place) {
    try {
      Map<Symbol, Series> at = Map.of(x, Series.constant(Complex.of(place, PRECISION)));
      Complex value =
          new Evaluator(new Budget(STEPS)).at(at, 1, PRECISION, node -> false).of(formula).value();
      boolean sure = value.re().accurateBits() > 20 || value.re().magnitude() < -PRECISION / 2;
      return sure && value.im().containsZero() ? value.re().doubleValue() : Double.NaN;
    } catch (NotRealException | IndeterminateException | UndefinedException undefined) {
      return Double.NaN;
    }
  }
}
