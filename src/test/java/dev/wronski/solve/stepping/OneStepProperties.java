package dev.wronski.solve.stepping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.fixtures.Formulas;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.testkit.KnownSystem;
import dev.wronski.testkit.Problems;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.data.Offset;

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

  @Provide
  Arbitrary<String> slopes() {
    return Arbitraries.of(
        "t - y", "-t y^2", "1/y - 2^y", "y/(t - 3)", "sin(t y) - abs(y)", "(1 - y)(t + y)/3");
  }

  @Property(seed = "156", tries = 24)
  @Label(
      "Each line of the working, read back as it is printed, is arithmetic that holds to its"
          + " digits")
  void theWorkingAddsUp(
      @ForAll("slopes") String slope,
      @ForAll OneStepMethod method,
      @ForAll @IntRange(min = 0, max = 3) int choice) {
    String step = List.of("0.1", "1/3", "pi/10", "1").get(choice);
    String end = choice % 2 == 0 ? "1" : "-1.5";
    Tabulation table = Tables.alone("y' = " + slope + ", y(0) = -1/2", method, step, end);
    for (Step written : table.steps().subList(2, table.steps().size())) {
      for (Sentence.Formula line : written.formulas()) {
        String[] sides = Notation.TEXT.print(line).split(" = ", -1);
        double result = Signs.roughly(Formulas.read(sides[sides.length - 1]).canonical());
        assertThat(Signs.roughly(Formulas.read(sides[1]).canonical()))
            .as(String.join(" = ", sides))
            .isCloseTo(result, Offset.offset(1e-5 * (1 + Math.abs(result))));
      }
    }
  }
}
