package dev.wronski.solve.green;

import static org.apfloat.ApfloatMath.airyAi;
import static org.apfloat.ApfloatMath.airyBi;
import static org.apfloat.ApfloatMath.besselJ;
import static org.apfloat.ApfloatMath.sinh;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.algebra.Rational;
import java.time.Duration;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

@Label("Green's functions as numbers")
class GreenProperties {
  private static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(2));
  private static final int DIGITS = 25;

  /** G at two points, which are given in tenths. */
  private static Apfloat green(String problem, int x, int xi) {
    GreenResult result =
        WRONSKI.green(
            WRONSKI.read(problem).problem(), Rational.of(x, 10), Rational.of(xi, 10), DIGITS);
    assertThat(result).as(problem).isInstanceOf(GreenResult.Value.class);
    return new Apfloat(((GreenResult.Value) result).digits(), 2 * DIGITS);
  }

  private static Apfloat tenths(int n) {
    return new Apfloat(n + "e-1", 2 * DIGITS);
  }

  /** u₁ at the lower point times u₂ at the upper. */
  private static Apfloat product(
      UnaryOperator<Apfloat> left, UnaryOperator<Apfloat> right, int x, int xi) {
    return left.apply(tenths(Math.min(x, xi))).multiply(right.apply(tenths(Math.max(x, xi))));
  }

  private static void assertAgree(Apfloat computed, Apfloat expected) {
    assertThat(computed.equalDigits(expected))
        .as(computed + " against " + expected)
        .isGreaterThanOrEqualTo(DIGITS - 1);
  }

  @Property(seed = "1", tries = 30)
  @Label("G of a self-adjoint problem with Robin or periodic conditions is symmetric")
  void symmetric(
      @ForAll @IntRange(max = 5) int a,
      @ForAll @IntRange(min = 1, max = 40) int b,
      @ForAll boolean periodic,
      @ForAll @IntRange(max = 4) int x,
      @ForAll @IntRange(min = 5, max = 10) int xi) {
    String problem =
        "(1 + %1$d x (1 - x))y'' + %1$d (1 - 2x)y' - (%2$d + x)y = 0, ".formatted(a, b)
            + (periodic
                ? "y(0) = y(1), y'(0) = y'(1)"
                : "y'(0) = %d y(0), y'(1) = -%d y(1)".formatted(a, b));
    assertAgree(green(problem, x, xi), green(problem, xi, x));
  }

  @Property(seed = "2", tries = 30)
  @Label("G of y'' = k²y agrees with apfloat's sinh, however stiff")
  void hyperbolic(
      @ForAll @IntRange(min = 1, max = 200) int k,
      @ForAll @IntRange(min = 1, max = 9) int x,
      @ForAll @IntRange(min = 1, max = 9) int xi) {
    Apfloat rate = tenths(10 * k);
    assertAgree(
        green("y'' = " + k * k + "y, y(0) = 0, y(1) = 0", x, xi),
        product(
                t -> sinh(rate.multiply(t)),
                t -> sinh(rate.multiply(t.subtract(Apfloat.ONE))),
                x,
                xi)
            .divide(rate.multiply(sinh(rate))));
  }

  @Property(seed = "3", tries = 6)
  @Label("G of Airy's equation agrees with apfloat's Ai and Bi")
  @Tag("slow")
  void airy(
      @ForAll @IntRange(min = 11, max = 40) int end,
      @ForAll @IntRange(min = 2, max = 10) int x,
      @ForAll @IntRange(min = 2, max = 10) int xi) {
    Apfloat wronskian = airyCross(tenths(1), tenths(end)).divide(ApfloatMath.pi(2 * DIGITS));
    assertAgree(
        green("y'' = x y, y(1/10) = 0, y(" + end + "/10) = 0", x, xi),
        product(t -> airyCross(tenths(1), t), t -> airyCross(tenths(end), t), x, xi)
            .divide(wronskian));
  }

  private static Apfloat airyCross(Apfloat a, Apfloat t) {
    return airyAi(a).multiply(airyBi(t)).subtract(airyBi(a).multiply(airyAi(t)));
  }

  @Property(seed = "4", tries = 6)
  @Label("G of Bessel's equation, bounded at 0, agrees with apfloat's J and Y")
  @Tag("slow")
  void bessel(
      @ForAll @IntRange(max = 3) int n,
      @ForAll @IntRange(min = 1, max = 19) int x,
      @ForAll @IntRange(min = 1, max = 19) int xi) {
    Apfloat order = new Apfloat(n, 2 * DIGITS);
    Apfloat ratio = ApfloatMath.besselY(order, tenths(20)).divide(besselJ(order, tenths(20)));
    assertAgree(
        green("x y'' + y' + (x - " + n * n + "/x)y = 0, y(0) bounded, y(2) = 0", x, xi),
        product(
                t -> besselJ(order, t),
                t -> ApfloatMath.besselY(order, t).subtract(ratio.multiply(besselJ(order, t))),
                x,
                xi)
            .multiply(ApfloatMath.pi(2 * DIGITS))
            .divide(new Apfloat(2)));
  }
}
