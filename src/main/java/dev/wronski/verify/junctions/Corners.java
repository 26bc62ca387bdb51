package dev.wronski.verify.junctions;

import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.ASIN;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Zeros;
import dev.wronski.numeric.matrix.BallEchelon;
import dev.wronski.numeric.matrix.ComplexBalls;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    this.drawn = family.domain.draw(0);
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
    double centre = setting.centre(family.domain.interval(), drawn);
    return family
        .typed()
        .find(node -> node.has(x) && (node instanceof Call || node instanceof Power))
        .stream()
        .flatMap(
            node -> {
              Expr u = node.parts().get(0);
              if (Family.takesSign(node)) {
                return new Breakpoints(setting, node, Interval.WHOLE_LINE)
                    .along(x, drawn, centre).stream();
              }
              boolean root =
                  node.exponent().canonical() instanceof Rational power
                      && !power.denominator().testBit(0);
              if (!root && !node.is(ASIN) && !node.is(ACOS)) {
                return Stream.empty();
              }
              DoubleUnaryOperator size = setting.estimate(u, x, drawn);
              return Zeros.of(setting.estimate(u.canonical().derivative(x), x, drawn), centre)
                  .stream()
                  .filter(
                      turn ->
                          Math.abs(Math.abs(size.applyAsDouble(turn)) - (root ? 0 : 1)) < 1e-12);
            });
  }

  /**
   * Only the inside of the piece counts, or for a local answer the stretch between the conditions.
   */
  private boolean matters(double place) {
    if (!family.isLocal()) {
      double margin = NEAR * Math.max(1, Math.abs(place));
      return family.domain.contains(drawn.with(setting.x, place - margin))
          && family.domain.contains(drawn.with(setting.x, place + margin));
    }
    double[] ends =
        setting.problem.conditionValues().stream()
            .mapToDouble(value -> setting.estimate(value.point(), drawn))
            .sorted()
            .toArray();
    return ends[0] + NEAR < place && place < ends[ends.length - 1] - NEAR;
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
      return setting.problem.state().stream()
          .filter(function -> nearer.areApart(function, unit * NEARER))
          .findFirst()
          .map(function -> fault(place, function));
    } catch (NotRealException | IndeterminateException oneSided) {
      return Optional.empty();
    }
  }

  private Finding fault(double place, Symbol function) {
    Complex shown = Complex.of(Ball.exactly(Math.abs(place) < NEARER ? 0 : place));
    return new Finding.Fault(
        Reason.NOT_A_SOLUTION,
        Evidence.TESTED,
        decimals ->
            List.of(
                Sentence.of(
                    "Your answer satisfies the equation on each side of {} ≈ {}, but {} jumps"
                        + " there, so it is not a solution across that point.",
                    setting.x,
                    Numbers.about(shown),
                    function)));
  }

  /**
   * What is measured at one point.
   *
   * @param jet the unknowns and their derivatives
   * @param coefficients those of the equations, once they are solved for the highest derivatives
   */
  private record Measured(Map<Symbol, Double> jet, List<Double> coefficients) {
    double of(Symbol function) {
      return requireNonNull(jet.get(function));
    }

    double[] sizes() {
      return Stream.concat(jet.values().stream(), coefficients.stream())
          .mapToDouble(Math::abs)
          .toArray();
    }
  }

  /** What is measured at one distance to the left of a place and to its right. */
  private record Sides(Measured left, Measured right) {
    /**
     * Whether a derivative differs by more than rounding, and than its own slope explains: the
     * place is not exactly at the corner, so even |x − 1| is not the same on both sides.
     */
    boolean areApart(Symbol function, double distance) {
      Symbol next = function.withPrimes(function.primes() + 1);
      double slope = Math.max(Math.abs(left.of(next)), Math.abs(right.of(next)));
      return Math.abs(right.of(function) - left.of(function))
          > Math.max(1e-9 * Math.abs(right.of(function)), 4 * slope * distance);
    }
  }

  private static boolean blowsUp(Measured near, Measured nearer) {
    double[] before = near.sizes();
    double[] after = nearer.sizes();
    return !IntStream.range(0, before.length).allMatch(k -> after[k] <= 1.01 * before[k] + NEAR);
  }

  private Measured measure(double x) {
    Evaluation at =
        family.along(setting.at(drawn.with(setting.x, x), 1, 2 * Setting.PRECISION, Reach.NOWHERE));
    GeneralProblem problem = setting.problem;
    List<Symbol> functions =
        Stream.concat(
                problem.unknowns().stream().map(GeneralProblem.Unknown::highest),
                problem.state().stream())
            .toList();
    Map<Symbol, Double> jet = new LinkedHashMap<>();
    functions.forEach(function -> jet.put(function, at.of(function).value().re().doubleValue()));
    List<Expr> equations =
        problem.equations().stream().map(equation -> equation.difference().canonical()).toList();
    int n = equations.size();
    BallEchelon solved =
        new BallEchelon(
            Matrix.of(
                new ComplexBalls(at.precision()),
                n,
                functions.size(),
                (i, j) -> at.of(equations.get(i).derivative(functions.get(j))).value()),
            n);
    if (solved.rank() < n) {
      throw new IndeterminateException("the equations do not fix the highest derivatives");
    }
    return new Measured(
        jet,
        IntStream.range(n, functions.size())
            .boxed()
            .flatMap(column -> solved.combination(column).stream())
            .map(value -> value.re().doubleValue())
            .toList());
  }
}
