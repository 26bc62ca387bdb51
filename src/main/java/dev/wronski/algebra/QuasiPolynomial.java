package dev.wronski.algebra;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.canonical.Calls;
import dev.wronski.algebra.normal.Abbreviations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * A real sum of terms xᵏ e^(ax) cos bx and xᵏ e^(ax) sin bx, the functions that linear equations
 * with constant coefficients keep to. It is held as a sum of waves Re(q(x) e^((a + ib)x)).
 */
public record QuasiPolynomial(List<Wave> waves) {
  private static final int HIGHEST_POWER = 60;
  private static final int MOST_WAVES = 200;

  /** The function Re(amplitude(x) · e^((growth + i·frequency)x + i·phase)). */
  public record Wave(Expr growth, Expr frequency, Expr phase, Polynomial amplitude) {
    /** The complex rate a + ib. */
    public Expr rate() {
      return growth.plus(frequency.times(Constant.I));
    }

    public Wave with(Polynomial other) {
      return new Wave(growth, frequency, phase, other);
    }

    /** The same function, for a wave of frequency zero, with a real amplitude and no phase. */
    Wave flattened() {
      return new Wave(
          growth,
          ZERO,
          ZERO,
          cosinePart().times(COS.of(phase)).plus(sinePart().times(SIN.of(phase))));
    }

    Wave conjugate() {
      return new Wave(
          growth,
          Simplifier.normal(frequency.negate()),
          phase.negate(),
          amplitude.map(c -> c.substitute(Constant.I, Constant.I.negate())));
    }

    /** The polynomial in front of the cosine. */
    public Polynomial cosinePart() {
      return amplitude.map(ComplexParts::real);
    }

    /** The polynomial in front of the sine. */
    public Polynomial sinePart() {
      return amplitude.map(c -> ComplexParts.imaginary(c).negate());
    }

    /** The wave as a real expression. */
    public Expr at(Symbol x) {
      Expr angle = frequency.times(x).plus(phase);
      return Abbreviations.asPower(growth.times(x))
          .times(
              cosinePart().at(x).times(COS.of(angle)).plus(sinePart().at(x).times(SIN.of(angle))));
    }

    /**
     * (1/P(D)) applied to the wave: shift, expand 1/P in powers of D, and integrate for each factor
     * D.
     */
    public Wave dividedBy(Polynomial operator) {
      Polynomial shifted = operator.shifted(rate());
      int resonance = shifted.lowestPower();
      Polynomial result = Polynomial.of();
      Polynomial derivative = amplitude;
      for (Expr weight :
          shifted.raised(-resonance).reciprocalSeries(amplitude.degree()).coefficients()) {
        result = result.plus(derivative.times(weight));
        derivative = derivative.derivative();
      }
      for (int k = 0; k < resonance; k++) {
        result = result.integral();
      }
      return with(result);
    }
  }

  /** Joins the waves of equal rate. */
  public QuasiPolynomial {
    Map<List<Expr>, Wave> byRate = new LinkedHashMap<>();
    for (Wave wave : waves) {
      Wave upright =
          wave.frequency().isZero()
              ? wave.flattened()
              : Calls.looksNegative(wave.frequency()) ? wave.conjugate() : wave;
      byRate.merge(
          List.of(upright.growth(), upright.frequency(), upright.phase()),
          upright,
          (a, b) -> a.with(a.amplitude().plus(b.amplitude())));
    }
    if (byRate.size() > MOST_WAVES) {
      throw new LimitExceededException("it has more than " + MOST_WAVES + " frequencies");
    }
    waves = byRate.values().stream().filter(wave -> !wave.amplitude().isZero()).toList();
  }

  /** The canonical real expression as a quasi-polynomial in x, if it is one. */
  public static Optional<QuasiPolynomial> of(Expr node, Symbol x) {
    if (node.has(Constant.I)) {
      return Optional.empty();
    } else if (!node.has(x) || node.equals(x)) {
      return single(ZERO, node.equals(x) ? Polynomial.of(ZERO, ONE) : Polynomial.of(node));
    } else if (node instanceof Sum || node instanceof Product) {
      return combine(
          node.parts(), x, node instanceof Sum ? QuasiPolynomial::plus : QuasiPolynomial::times);
    } else if (node instanceof Power) {
      if (!node.base().has(x)) {
        return Signs.of(node.base()) < 0
            ? Optional.empty()
            : line(node.exponent(), x)
                .flatMap(
                    u ->
                        single(
                            u.coefficient(1).times(LOG.of(node.base())),
                            Polynomial.of(node.base().pow(u.coefficient(0)))));
      }
      return node.exponent() instanceof Rational power
              && power.signum() > 0
              && power.isIntegerWithin(HIGHEST_POWER)
          ? of(node.base(), x)
              .map(
                  base ->
                      Collections.nCopies(power.intValue(), base).stream()
                          .reduce(QuasiPolynomial::times)
                          .orElseThrow())
          : Optional.empty();
    } else if (node.is(SINH) || node.is(COSH)) {
      return of(Trigonometry.toSineAndCosine(node), x);
    } else if (node.is(EXP)) {
      return line(node.parts().get(0), x)
          .flatMap(u -> single(u.coefficient(1), Polynomial.of(EXP.of(u.coefficient(0)))));
    } else if (node.is(SIN) || node.is(COS)) {
      Polynomial amplitude = Polynomial.of(node.is(COS) ? ONE : Constant.I.negate());
      return line(node.parts().get(0), x)
          .map(
              u ->
                  new QuasiPolynomial(
                      List.of(new Wave(ZERO, u.coefficient(1), u.coefficient(0), amplitude))));
    }
    return Optional.empty();
  }

  private static Optional<Polynomial> line(Expr u, Symbol x) {
    return Polynomial.in(u, x).filter(polynomial -> polynomial.degree() <= 1);
  }

  private static Optional<QuasiPolynomial> single(Expr growth, Polynomial amplitude) {
    return Optional.of(
        new QuasiPolynomial(List.of(new Wave(Simplifier.normal(growth), ZERO, ZERO, amplitude))));
  }

  private static Optional<QuasiPolynomial> combine(
      List<Expr> parts, Symbol x, BinaryOperator<QuasiPolynomial> operation) {
    Optional<QuasiPolynomial> result = of(parts.get(0), x);
    for (Expr part : parts.subList(1, parts.size())) {
      result = result.flatMap(sofar -> of(part, x).map(next -> operation.apply(sofar, next)));
    }
    return result;
  }

  private QuasiPolynomial plus(QuasiPolynomial other) {
    return new QuasiPolynomial(Stream.concat(waves.stream(), other.waves.stream()).toList());
  }

  /** Re u · Re v = (Re(uv) + Re(u·conj v))/2. */
  private QuasiPolynomial times(QuasiPolynomial other) {
    List<Wave> product = new ArrayList<>();
    for (Wave u : waves) {
      for (Wave v : other.waves) {
        boolean plain = u.frequency().isZero() || v.frequency().isZero();
        for (Wave w : plain ? List.of(v) : List.of(v, v.conjugate())) {
          product.add(
              new Wave(
                  Simplifier.normal(u.growth().plus(w.growth())),
                  Simplifier.normal(u.frequency().plus(w.frequency())),
                  u.phase().plus(w.phase()),
                  u.amplitude().times(w.amplitude()).times(plain ? ONE : HALF)));
        }
      }
    }
    return new QuasiPolynomial(product);
  }

  public Expr at(Symbol x) {
    return Expr.sum(waves.stream().map(wave -> wave.at(x)).toList());
  }
}
