package dev.wronski.verify.amount;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Decimals;
import dev.wronski.numeric.Estimate;
import dev.wronski.problem.piecewise.Switches;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Where formulas with rounded numbers are compared. A rate shows only on its own scale, so the
 * points follow the scale of each exponential and each wave, from the start and from each step.
 */
final class ScalePoints {
  private static final double[] SHARES = {0.071, 0.23, 0.52, 0.89, 1.37, 1.93, 2.71};

  /** Beyond so many of its own scales, a rounded frequency has lost too much of the phase. */
  private static final double MOST_TURNING = 12;

  /** A step that is misplaced by more than this share of its place is seen. */
  private static final double BESIDE_STEP = 0.011;

  private static final int MOST = 120;

  private ScalePoints() {}

  /** At least so many points, each with a value for every letter of the formulas. */
  static List<Map<Symbol, Rational>> of(Expr formulas, Symbol x, double start, int least) {
    Map<Symbol, Rational> ones = new HashMap<>();
    formulas.symbols().forEach(letter -> ones.put(letter, Rational.ONE));
    ones.remove(x);
    Expr plain = formulas.substituteAsGiven(ones);
    double cap =
        MOST_TURNING
            * scales(
                    plain,
                    x,
                    start,
                    node -> node.is(Function.SIN) || node.is(Function.COS) || node.is(Function.TAN))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    double[] found =
        scales(
                plain,
                x,
                start,
                node -> node instanceof Call || (node instanceof Power && node.exponent().has(x)))
            .map(scale -> Math.min(scale, cap))
            .sorted()
            .toArray();
    List<Double> scales = new ArrayList<>();
    for (double scale : found.length == 0 ? new double[] {0.3, 1} : found) {
      if (scales.isEmpty() || scale > 2 * scales.get(scales.size() - 1)) {
        scales.add(scale);
      }
    }
    List<Double> places = new ArrayList<>();
    List<Double> steps = steps(plain, x);
    steps.forEach(
        step -> places.addAll(List.of(step * (1 - BESIDE_STEP), step * (1 + BESIDE_STEP))));
    List<Double> origins =
        Stream.concat(Stream.of(start), steps.stream().map(step -> step * (1 + BESIDE_STEP)))
            .toList();
    for (int round = 0; round == 0 || places.size() < least; round++) {
      for (double origin : origins) {
        for (double scale : scales) {
          for (double share : SHARES) {
            places.add(origin + scale * share / (1 + 0.173 * round));
          }
        }
      }
    }
    SplittableRandom random = new SplittableRandom(0);
    return places.stream()
        .filter(place -> place > start)
        .limit(MOST)
        .map(
            place -> {
              Map<Symbol, Rational> point = new HashMap<>();
              formulas
                  .symbols()
                  .forEach(
                      letter ->
                          point.put(letter, Decimals.fraction(random.nextDouble(0.4, 1.9), 6)));
              point.put(x, Decimals.fraction(place, 9));
              return point;
            })
        .toList();
  }

  /** For each such function, how far the variable goes while its argument changes by 1. */
  private static DoubleStream scales(Expr formula, Symbol x, double start, Predicate<Expr> kind) {
    return formula.find(node -> node.has(x) && kind.test(node) && !Switches.isSwitch(node)).stream()
        .map(
            node ->
                node instanceof Call call
                    ? call.argument()
                    : new Product(
                        List.of(node.exponent(), Call.asGiven(Function.LOG, node.base()))))
        .mapToDouble(
            argument -> {
              DoubleUnaryOperator value =
                  Estimate.of(argument, x, Map.of(), new Budget(Long.MAX_VALUE));
              double scale = 0x1p-30;
              while (scale < 0x1p40
                  && !(Math.abs(
                          value.applyAsDouble(start + 2 * scale)
                              - value.applyAsDouble(start + scale))
                      > 0.7)) {
                scale *= 2;
              }
              return scale > 0x1p-30 && scale < 0x1p40 ? scale : 1;
            });
  }

  /** The places of the steps whose arguments are linear, in order. */
  static List<Double> steps(Expr formula, Symbol x) {
    return formula
        .find(node -> node.has(x) && (node.is(Function.HEAVISIDE) || node.is(Function.ABS)))
        .stream()
        .map(step -> step.parts().get(0).canonical())
        .filter(argument -> argument.symbols().size() == 1 && !argument.derivative(x).has(x))
        .map(
            argument ->
                -Signs.roughly(argument.substitute(x, Rational.ZERO).over(argument.derivative(x))))
        .filter(place -> Double.isFinite(place) && place != 0)
        .distinct()
        .sorted()
        .toList();
  }
}
