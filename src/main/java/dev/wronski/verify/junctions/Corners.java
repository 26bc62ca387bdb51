package dev.wronski.verify.junctions;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.ASIN;
import static dev.wronski.algebra.Function.SIGN;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Zeros;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.sampling.Breakpoints;
import dev.wronski.verify.sampling.ExplicitFamily;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Numbers;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Setting;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds where an answer jumps, or has a corner, at a point where the equation is regular. A|sin x|
 * + B cos x satisfies y'' + y = 0 on each side of 0, yet is no solution there.
 */
public final class Corners {
  private static final double NEAR = 1e-7;
  private static final double NEARER = 1e-10;
  private static final int MOST_PLACES = 8;

  private final Family family;
  private final Setting setting;
  private final Point drawn;

  private Corners(Family family) {
    this.family = family;
    this.setting = family.setting;
    this.drawn = setting.draw(family.constants, 0);
  }

  public static Finding test(Family family) {
    Corners corners = new Corners(family);
    return (family instanceof ExplicitFamily ? corners.bends() : Stream.<Double>empty())
        .filter(corners::matters)
        .sorted(Comparator.comparingDouble(Math::abs))
        .limit(MOST_PLACES)
        .flatMap(place -> corners.faultAt(place).stream())
        .findFirst()
        .orElse(Finding.Holds.of(Evidence.PROVED));
  }

  /**
   * The zeros under absolute values, and the places where a radicand only touches zero, as in
   * √(x²).
   */
  private Stream<Double> bends() {
    Symbol x = setting.x;
    return family
        .equation
        .right()
        .find(node -> node.has(x) && (node instanceof Call || node instanceof Power))
        .stream()
        .flatMap(
            node -> {
              Expr u = node.parts().get(0);
              if (node.is(ABS) || node.is(SIGN)) {
                return new Breakpoints(setting, node).along(x, drawn, 0).stream();
              }
              boolean root =
                  node.exponent().canonical() instanceof Rational power
                      && !power.denominator().testBit(0);
              if (!root && !node.is(ASIN) && !node.is(ACOS)) {
                return Stream.empty();
              }
              DoubleUnaryOperator size = setting.estimate(u, x, drawn);
              return Zeros.of(setting.estimate(u.canonical().derivative(x), x, drawn), 0).stream()
                  .filter(
                      turn ->
                          Math.abs(Math.abs(size.applyAsDouble(turn)) - (root ? 0 : 1)) < 1e-12);
            });
  }

  /** With conditions, only the stretch between their points counts. */
  private boolean matters(double place) {
    double[] ends =
        setting.problem.conditionValues().stream()
            .mapToDouble(value -> setting.estimate(value.point(), drawn))
            .sorted()
            .toArray();
    return ends.length == 0 || (ends[0] + NEAR < place && place < ends[ends.length - 1] - NEAR);
  }

  private Optional<Finding> faultAt(double place) {
    try {
      double unit = Math.max(1, Math.abs(place));
      Sides near = new Sides(measure(place - unit * NEAR), measure(place + unit * NEAR));
      Sides nearer = new Sides(measure(place - unit * NEARER), measure(place + unit * NEARER));
      // Where a derivative or a coefficient of the equation blows up, a solution may do anything.
      if (blowsUp(near.left, nearer.left) || blowsUp(near.right, nearer.right)) {
        return Optional.empty();
      }
      return IntStream.range(0, setting.order)
          .filter(k -> nearer.areApart(k, unit * NEARER))
          .boxed()
          .findFirst()
          .map(
              k ->
                  new Finding.Fault(
                      Reason.NOT_A_SOLUTION,
                      Evidence.TESTED,
                      decimals ->
                          List.of(
                              Sentence.of(
                                  "Your answer satisfies the equation on each side of {} ≈ {}, but"
                                      + " {} jumps there, so it is not a solution across that"
                                      + " point.",
                                  setting.x,
                                  Numbers.about(
                                      Complex.of(
                                          Ball.exactly(Math.abs(place) < NEARER ? 0 : place))),
                                  setting.y.withPrimes(k)))));
    } catch (NotRealException | IndeterminateException oneSided) {
      return Optional.empty();
    }
  }

  /** What is measured at one distance to the left of a place and to its right. */
  private record Sides(List<Double> left, List<Double> right) {
    /**
     * Whether a derivative differs by more than rounding, and than its own slope explains: the
     * place is not exactly at the corner, so even |x − 1| is not the same on both sides.
     */
    boolean areApart(int k, double distance) {
      double slope = Math.max(Math.abs(left.get(k + 1)), Math.abs(right.get(k + 1)));
      return Math.abs(right.get(k) - left.get(k))
          > Math.max(1e-9 * Math.abs(right.get(k)), 4 * slope * distance);
    }
  }

  private static boolean blowsUp(List<Double> near, List<Double> nearer) {
    return !IntStream.range(0, near.size())
        .allMatch(k -> Math.abs(nearer.get(k)) <= 1.01 * Math.abs(near.get(k)) + NEAR);
  }

  /** The answer's derivatives, then the equation's coefficients over its leading one. */
  private List<Double> measure(double x) {
    Evaluation at =
        family.along(setting.at(drawn.with(setting.x, x), 1, 2 * Setting.PRECISION, Reach.NOWHERE));
    Expr equation = setting.problem.equation().difference().canonical();
    Complex leading = at.of(equation.derivative(setting.y.withPrimes(setting.order))).value();
    Stream<Complex> jet =
        IntStream.rangeClosed(0, setting.order)
            .mapToObj(k -> at.of(setting.y.withPrimes(k)).value());
    Stream<Complex> coefficients =
        IntStream.range(0, setting.order)
            .mapToObj(
                k ->
                    at.of(equation.derivative(setting.y.withPrimes(k)))
                        .value()
                        .divide(leading, at.precision()));
    return Stream.concat(jet, coefficients).map(value -> value.re().doubleValue()).toList();
  }
}
