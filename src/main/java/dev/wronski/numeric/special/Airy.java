package dev.wronski.numeric.special;

import dev.wronski.algebra.Budget;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Bound;
import dev.wronski.numeric.CachedConstant;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Elementary;
import dev.wronski.numeric.RealFunctions;
import java.math.BigInteger;
import java.util.List;

/**
 * The solutions Ai and Bi of y″ = zy. With f and g the solutions that start as 1 and as z, Ai = c₁f
 * − c₂g and Bi = √3 (c₁f + c₂g).
 */
enum Airy {
  AI,
  BI;

  private static final int SLOPE_BITS = 16;

  /** c₁ = Ai(0). */
  private static final CachedConstant FIRST = new CachedConstant(Airy::aiAtZero);

  /** c₂ = −Ai′(0). The Wronskian 1/π makes c₁c₂ = 1/(2π√3). */
  private static final CachedConstant SECOND =
      new CachedConstant(
          prec ->
              Ball.ONE.divide(
                  aiAtZero(prec)
                      .multiply(Elementary.pi(prec), prec)
                      .multiply(Ball.of(12).sqrt(prec), prec),
                  prec));

  Complex value(Complex z, int prec) {
    return over(z, false, prec);
  }

  Complex derivative(Complex z, int prec) {
    return over(z, true, prec);
  }

  private Complex over(Complex z, boolean derivative, int prec) {
    if (!Variation.needsMidpoint(z)) {
      return at(z, derivative, prec);
    }
    Complex wanted = at(z.midpoint(), derivative, prec);
    Complex other = at(z.midpoint(), !derivative, SLOPE_BITS);
    Bound size = Variation.ofSolution(z, wanted, other, z.upperBound());
    return Variation.bySlope(z, wanted, derivative ? size.multiply(z.upperBound()) : size);
  }

  /**
   * From y″ = zy, the coefficient of zⁿ⁺³ is that of zⁿ over (n + 2)(n + 3). The terms reach about
   * e^ζ, with ζ = ⅔|z|^(3/2), and the result can be as small as e^−ζ.
   */
  private Complex at(Complex z, boolean derivative, int prec) {
    double zeta = 2.0 / 3 * Math.pow(z.roughSize(), 1.5);
    int work = prec + 16 + HypergeometricSeries.affordable(2 * zeta / Math.log(2));
    Complex square = z.multiply(z, work);
    Complex cube = square.multiply(z, work);
    Complex f =
        derivative
            ? sum(3, 5, cube, work).multiply(square.scaleByPowerOfTwo(-1), work)
            : sum(2, 3, cube, work);
    Complex g = derivative ? sum(1, 3, cube, work) : sum(3, 4, cube, work).multiply(z, work);
    Complex first = f.multiply(FIRST.at(work), work);
    Complex second = g.multiply(SECOND.at(work), work);
    return this == AI
        ? first.subtract(second, prec)
        : first.add(second, prec).multiply(Ball.of(3).sqrt(prec), prec);
  }

  private static Complex sum(int a, int b, Complex cube, int prec) {
    return HypergeometricSeries.ofIntegers(List.of(), List.of(a, b), 3, cube).sum(prec);
  }

  /**
   * Ai(0) = Γ(1/3)/(2π·3^(1/6)), and Γ(1/3)³ = 2^(4/3) π²/(3^(1/4) M), where M is the
   * arithmetic-geometric mean of 1 and cos 15°. So Ai(0)^−36 = 2²⁰·3⁹·(πM)¹². At every step M lies
   * between the two means, and their agreeing bits double.
   */
  private static Ball aiAtZero(int prec) {
    Ball arithmetic = Ball.ONE;
    Ball geometric = Ball.of(6).sqrt(prec).add(Ball.of(2).sqrt(prec), prec).scaleByPowerOfTwo(-2);
    for (int bits = 4; bits < prec; bits *= 2) {
      Budget.stopIfInterrupted();
      Ball product = arithmetic.multiply(geometric, prec);
      arithmetic = arithmetic.add(geometric, prec).scaleByPowerOfTwo(-1);
      geometric = product.sqrt(prec);
    }
    Ball mean = arithmetic.widen(arithmetic.subtract(geometric, prec));
    Ball power =
        Complex.of(mean.multiply(Elementary.pi(prec), prec))
            .pow(BigInteger.valueOf(12), prec)
            .re()
            .multiply(Ball.of(19_683L << 20), prec);
    return RealFunctions.exp(RealFunctions.log(power, prec).divide(Ball.of(-36), prec), prec);
  }
}
