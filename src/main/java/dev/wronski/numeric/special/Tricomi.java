package dev.wronski.numeric.special;

import static dev.wronski.numeric.special.Cancellation.EXACT_BITS;
import static dev.wronski.numeric.special.HypergeometricSeries.accurateSum;

import dev.wronski.algebra.Budget;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Bound;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Elementary;
import dev.wronski.numeric.IndeterminateException;
import java.math.BigInteger;
import java.util.List;

/**
 * Tricomi's U(a, b, z), the solution of zy″ + (b − z)y′ − ay = 0 that is like z⁻ᵃ at infinity. It
 * is entire in a and b, and is cut like log z. Throughout, c = a − b + 1.
 */
record Tricomi(Complex a, Complex b, Complex z) {
  /** The formula for a whole b has a sum of |b| terms, and the expansion needs −a or −c. */
  private static final int MAX_PARAMETER_MAGNITUDE = 13;

  /** The loss of bits to the radii of the operands at which a second enclosure is tried. */
  private static final int TOLERATED_LOSS = 24;

  private static final int BOUND_BITS = 40;
  private static final int GUARD_BITS = 16;
  private static final Bound CAUCHY_RADIUS = Bound.powerOfTwo(-3);

  /**
   * The formulas cancel about |z| digits to base e, and would magnify the radii of the operands as
   * much. So U is taken at the midpoints and widened. Where U is far below z⁻ᵃ, for a small z or a
   * large a, it is the widening that is crude, and the formulas on the whole balls do better.
   */
  Complex value(int prec) {
    if (Math.max(a.magnitude(), b.magnitude()) > MAX_PARAMETER_MAGNITUDE) {
      throw new IndeterminateException("a parameter of hyperu is too large");
    }
    if (z.containsZero()) {
      throw new IndeterminateException("the argument of hyperu may be zero");
    }
    if (terminates() || operands().stream().allMatch(Complex::isExact)) {
      return direct(prec);
    }
    Elementary.requireOneSideOfCut(z);
    Complex centre = new Tricomi(a.midpoint(), b.midpoint(), z.midpoint()).direct(prec);
    Complex value = widen(centre, variation());
    long attainable = Math.min(prec, Cancellation.accurateBits(operands()));
    if (value.accurateBits() >= Math.max(1, attainable - TOLERATED_LOSS)) {
      return value;
    }
    try {
      Complex other = convergent(prec);
      return value.radius().exceeds(other.radius()) ? other : value;
    } catch (IndeterminateException poleOfOneTerm) {
      return value;
    }
  }

  private Complex direct(int prec) {
    if (terminates()) {
      return accurateSum(
              bits -> HypergeometricSeries.of(List.of(a, c()), List.of(), minusInverse(bits)), prec)
          .multiply(Elementary.power(z, a.negate(), prec), prec);
    }
    // The least term of the expansion is about e^−|z|.
    if (z.roughSize() > prec * Math.log(2)) {
      Complex value = asymptotic(prec + GUARD_BITS, prec + 2 * GUARD_BITS);
      if (value.accurateBits() >= prec) {
        return value;
      }
    }
    return convergent(prec);
  }

  /** The terms reach about exp(|z| + 2√|az|), and U may be as small as exp(−2√|az|). */
  private Complex convergent(int prec) {
    double cancelling =
        (z.roughSize() + 4 * Math.sqrt(a.roughSize() * z.roughSize())) / Math.log(2);
    return Cancellation.cover(
        b.isExactInteger() ? this::logarithmic : this::connection, operands(), cancelling, prec);
  }

  /** U = Γ(1 − b)/Γ(c) 1F1(a; b; z) + z¹⁻ᵇ Γ(b − 1)/Γ(a) 1F1(c; 2 − b; z) (DLMF 13.2.42). */
  private Complex connection(int prec) {
    return kummerTerm(prec)
        .add(reflected().kummerTerm(prec).multiply(reflection(prec), prec), prec);
  }

  private Complex kummerTerm(int prec) {
    return Gamma.value(plus(b.negate(), 1), prec)
        .multiply(Gamma.reciprocal(c(), prec), prec)
        .multiply(Hypergeometric.value(List.of(a), List.of(b), z, prec), prec);
  }

  /**
   * For b = n + 1 ≥ 1, Γ(a) U = P − (−1)ⁿQ (DLMF 13.2.9), where tₖ are the terms of 1F1(a; b; z),
   *
   * <pre>
   * P = (n − 1)! z⁻ⁿ Σ (c)ₖ zᵏ / ((1 − n)ₖ k!) over k &lt; n,
   * Q = (c)ₙ/n! Σ (log z + ψ(a + k) − ψ(1 + k) − ψ(b + k)) tₖ.
   * </pre>
   */
  private Complex logarithmic(int prec) {
    int n = b.re().nearestInteger().intValueExact() - 1;
    if (n < 0) {
      return reflected().logarithmic(prec).multiply(reflection(prec), prec);
    }
    Complex factorial = Gamma.rising(Complex.ONE, 0, n, prec);
    Complex q =
        digammaSum(n, prec).multiply(Gamma.rising(c(), 0, n, prec), prec).divide(factorial, prec);
    // The upper parameter 1 − n only ends the series; a lower one cancels it.
    Complex end = Complex.of(1L - n);
    Complex p =
        n == 0
            ? Complex.ZERO
            : HypergeometricSeries.of(List.of(c(), end), List.of(end, end), z)
                .sum(prec)
                .multiply(factorial.divide(Ball.of(n), prec), prec)
                .multiply(z.pow(BigInteger.valueOf(-n), prec), prec);
    return p.add(n % 2 == 0 ? q.negate() : q, prec).multiply(Gamma.reciprocal(a, prec), prec);
  }

  /**
   * The sum in Q. With ψ(1 + k) = Hₖ − γ, it is Σ wₖtₖ − Σ (Hₖ + Hₙ₊ₖ)tₖ for wₖ = log z + 2γ + ψ(a
   * + k). If w is the first omitted weight and s bounds the later steps 1/(a + k), the omitted
   * weights are at most (|w| + s)(j + 1), and Σ (j + 1)rʲ = 1/(1 − r)².
   */
  private Complex digammaSum(int n, int prec) {
    HypergeometricSeries.Terms terms =
        HypergeometricSeries.of(List.of(a), List.of(b), z).terms(prec);
    Complex weight =
        Elementary.log(z, prec)
            .add(Complex.of(Gamma.eulersConstant(prec).scaleByPowerOfTwo(1)), prec)
            .add(Gamma.digamma(a, prec), prec);
    Complex sum = terms.harmonicSum(n, prec).negate();
    long k = 0;
    for (Complex term : terms.leading()) {
      Budget.stopIfInterrupted();
      sum = sum.add(term.multiply(weight, prec), prec);
      weight = weight.add(Complex.ONE.divide(plus(a, k++), prec), prec);
    }
    long nearestToPole = Math.max(k, -a.re().nearestInteger().longValueExact());
    Bound step = Bound.ONE.divide(plus(a, nearestToPole).lowerBound());
    Bound gap = Bound.ONE.subtractDown(terms.ratio());
    return widen(
        sum, terms.omitted().multiply(weight.upperBound().add(step)).divide(gap).divide(gap));
  }

  /**
   * z⁻ᵃ Σ (a)ₖ(c)ₖ / (k! (−z)ᵏ), stopped where the remainder is 2^−goal of the sum, or else where
   * the enclosure is narrowest. It holds for any z, however poorly.
   *
   * <p>In zᵃ Γ(a) U = ∫ e⁻ᵗ tᵃ⁻¹ (1 + t/z)⁻ᶜ dt, expand the last factor to k terms, with Re(a + k)
   * and Re(c + k) at least ½. For Re z ≥ 0, |1 + t/z| ≥ 1. Elsewhere turn the path by π/4 towards
   * z, so that |1 + t/z| and Re t/|t| are at least 1/√2, which costs √2^Re(a + c + 2k). The angles,
   * and Γ(x)/|Γ(x + iy)| ≤ exp(π|y|/2) (DLMF 5.6.7), cost exp(¾π(|Im a| + |Im c|)) at most. The
   * remainder is at most term k times these.
   */
  private Complex asymptotic(int goal, int prec) {
    Complex c = c();
    boolean right = z.re().certainSign() > 0 || z.re().isExactZero();
    long first = Math.max(0, 1 + Math.max(ceiling(a.re().negate()), ceiling(c.re().negate())));
    long last = first + (long) Math.min(z.roughSize(), 4.0 * prec);
    long angles = ceiling(a.im().abs().add(c.im().abs(), prec).multiply(Ball.exactly(3.5), prec));
    long turn = ceiling(a.re().add(c.re(), prec).scaleByPowerOfTwo(-1));
    Complex variable = minusInverse(prec);
    Complex term = Complex.ONE;
    Complex sum = Complex.ZERO;
    Complex best = Complex.ZERO;
    for (long k = 0; k <= last; k++) {
      Budget.stopIfInterrupted();
      if (k >= first) {
        Bound remainder = term.upperBound().scaleByPowerOfTwo(angles + (right ? 0 : turn + k));
        Complex enclosure = widen(sum, remainder);
        if (k == first || best.radius().exceeds(enclosure.radius())) {
          best = enclosure;
        }
        if (sum.upperBound().exceeds(remainder.scaleByPowerOfTwo(goal))) {
          break;
        }
      }
      sum = sum.add(term, prec);
      Complex ratio = plus(a, k).multiply(plus(c, k), prec).multiply(variable, prec);
      term = term.multiply(ratio.divide(Ball.of(k + 1), prec), prec);
    }
    return best.multiply(Elementary.power(z, a.negate(), prec), prec);
  }

  /**
   * How far U can be from its value at the midpoints. Its slope in z is −a U(a + 1, b + 1, z), and
   * by Cauchy's estimate its slope in a parameter is at most max|U|/R over a disc of radius R.
   */
  private Bound variation() {
    Bound change = Bound.ZERO;
    if (!z.isExact()) {
      Bound slope = new Tricomi(plus(a, 1), plus(b, 1), z).majorant().multiply(a.upperBound());
      change = slope.multiply(z.radius());
    }
    if (!a.isExact() || !b.isExact()) {
      Bound slope = new Tricomi(disc(a), disc(b), z).majorant().divide(CAUCHY_RADIUS);
      change = change.add(slope.multiply(a.radius().add(b.radius())));
    }
    return change;
  }

  private Bound majorant() {
    return asymptotic(0, BOUND_BITS).upperBound();
  }

  private static Complex disc(Complex parameter) {
    return parameter.isExact() ? parameter : parameter.widen(CAUCHY_RADIUS);
  }

  /** Kummer's transformation: U(a, b, z) = z¹⁻ᵇ U(c, 2 − b, z). */
  private Tricomi reflected() {
    return new Tricomi(c(), plus(b.negate(), 2), z);
  }

  private Complex reflection(int prec) {
    return Elementary.power(z, plus(b.negate(), 1), prec);
  }

  private Complex c() {
    return plus(a.subtract(b, EXACT_BITS), 1);
  }

  /** Whether the expansion at infinity ends, and so is U itself. */
  private boolean terminates() {
    return a.isExactNonPositiveInteger() || c().isExactNonPositiveInteger();
  }

  private List<Complex> operands() {
    return List.of(a, b, z);
  }

  private Complex minusInverse(int prec) {
    return Complex.of(-1).divide(z, prec);
  }

  /** Keeps a real value real if U is real on the whole of the operands. */
  private Complex widen(Complex value, Bound error) {
    boolean real = operands().stream().allMatch(Complex::isReal) && z.re().certainSign() > 0;
    return value.widen(error, real);
  }

  private static Complex plus(Complex parameter, long k) {
    return parameter.add(Complex.of(k), EXACT_BITS);
  }

  /** An integer that no point of a ball of moderate size exceeds. */
  private static long ceiling(Ball x) {
    Ball top = x.midpoint().add(x.radius().toBall(), BOUND_BITS);
    // Half a unit covers the rounding of the sum and of the double.
    return top.isExactZero() ? 0 : (long) Math.ceil(top.doubleValue() + 0.5);
  }
}
