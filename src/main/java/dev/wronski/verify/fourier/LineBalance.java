package dev.wronski.verify.fourier;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.QuasiPolynomial.Wave;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.canonical.Calls;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Linear;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Periodic;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Whether a residual vanishes on the whole line. It is a sum of Fourier series, a periodic function
 * in pieces and a quasi-polynomial. So it vanishes exactly if nothing in it grows or decays, and
 * the amplitudes at each frequency add up to zero.
 */
final class LineBalance {
  private static final Symbol MULTIPLE = Symbol.of("multiple of the fundamental");

  private final Symbol x;
  private final List<Ladder> ladders = new ArrayList<>();
  private final List<Wave> waves = new ArrayList<>();
  private final Set<Expr> frequencies = new LinkedHashSet<>();
  private java.util.function.Function<Expr, Amplitudes> periodic = frequency -> Amplitudes.NONE;

  private LineBalance(Symbol x) {
    this.x = x;
  }

  static Finding test(SeriesParts residual, NumberLine line) {
    LineBalance balance = new LineBalance(line.variable());
    Optional<PeriodicForcing> closed = PeriodicForcing.of(residual.closed(), line);
    return closed.isPresent()
            && balance.includes(closed.get())
            && residual.runs().stream().allMatch(balance::includes)
        ? balance.test()
        : new Finding.Open("what is left after substituting it is not a Fourier series");
  }

  private boolean includes(TermRange run) {
    Optional<List<Harmonic>> parts = Harmonic.of(run.term(), x, run.index());
    for (Harmonic part : parts.orElse(List.of())) {
      Expr angle = part.wave().argument();
      Optional<Ladder> ladder =
          Linear.of(angle, x)
              .filter(linear -> part.envelope().equals(ONE))
              .flatMap(linear -> Ladder.of(run, linear.slope(), part.shiftedBy(linear.offset())));
      if (ladder.isEmpty()) {
        return false;
      }
      ladders.add(ladder.get());
      run.tried().mapToObj(ladder.get()::frequencyAt).forEach(this::include);
    }
    return parts.isPresent();
  }

  private boolean includes(PeriodicForcing closed) {
    closed.periodic().ifPresent(this::include);
    Optional<QuasiPolynomial> smooth =
        QuasiPolynomial.of(closed.smooth(), x)
            .or(() -> QuasiPolynomial.of(Simplifier.exactly(closed.smooth()), x));
    smooth.ifPresent(found -> waves.addAll(found.waves()));
    waves.forEach(wave -> include(wave.frequency()));
    return smooth.isPresent();
  }

  private void include(Periodic function) {
    Expr fundamental = PI.times(2).over(function.period());
    Expr angle = MULTIPLE.times(fundamental).times(x);
    Projection projection = new Projection(function.onePeriod());
    projection
        .angles()
        .forEach(own -> Linear.of(own, x).ifPresent(linear -> include(linear.slope())));
    var cosines = projection.ontoEach(COS.of(angle), MULTIPLE);
    var sines = projection.ontoEach(SIN.of(angle), MULTIPLE);
    periodic =
        frequency ->
            Simplifier.normal(frequency.over(fundamental)) instanceof Rational k && k.isInteger()
                ? new Amplitudes(cosines.apply(k), sines.apply(k))
                    .map(integral -> integral.times(k.isZero() ? 1 : 2).over(function.period()))
                : Amplitudes.NONE;
    new TermRange(MULTIPLE, ZERO, 0, OptionalInt.empty())
        .tried()
        .forEach(k -> include(fundamental.times(k)));
  }

  private void include(Expr frequency) {
    Expr normal = Simplifier.normal(frequency);
    frequencies.add(
        !normal.isZero() && Calls.looksNegative(normal)
            ? Simplifier.normal(normal.negate())
            : normal);
  }

  private Finding test() {
    Expr unbalanced =
        Expr.sum(waves.stream().map(wave -> wave.at(x).minus(steady(wave).at(x))).toList());
    Tally tally = new Tally();
    tally.add(
        Vanishing.of(unbalanced),
        () ->
            Sentence.of(
                "Substituting your answer leaves {}, which is not periodic.",
                Simplifier.exactly(unbalanced)));
    for (Expr frequency :
        frequencies.stream().sorted(Comparator.comparingDouble(Signs::roughly)).toList()) {
      if (!tally.isRefuted()) {
        Amplitudes left = at(frequency);
        tally.add(left.vanish(), () -> Tally.unbalanced(left, frequency.times(x), ONE));
      }
    }
    return tally.finding(Reason.NOT_A_SOLUTION);
  }

  /** The part of a wave that has a constant amplitude. */
  private static Wave steady(Wave wave) {
    return wave.with(
        wave.growth().isZero() ? Polynomial.of(wave.amplitude().coefficient(0)) : Polynomial.of());
  }

  private Amplitudes at(Expr frequency) {
    Amplitudes sum = periodic.apply(frequency);
    for (Ladder ladder : ladders) {
      sum = sum.plus(ladder.at(frequency));
    }
    for (Wave wave : waves) {
      if (Simplifier.isZero(wave.frequency().pow(2).minus(frequency.pow(2)))) {
        Expr function = steady(wave).at(x);
        Expr slope = function.derivative(x).substitute(x, ZERO);
        sum =
            sum.plus(
                new Amplitudes(
                    function.substitute(x, ZERO),
                    frequency.isZero() ? ZERO : slope.over(frequency)));
      }
    }
    return sum;
  }
}
