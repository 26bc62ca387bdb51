package dev.wronski.verify.fourier;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Problem;
import dev.wronski.problem.piecewise.Impulse;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Poles;
import dev.wronski.verify.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether a residual vanishes between two ends. Its series must be in the functions g·cos νs or
 * g·sin νs, where s rises from 0 to π, and the frequencies ν must belong to one of the complete
 * orthogonal systems of that interval. The closed part is expanded in the same system.
 */
final class IntervalBalance {
  private static final Symbol FREQUENCY = Symbol.of("frequency in the system");
  private static final int HIGHEST_DIFFERENCE = 6;

  /** The cosines, the sines or both, at the frequencies lowest + k·step. */
  private record Basis(boolean cosines, boolean sines, Rational lowest, Rational step) {
    boolean holds(Ladder ladder) {
      WholeIndex whole = new WholeIndex(ladder.run().index());
      return Stream.of(ladder.spacing(), ladder.frequencyAt(0).minus(lowest))
              .allMatch(gap -> gap.over(step) instanceof Rational steps && steps.isInteger())
          && (cosines || whole.provesZero(ladder.amplitudes().cos()))
          && (sines || whole.provesZero(ladder.amplitudes().sin()));
    }

    Rational frequency(int k) {
      return lowest.add(step.multiply(Rational.of(k)));
    }
  }

  private static final List<Basis> BASES =
      List.of(
          new Basis(false, true, ONE, ONE),
          new Basis(true, false, ZERO, ONE),
          new Basis(false, true, HALF, ONE),
          new Basis(true, false, HALF, ONE),
          new Basis(true, true, ZERO, TWO),
          new Basis(true, true, ONE, TWO));

  private final Problem problem;
  private final Symbol x;
  private final Expr from;
  private final Expr to;
  private final Expr envelope;
  private final Expr s;
  private final List<Ladder> ladders = new ArrayList<>();

  /** The first harmonic settles what g and s are. */
  private IntervalBalance(Problem problem, Interval range, Harmonic first) {
    this.problem = problem;
    this.x = problem.variable();
    this.from = range.ends().get(0);
    this.to = range.ends().get(1);
    this.envelope = first.envelope();
    Expr angle = first.wave().argument();
    this.s = Simplifier.normal(angle.minus(angle.substitute(x, from)).over(frequency(angle)));
  }

  /** Empty if the series are of another kind. */
  static Optional<Finding> test(Problem problem, SeriesParts residual, NumberLine line) {
    List<Map.Entry<Harmonic, TermRange>> all = new ArrayList<>();
    for (TermRange run : residual.runs()) {
      Optional<List<Harmonic>> parts = Harmonic.of(run.term(), line.variable(), run.index());
      if (parts.isEmpty()) {
        return Optional.empty();
      }
      parts.get().forEach(part -> all.add(Map.entry(part, run)));
    }
    Piecewise closed = Piecewise.of(residual.closed(), line);
    if (all.isEmpty()
        || closed.impulses().stream().anyMatch(impulse -> line.endsAt(impulse.at()))) {
      return Optional.empty();
    }
    IntervalBalance balance = new IntervalBalance(problem, line.range(), all.get(0).getKey());
    return all.stream().allMatch(part -> balance.includes(part.getKey(), part.getValue()))
            && balance.isRegular()
        ? BASES.stream()
            .filter(basis -> balance.ladders.stream().allMatch(basis::holds))
            .findFirst()
            .map(basis -> balance.test(basis, closed))
        : Optional.empty();
  }

  private Expr frequency(Expr angle) {
    return Simplifier.normal(angle.substitute(x, to).minus(angle.substitute(x, from)).over(PI));
  }

  private boolean includes(Harmonic part, TermRange run) {
    Expr angle = part.wave().argument();
    Expr phase = angle.substitute(x, from);
    Expr scale = Simplifier.normal(part.envelope().over(envelope));
    Optional<Ladder> ladder =
        Ladder.of(run, frequency(angle), part.shiftedBy(phase).map(scale::times))
            .filter(found -> !scale.has(x) && !s.has(run.index()))
            .filter(
                found -> Simplifier.isZero(angle.minus(phase).minus(found.frequency().times(s))));
    ladder.ifPresent(ladders::add);
    return ladder.isPresent();
  }

  /** Whether s is monotone, and g has no zero. */
  private boolean isRegular() {
    Expr slope = s.derivative(x);
    return !new Tuple(List.of(slope, envelope)).has(x)
        || !Poles.isSingularBetweenPoints(
            new Tuple(List.of(slope, slope.pow(-1), envelope, envelope.pow(-1))), problem, false);
  }

  private Finding test(Basis basis, Piecewise closed) {
    Projection projection = new Projection(closed);
    Expr weight = s.derivative(x).over(envelope).times(2).over(PI);
    Expr angle = FREQUENCY.times(s);
    var cosines =
        projection.ontoEach(basis.cosines ? COS.of(angle).times(weight) : ZERO, FREQUENCY);
    var sines = projection.ontoEach(basis.sines ? SIN.of(angle).times(weight) : ZERO, FREQUENCY);
    java.util.function.Function<Rational, Amplitudes> left =
        frequency ->
            ladders.stream()
                .map(ladder -> ladder.at(frequency))
                .reduce(
                    new Amplitudes(
                        cosines.apply(frequency).over(frequency.isZero() ? 2 : 1),
                        sines.apply(frequency)),
                    Amplitudes::plus);
    Tally tally = new Tally();
    for (Rational frequency : frequencies(basis, closed)) {
      if (!tally.isRefuted()) {
        Amplitudes amplitudes = left.apply(frequency);
        tally.add(
            amplitudes.vanish(), () -> Tally.unbalanced(amplitudes, frequency.times(s), envelope));
      }
    }
    return tally.isRefuted() && mayLieAtTheEnds(k -> left.apply(basis.frequency(k)), closed)
        ? new Finding.Open("its series cannot be differentiated term by term up to the ends")
        : tally.finding(Reason.NOT_A_SOLUTION);
  }

  /**
   * The lowest ones, all up to where a series starts, and those that a series or the closed part
   * suggests.
   */
  private Set<Rational> frequencies(Basis basis, Piecewise closed) {
    Set<Rational> frequencies = new TreeSet<>();
    new TermRange(FREQUENCY, ZERO, 0, OptionalInt.empty())
        .tried()
        .mapToObj(basis::frequency)
        .forEach(frequencies::add);
    for (Ladder ladder : ladders) {
      Rational start = ((Rational) ladder.frequencyAt(ladder.run().first())).abs();
      Stream.iterate(basis.lowest, low -> low.compareTo(start) < 0, basis.step::add)
          .limit(SeriesParts.MOST_TERMS)
          .forEach(frequencies::add);
      ladder
          .run()
          .tried()
          .mapToObj(k -> ((Rational) ladder.frequencyAt(k)).abs())
          .forEach(frequencies::add);
    }
    for (Expr angle : new Projection(closed.map(piece -> piece.over(envelope))).angles()) {
      if (frequency(angle) instanceof Rational own
          && own.abs().subtract(basis.lowest).divide(basis.step).isInteger()) {
        frequencies.add(own.abs());
      }
    }
    return frequencies;
  }

  /**
   * Coefficients that do not tend to zero may be those of impulses at the ends, as Σ n sin nx is
   * zero inside. They are then a polynomial in k for even k, and another for odd k, so their
   * differences of a high order vanish.
   */
  private boolean mayLieAtTheEnds(IntFunction<Amplitudes> coefficient, Piecewise closed) {
    double degree = closed.impulses().stream().mapToDouble(Impulse::order).max().orElse(-1);
    for (Ladder ladder : ladders) {
      Growth growth = new Growth(ladder.run().index());
      degree =
          Math.max(
              degree,
              Math.max(
                  growth.degree(ladder.amplitudes().cos()),
                  growth.degree(ladder.amplitudes().sin())));
    }
    if (degree < 0 || degree >= HIGHEST_DIFFERENCE) {
      return degree >= 0;
    }
    int order = (int) degree + 1;
    return IntStream.rangeClosed(1, 4)
        .mapToObj(
            k ->
                IntStream.rangeClosed(0, order)
                    .mapToObj(
                        j ->
                            coefficient
                                .apply(k + 2 * j)
                                .map(Rational.binomial(order, j).times(j % 2 == 0 ? 1 : -1)::times))
                    .reduce(Amplitudes.NONE, Amplitudes::plus))
        .noneMatch(difference -> difference.vanish() == Evidence.REFUTED);
  }
}
