package dev.wronski.numeric;

import static dev.wronski.fixtures.Formulas.X;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Formulas;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

@Label("Taylor coefficients and digits")
class TaylorProperties {
  @Label("A convolution encloses the exact sum of products")
  @Property(seed = "1821", tries = 500)
  void aConvolutionEnclosesTheExactSum(
      @ForAll long seed,
      @ForAll @IntRange(min = 0, max = 6) int k,
      @ForAll @IntRange(min = 2, max = 200) int precision) {
    Random random = new Random(seed);
    List<Ball> exact = new ArrayList<>();
    List<Ball> blurred = new ArrayList<>();
    for (int j = 0; j <= k; j++) {
      Ball x =
          random.nextBoolean()
              ? Ball.of(random.nextInt(5) - 2)
              : Balls.exact(random, random.nextInt(300) - 150);
      exact.add(x);
      blurred.add(random.nextInt(4) == 0 ? Balls.touching(x, 1 + random.nextInt(200), random) : x);
    }
    Rational sum = Rational.ZERO;
    for (int j = 0; j <= k; j++) {
      sum = sum.add(Balls.fraction(exact.get(j)).multiply(Balls.fraction(exact.get(k - j))));
    }
    assertThat(Convolution.of(blurred, blurred, k, 0, k, precision).contains(sum)).isTrue();
  }

  @Provide
  Arbitrary<Expr> functions() {
    return Arbitraries.of(
            "sin(x^2) cos(x^2)/(1 + x)^3",
            "x^x + 2^x",
            "(x - 3)^(1/3) sqrt(x)",
            "tan(x) + asin(x/2) + atan(exp(x))",
            "abs(x - 3) log(cosh(x))",
            "erf(x) + airyai(2x) + besselj(1, x)")
        .map(Formulas::read);
  }

  @Label("Coefficients found one at a time agree with those found all at once")
  @Property(seed = "1715", tries = 20)
  void theTwoExpansionsAgree(
      @ForAll("functions") Expr function, @ForAll @IntRange(min = 1, max = 10) int sevenths) {
    Rational x = Rational.of(sevenths, 7);
    Series expected = Formulas.series(function, x, 8).orElseThrow();
    TaylorSeries series =
        new TaylorExpansion(
                Map.of(X, TaylorSeries.variable(Ball.of(x, 256))),
                new Evaluator(new Budget(10_000_000)),
                256)
            .of(function);
    for (int k = 0; k < 8; k++) {
      assertThat(Formulas.agree(Complex.of(series.coefficient(k)), expected.coefficient(k)))
          .isTrue();
    }
  }

  @Label("Printed digits are those of every point of the ball, next to powers of ten too")
  @Property(seed = "1585", tries = 500)
  void digitsAreRoundedToNearest(
      @ForAll @IntRange(min = -2000, max = 2000) int offset,
      @ForAll @IntRange(min = -40, max = 40) int power,
      @ForAll @IntRange(min = 1, max = 8) int digits,
      @ForAll boolean negative) {
    BigDecimal x = BigDecimal.valueOf((negative ? -1 : 1) * (1_000_000L + offset), power);
    BigDecimal stripped = x.stripTrailingZeros();
    boolean tie =
        stripped.precision() == digits + 1 && stripped.unscaledValue().toString().endsWith("5");
    var printed = Decimals.rounded(Ball.of(Rational.of(x), 100), digits).map(BigDecimal::new);
    assertThat(printed.isEmpty()).isEqualTo(tie);
    printed.ifPresent(
        decimal -> {
          assertThat(decimal).isEqualByComparingTo(x.round(new MathContext(digits)));
          assertThat(decimal.precision()).isEqualTo(digits);
        });
  }
}
