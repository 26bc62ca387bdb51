package dev.wronski.verify.fourier;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.WholeIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One part amplitude·envelope·wave of a series' term. The wave is a sine or cosine of an angle in
 * both x and the index, the amplitude is free of x, and the envelope is free of the index.
 */
public record Harmonic(Expr amplitude, Expr envelope, Call wave) {
  private static final Symbol WAVE = Symbol.of("a wave");

  static boolean isWave(Expr node, Symbol x, Symbol index) {
    return (node.is(SIN) || node.is(COS)) && node.has(x) && node.has(index);
  }

  /** The part of a term that has no wave. */
  static Expr rest(Expr term, Symbol x, Symbol index) {
    return term.rewrite(node -> isWave(node, x, index) ? ZERO : node);
  }

  /** The parts of a canonical term, if it is exactly their sum. */
  public static Optional<List<Harmonic>> of(Expr term, Symbol x, Symbol index) {
    WholeIndex whole = new WholeIndex(index);
    List<Harmonic> parts = new ArrayList<>();
    for (Expr wave : term.find(node -> isWave(node, x, index))) {
      Expr factor = term.substitute(wave, WAVE).derivative(WAVE);
      Expr factored = whole.tidy(factor);
      Map<Boolean, List<Expr>> varying =
          factored.factors().stream().collect(Collectors.partitioningBy(part -> part.has(x)));
      Harmonic part =
          new Harmonic(
              Expr.product(requireNonNull(varying.get(false))),
              Expr.product(requireNonNull(varying.get(true))),
              (Call) wave);
      if (factor.has(WAVE)
          || part.envelope.has(index)
          || !whole.provesZero(factor.minus(factored))) {
        return Optional.empty();
      } else if (!factored.isZero()) {
        parts.add(part);
      }
    }
    return whole.provesZero(rest(term, x, index)) ? Optional.of(parts) : Optional.empty();
  }

  /** The factors of cos θ and sin θ in amplitude·wave, if the wave's angle is θ + phase. */
  Amplitudes shiftedBy(Expr phase) {
    Expr cos = amplitude.times(COS.of(phase));
    Expr sin = amplitude.times(SIN.of(phase));
    return wave.is(COS) ? new Amplitudes(cos, sin.negate()) : new Amplitudes(sin, cos);
  }
}
