package dev.wronski.numeric;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import java.util.Optional;

/**
 * Bounds Σ t(n) from n = N on, for a product t. Its geometric factors and gamma functions change
 * from one n to the next by a ratio of at most K·(n/N)ᵍ, and its other factors obey a {@link
 * PowerLaw} c·(n/N)ᵈ. If g ≤ 0, the tail is below a geometric series or below an integral of nᵈ.
 *
 * <p>A Taylor series is measured by Σ|cₖ|ρᵏ for a small ρ. That of a product is at most the product
 * of the factors' measures, so one bound serves all coefficients.
 */
final class SumTail {
  private static final int RHO_BITS = 8;
  private static final int PRECISION = 64;

  private final Evaluation at;
  private final Symbol index;
  private final Ball start;
  private Bound first = Bound.ONE;
  private Bound ratio = Bound.ONE;
  private Rational ratioDegree = ZERO;
  private Rational degree = ZERO;
  private boolean real = true;
  private boolean varies;

  private SumTail(Evaluation at, Symbol index, long start) {
    this.at = at.where(index, Series.constant(Complex.of(start)));
    this.index = index;
    this.start = Ball.of(start);
  }

  /** A series around zero that holds the tail; empty if none is found for this positive start. */
  static Optional<Series> of(Evaluation at, Expr term, Symbol index, long start) {
    SumTail tail = new SumTail(at, index, start);
    try {
      term.factors().forEach(tail::include);
      return tail.total().map(tail::asSeries);
    } catch (IndeterminateException notYet) {
      return Optional.empty();
    }
  }

  private void include(Expr factor) {
    Optional<Expr> step = geometricStep(factor);
    if (step.isPresent()) {
      first = first.multiply(measure(at.of(factor)));
      ratio = ratio.multiply(measure(at.of(step.get())));
    } else if (factor.base().is(GAMMA)
        && factor.has(index)
        && factor.exponent() instanceof Rational power) {
      first = first.multiply(measure(at.of(factor)));
      includeGamma(factor.base().parts().get(0), power);
    } else {
      PowerLaw.Law law = new PowerLaw(at, index, start, 1).of(factor);
      first = first.multiply(measure(law.size()));
      degree = degree.add(law.degree());
    }
  }

  /** b^a for b^(an + c). */
  private Optional<Expr> geometricStep(Expr factor) {
    if (factor.is(EXP)) {
      return line(factor.parts().get(0)).map(line -> Call.asGiven(EXP, line.leading()));
    }
    return factor instanceof Power && !factor.base().has(index)
        ? line(factor.exponent()).map(line -> new Power(factor.base(), line.leading()))
        : Optional.empty();
  }

  private Optional<Polynomial> line(Expr expression) {
    return Polynomial.in(expression, index).filter(line -> line.degree() == 1);
  }

  /**
   * Γ(z + a)/Γ(z) is ξᵃ for some ξ between z − 1 and z + a, since ln(z − 1) &lt; ψ(z) &lt; ln z.
   * For a negative whole a its size is that too, by the recurrence.
   */
  private void includeGamma(Expr argument, Rational power) {
    Polynomial line =
        line(argument).orElseThrow(() -> new IndeterminateException("Γ grows too fast"));
    Series offset = at.of(line.coefficient(0));
    if (!(line.leading() instanceof Rational a)
        || (a.signum() < 0 && !a.isInteger())
        || offset.varies()
        || !offset.isReal()) {
      throw new IndeterminateException("the growth of Γ is not known");
    }
    Ball slope = Ball.of(a.abs(), PRECISION);
    Ball between =
        slope.multiply(start, PRECISION).widen(offset.value().re()).widen(slope).widen(Bound.ONE);
    Rational growth = a.multiply(power);
    Ball logarithm = RealFunctions.log(between, PRECISION);
    ratio =
        ratio.multiply(
            RealFunctions.exp(logarithm.multiply(Ball.of(growth, PRECISION), PRECISION), PRECISION)
                .upperBound());
    ratioDegree = ratioDegree.add(growth);
  }

  private Bound measure(Series series) {
    real &= series.isReal();
    varies |= series.varies();
    Bound sum = Bound.ZERO;
    for (int k = 0; k < series.length(); k++) {
      sum = sum.add(series.coefficient(k).upperBound().scaleByPowerOfTwo((long) -RHO_BITS * k));
    }
    return sum;
  }

  private Optional<Bound> total() {
    if (first.isZero() || ratioDegree.signum() > 0) {
      return Optional.of(first).filter(Bound::isZero);
    }
    // (n/N)ᵈ is at most exp(d(n − N)/N).
    Ball creep = Ball.of(degree.max(ZERO), PRECISION).divide(start, PRECISION);
    Bound gap =
        Bound.ONE.subtractDown(ratio.multiply(RealFunctions.exp(creep, PRECISION).upperBound()));
    if (!gap.isZero()) {
      return Optional.of(first.divide(gap));
    } else if (ratio.exceeds(Bound.ONE) || degree.compareTo(MINUS_ONE) >= 0) {
      return Optional.empty();
    }
    Ball integral = start.divide(Ball.of(degree.add(ONE), PRECISION), PRECISION);
    return Optional.of(first.multiply(integral.upperBound().add(Bound.ONE)));
  }

  private Series asSeries(Bound total) {
    Complex[] errors = new Complex[varies ? at.terms() : 1];
    for (int k = 0; k < errors.length; k++) {
      errors[k] = Complex.ZERO.widen(total.scaleByPowerOfTwo((long) RHO_BITS * k), real);
    }
    return new Series(errors);
  }
}
