package dev.wronski.solve.stepping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Rational;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.testkit.KnownSystem;
import dev.wronski.testkit.Problems;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

@Label("One-step methods")
class OneStepProperties {
  @Provide
  Arbitrary<KnownSystem> systems() {
    return Problems.linearSystem(3);
  }

  @Property(seed = "151", tries = 20)
  @Label(
      "On X' = AX, a step of a method of order p multiplies by the Taylor polynomial of e^(hA) of"
          + " degree p")
  void aStepMultipliesByATaylorPolynomial(
      @ForAll("systems") KnownSystem known,
      @ForAll OneStepMethod method,
      @ForAll @IntRange(min = 1, max = 12) int steps) {
    int n = known.matrix().size();
    Matrix<Rational> ha =
        Matrix.ofRows(Arithmetic.rationals(), known.matrix()).times(Rational.of(1, steps));
    Matrix<Rational> one = Matrix.identity(ha.field(), n);
    Matrix<Rational> factor = one;
    for (int k = method.order(); k > 0; k--) {
      factor = one.plus(ha.times(factor).times(Rational.of(1, k)));
    }
    List<Rational> expected = IntStream.rangeClosed(1, n).mapToObj(Rational::of).toList();
    for (int k = 0; k < steps; k++) {
      expected = factor.apply(expected);
    }
    String start =
        IntStream.rangeClosed(1, n)
            .mapToObj(k -> ", x%d(0) = %d".formatted(k, k))
            .collect(Collectors.joining());

    List<String> found =
        List.copyOf(
            Tables.alone(known.problem() + start, method, "1/" + steps, "1").values().values());

    for (int i = 0; i < n; i++) {
      BigDecimal decimal = new BigDecimal(found.get(i));
      Rational halfAUnit =
          Rational.of(decimal.ulp())
              .multiply(decimal.signum() == 0 ? Rational.ZERO : Rational.HALF);
      assertThat(Rational.of(decimal).subtract(expected.get(i)).abs())
          .isLessThanOrEqualTo(halfAUnit);
    }
  }

  @Property(seed = "152", tries = 12)
  @Label(
      "A method of order p integrates the powers below p exactly, with any step and in either"
          + " direction")
  void lowPowersAreIntegratedExactly(
      @ForAll OneStepMethod method,
      @ForAll @IntRange(min = 1, max = 9) int sevenths,
      @ForAll boolean backwards) {
    int p = method.order();
    int end = backwards ? -2 : 3;
    Tabulation table =
        Tables.alone(
            "y' = %d t^%d, y(0) = 0".formatted(p, p - 1),
            method,
            sevenths + "/7",
            String.valueOf(end));
    assertThat(table.fractions().values()).containsExactly(Rational.of(end).raise(p));
  }
}
