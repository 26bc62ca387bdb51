package dev.wronski.solve.laplace;

import static dev.wronski.solve.laplace.Pairs.assertSameFunction;
import static dev.wronski.solve.laplace.Pairs.assertSameImage;
import static dev.wronski.solve.laplace.Pairs.forward;
import static dev.wronski.solve.laplace.Pairs.found;
import static dev.wronski.solve.laplace.Pairs.inS;
import static dev.wronski.solve.laplace.Pairs.inTime;
import static dev.wronski.solve.laplace.Pairs.inverse;
import static dev.wronski.solve.laplace.Pairs.reason;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.fixtures.Examples;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Switches;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected pairs are the standard ones, mostly written in another form than the rules give. */
@DisplayName("Transforms and inverses")
class TransformsTest {
  @ParameterizedTest
  @DisplayName("Transforms agree with the standard table, and converge where they should")
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          t^2 sin(a t) ¦ (6 a s^2 - 2 a^3)/(s^2 + a^2)^3 ¦ s > 0
          e^(-2t) cos(3t + pi/3) ¦ (s + 2 - 3 sqrt(3))/(2 (s^2 + 4s + 13)) ¦ s > -2
          cosh(a t) sin(a t) ¦ a (s^2 + 2 a^2)/(s^4 + 4 a^4) ¦ s > |a|
          sin(t)^2 ¦ 2/(s (s^2 + 4)) ¦ s > 0
          t^n e^(a t) ¦ gamma(n + 1)/(s - a)^(n + 1) ¦ s > a
          t^(3/2) + 2^t ¦ 3 sqrt(pi)/(4 s^(5/2)) + 1/(s - log(2)) ¦ s > ln(2)
          {t for t < 1; 2 - t for 1 <= t < 2; 0 otherwise} ¦ (1 - e^(-s))^2/s^2 ¦ all s
          t^2 dirac(2t - 4) + diracprime(1, t) ¦ 2 e^(-2s) + s ¦ all s
          abs(sin(t)) ¦ coth(pi s/2)/(s^2 + 1) ¦ s > 0
          f(t) = {1 for 0 < t < a; -1 for a < t < 2a}, f(t + 2a) = f(t) ¦ tanh(a s/2)/s ¦ s > 0
          2^floor(t) ¦ (e^s - 1)/(s (e^s - 2)) ¦ s > ln(2)
          e^(-floor(t)) ¦ (1 - e^(-s))/(s (1 - e^(-s - 1))) ¦ s > -1
          sum(n dirac(t - n), n, 1, infinity) ¦ e^s/(e^s - 1)^2 ¦ s > 0
          integrate(e^s sin(t - s), s, 0, t) ¦ 1/((s - 1) (s^2 + 1)) ¦ s > 1
          (1 - cos(t))/t^2 ¦ arctan(1/s) - s log(1 + 1/s^2)/2 ¦ s > 0
          (e^(-t) - e^(-3t))/t ¦ log((s + 3)/(s + 1)) ¦ s > -1
          t log(t) ¦ (1 - EulerGamma - log(s))/s^2 ¦ s > 0
          Si(t) ¦ arccot(s)/s ¦ s > 0
          u(t - 2)/(t - 1) ¦ -e^(-s) Ei(-s) ¦ s > 0
          """)
  void transforms(String function, String image, String convergence, TestReporter reporter) {
    TransformPair pair = found(forward(inTime(function)));
    publish(reporter, "The transform of", pair.function(), inS(image), pair.image(), pair);
    assertSameImage(pair.image(), inS(image));
    assertThat(Notation.TEXT.print(pair.convergence())).isEqualTo(convergence);
  }

  @ParameterizedTest
  @DisplayName("Inverses agree with the standard table")
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          s^2/(s^2 + 4)^2 ¦ (sin(2t) + 2t cos(2t))/4
          s^3/(s^2 + 3s + 2) ¦ diracprime(1, t) - 3 dirac(t) - e^(-t) + 8 e^(-2t)
          4 a^3/(s^4 + 4 a^4) ¦ sin(a t) cosh(a t) - cos(a t) sinh(a t)
          3 s^2/(s^3 - 2) ¦ e^(2^(1/3) t) + 2 e^(-2^(1/3) t/2) cos(2^(1/3) sqrt(3) t/2)
          1/((s - sqrt(2)) (s^2 - 2)) ¦ t e^(sqrt(2) t)/(2 sqrt(2)) - sinh(sqrt(2) t)/4
          2^(-s)/s ¦ u(t - log(2))
          e^(-s)/sqrt(s) ¦ u(t - 1)/(sqrt(pi) sqrt(t - 1))
          tanh(s/2)/s ¦ sign(sin(pi t))
          1/((s^2 + 1) (1 - e^(-pi s))) ¦ (sin(t) + abs(sin(t)))/2
          1/(s (1 - e^(-s))) ¦ floor(t) + 1
          1/((s + 1) (1 - e^(-2s))) ¦ sum(e^(2n - t) u(t - 2n), n, 0, infinity)
          arctan(s) ¦ pi dirac(t)/2 - sin(t)/t
          log((s + a)/(s + b)) ¦ (e^(-b t) - e^(-a t))/t
          1/sqrt(s^2 + 2s + 5) ¦ e^(-t) besselj(0, 2t)
          e^(-a sqrt(s))/s ¦ erfc(a/(2 sqrt(t)))
          1/(s (sqrt(s) + 1)) ¦ 1 - e^t erfc(sqrt(t))
          """)
  void inverses(String image, String function, TestReporter reporter) {
    TransformPair pair = found(inverse(inS(image)));
    publish(reporter, "The inverse of", pair.image(), inTime(function), pair.function(), pair);
    if (pair.function().anyMatch(Switches::isSwitch)) {
      assertSameFunction(pair.function(), inTime(function));
    } else {
      assertSameImage(pair.function(), inTime(function));
    }
  }

  private static void publish(
      TestReporter reporter,
      String task,
      Expr given,
      Expr expected,
      Expr computed,
      TransformPair pair) {
    Examples.publish(
        reporter,
        task + " " + Examples.formula(given),
        Examples.formula(expected),
        Examples.formula(computed),
        pair.confirmation().evidence(),
        null);
  }

  @ParameterizedTest
  @DisplayName("Results are laid out as in a book, with what they assume")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '"',
      textBlock =
          """
          false ¦ t^2 u(t - 1) ¦ e^(-s) (2/s^3 + 2/s^2 + 1/s) ¦ ""
          false ¦ t^p ¦ Γ(p + 1)/s^(p + 1) ¦ This assumes p > -1.
          false ¦ (-1)^floor(t) ¦ (1 - e^(-s))/(s (1 + e^(-s))) ¦ ""
          false ¦ t f'(t) ¦ -s F'(s) - F(s) ¦ F(s) is the transform of f(t).
          true ¦ (e^(-s) - e^(-3s))/(s^3 + s) ¦ (1 - cos(t - 1)) H(t - 1) - (1 - cos(t - 3)) H(t - 3) ¦ ""
          true ¦ 1/((s - a) (s - b)) ¦ (e^(a t) - e^(b t))/(a - b) ¦ This assumes a - b ≠ 0. If a = b, then f(t) = t e^(b t).
          true ¦ 1/(s^2 + w^2)^2 ¦ (sin(w t) - w t cos(w t))/(2w^3) ¦ This assumes w ≠ 0.
          true ¦ n!/(s - a)^(n + 1) ¦ t^n e^(a t) ¦ This assumes n > -1.
          true ¦ F(s)/(s^2 + 1) ¦ ∫_0^t sin(t - τ) f(τ) dτ ¦ F(s) is the transform of f(t).
          true ¦ e^(-s) F(s)/s ¦ H(t - 1) ∫_0^(t - 1) f(τ) dτ ¦ F(s) is the transform of f(t).
          """)
  void layout(boolean inverted, String given, String result, String remarks) {
    TransformPair pair = found(inverted ? inverse(inS(given)) : forward(inTime(given)));
    assertThat(Notation.TEXT.print(inverted ? pair.function() : pair.image())).isEqualTo(result);
    assertThat(Notation.TEXT.print(Sentence.join(pair.remarks()))).isEqualTo(remarks);
  }

  @Test
  @DisplayName("A symbolic order is assumed large enough for the integral to converge at 0")
  void order() {
    assertThat(Notation.TEXT.print(Sentence.join(found(inverse(inS("1/(s^2 + 1)^n"))).remarks())))
        .isEqualTo("This assumes n > 0.");
  }

  /** The decimals are mpmath's roots and residues. */
  @Test
  @DisplayName("The inverse for a cubic with no rational root is also given in decimals")
  void cubic() {
    assertThat(Notation.TEXT.print(Sentence.join(found(inverse(inS("1/(s^3 + s + 1)"))).remarks())))
        .contains("0.417238e^(-0.682328t)", "0.367649 sin(1.16154t)");
  }

  @ParameterizedTest
  @DisplayName("A function that has no transform or no inverse gets the reason")
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          false ¦ cosh(t^2) + t ¦ e^(t^2) grows faster than every exponential
          false ¦ cos(t)/t ¦ Near t = 0 it behaves like 1/t
          false ¦ tan(t) ¦ Near t = π/2 it behaves like
          false ¦ u(t - 1)/(t - 1) ¦ Near t = 1 it behaves like 1/(t - 1)
          false ¦ e^(1/t) ¦ faster than every power of 1/t
          false ¦ sqrt(1 - t) ¦ is not real for t > 1
          true ¦ sinh(s)/s ¦ start the function before t = 0
          true ¦ e^(-s^2) ¦ faster than every exponential
          true ¦ tan(s) ¦ has poles
          true ¦ log(s + 1) ¦ holds ln(s)
          true ¦ sqrt(s) ¦ holds sqrt(s)
          """)
  void refusals(boolean inverted, String given, String words) {
    assertThat(reason(inverted ? inverse(inS(given)) : forward(inTime(given))))
        .contains(words)
        .doesNotContain("may still");
  }

  /**
   * The first is the derivative of sin(e^(t²)), and so has a transform although it grows so fast.
   */
  @ParameterizedTest
  @DisplayName("A transform that is only not found is never said not to exist")
  @ValueSource(strings = {"2t e^(t^2) cos(e^(t^2))", "sin(t^2)", "tanh(t)", "t^70 sin(t)"})
  void notFound(String function) {
    assertThat(reason(forward(inTime(function)))).endsWith("There may still be one.");
  }
}
