package dev.wronski.numeric.special;

import static dev.wronski.numeric.Balls.assertAgree;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Rational;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Bound;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Elementary;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@DisplayName("Functions on balls, against mpmath in every regime")
class ReferenceValuesTest {
  private static final List<Row> ROWS = read();
  private static final Set<String> ELEMENTARY = Set.of("exp", "log", "sqrt", "sin", "cos", "atan");

  /** Here an inexact operand costs as many bits as cancel, so only the enclosure is promised. */
  private static final String CANCELLING =
      "(0F1 0.75|1F1 (-20|0,1|-60.5)|2F1 30.5|2F2|hyperu (40.5|1.5 2)) .*";

  record Row(String name, List<Complex> arguments, Complex value, String text) {
    static Row of(String line) {
      List<String> words = List.of(line.split(" ", -1));
      Complex value = complex(words.get(words.size() - 1), Row::decimal);
      Bound error = value.upperBound().scaleByPowerOfTwo(-225);
      return new Row(
          words.get(0),
          words.subList(1, words.size() - 2).stream()
              .map(word -> complex(word, part -> Ball.exactly(Double.parseDouble(part))))
              .toList(),
          value.isReal() ? Complex.of(value.re().widen(error)) : value.widen(error),
          line.substring(0, line.indexOf(" =")));
    }

    private static Complex complex(String word, java.util.function.Function<String, Ball> part) {
      String[] parts = word.split(",", -1);
      return new Complex(part.apply(parts[0]), parts.length > 1 ? part.apply(parts[1]) : Ball.ZERO);
    }

    /** The exponent may be beyond that of a BigDecimal. */
    private static Ball decimal(String text) {
      String[] parts = text.split("e", -1);
      BigInteger exponent = new BigInteger(parts.length > 1 ? parts[1] : "0");
      return Ball.of(Rational.of(new BigDecimal(parts[0])), 300)
          .multiply(Complex.of(10).pow(exponent, 300).re(), 300);
    }

    Complex z() {
      return arguments.get(arguments.size() - 1);
    }

    /** The arguments, with one of them on the edge of a ball of so many accurate bits. */
    List<Complex> blurred(int index, int bits, int side) {
      Complex exact = arguments.get(index);
      List<Complex> changed = new ArrayList<>(arguments);
      changed.set(
          index, new Complex(beside(exact.re(), bits, side), beside(exact.im(), bits, side)));
      return changed;
    }

    private static Ball beside(Ball x, int bits, int side) {
      if (x.isExactZero()) {
        return x;
      }
      Ball step = Ball.of(side).scaleByPowerOfTwo(x.magnitude() - bits);
      return x.add(step, 1000).widen(step);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  private static List<Row> read() {
    try (InputStream in = requireNonNull(Row.class.getResourceAsStream("/cases/functions.txt"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(Row::of)
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static List<Row> rows() {
    return ROWS;
  }

  /** Each function is called without the guard bits that {@link SpecialFunctions} would add. */
  private static Complex at(String name, List<Complex> arguments, int prec) {
    int last = arguments.size() - 1;
    Complex z = arguments.get(last);
    return switch (name) {
      case "exp" -> Elementary.exp(z, prec);
      case "log" -> Elementary.log(z, prec);
      case "sqrt" -> Elementary.sqrt(z, prec);
      case "sin" -> Elementary.sin(z, prec);
      case "cos" -> Elementary.cos(z, prec);
      case "atan" -> Elementary.atan(z, prec);
      case "erf" -> ErrorFunctions.erf(z, prec);
      case "erfi" -> ErrorFunctions.erfi(z, prec);
      case "fresnels", "fresnelc" -> ErrorFunctions.fresnel(name.endsWith("s"), z, prec);
      case "ei" -> ExponentialIntegrals.ei(z, prec);
      case "si" -> ExponentialIntegrals.si(z, prec);
      case "ci" -> ExponentialIntegrals.ci(z, prec);
      case "shi" -> ExponentialIntegrals.shi(z, prec);
      case "chi" -> ExponentialIntegrals.chi(z, prec);
      case "lambertw" -> LambertW.value(z, prec);
      case "gamma" -> Gamma.value(z, prec);
      case "digamma" -> Gamma.digamma(z, prec);
      case "airyai" -> Airy.AI.value(z, prec);
      case "airybi" -> Airy.BI.value(z, prec);
      case "airyaiprime" -> Airy.AI.derivative(z, prec);
      case "airybiprime" -> Airy.BI.derivative(z, prec);
      case "besselj" -> Bessel.J.value(arguments.get(0), z, prec);
      case "bessely" -> Bessel.Y.value(arguments.get(0), z, prec);
      case "besseli" -> Bessel.I.value(arguments.get(0), z, prec);
      case "besselk" -> Bessel.K.value(arguments.get(0), z, prec);
      case "hyperu" -> new Tricomi(arguments.get(0), arguments.get(1), z).value(prec);
      default -> {
        int upper = Integer.parseInt(name.substring(0, 1));
        yield Hypergeometric.value(
            arguments.subList(0, upper), arguments.subList(upper, last), z, prec);
      }
    };
  }

  @ParameterizedTest
  @MethodSource("rows")
  void theValueIsTightlyEnclosedAndRealWhereItShouldBe(Row row) {
    for (int prec : new int[] {30, 75, 200}) {
      Complex value = at(row.name, row.arguments, prec);
      assertAgree(
          value,
          row.value,
          prec - (ELEMENTARY.contains(row.name) ? 3 : row.name.equals("ci") ? 14 : 10));
      assertThat(value.isReal()).isEqualTo(row.value.isReal());
    }
  }

  @ParameterizedTest
  @MethodSource("rows")
  void aBallAroundTheArgumentGivesOneAroundTheValue(Row row) {
    int last = row.arguments.size() - 1;
    for (int side : new int[] {-1, 1}) {
      // A step of 2^-100 shows the condition number, of which the width may be a multiple.
      List<Complex> blurred = row.blurred(last, 100, side);
      Complex moved = at(row.name, blurred.stream().map(Complex::midpoint).toList(), 200);
      long change = moved.subtract(row.value, 300).magnitude();
      long attainable = Math.min(100, row.value.magnitude() - change);
      boolean cancels = row.text.matches(CANCELLING);
      assertAgree(at(row.name, blurred, 130), row.value, cancels ? 0 : (int) attainable - 26);
      if (row.name.equals("hyperu")) {
        assertAgree(at(row.name, row.blurred(0, 120, side), 130), row.value, cancels ? 0 : 40);
        assertAgree(at(row.name, row.blurred(1, 120, side), 130), row.value, cancels ? 0 : 40);
      }
    }
  }

  static List<Row> moderateRows() {
    return ROWS.stream()
        .filter(row -> Math.abs(row.z().magnitude() - 1) <= 2 && !row.name.equals("2F1"))
        .filter(row -> row.arguments.stream().allMatch(argument -> argument.magnitude() <= 3))
        .filter(
            row ->
                !row.text.matches("lambertw -0.36.*|atan .*0.999|besselj -2.9.*|gamma (0|-3),.*"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("moderateRows")
  void aWideBallOrALowPrecisionStillEnclosesTheValue(Row row) {
    for (int side : new int[] {-1, 1}) {
      assertAgree(at(row.name, row.blurred(row.arguments.size() - 1, 7, side), 60), row.value, 0);
    }
    for (int prec = 8; prec <= 20; prec += 3) {
      assertAgree(at(row.name, row.arguments, prec), row.value, 0);
    }
  }
}
