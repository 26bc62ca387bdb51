package dev.wronski.solve.derivative;

import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Examples;
import dev.wronski.fixtures.Formulas;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Evidence;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.TestReporter;

/** What the tests of derivatives and integrals share. */
final class Calculus {
  static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(2));

  private Calculus() {}

  static CalculusResult.Derivative derivative(Expr f) {
    CalculusResult result = WRONSKI.derivative(f, X);
    assertThat(result).as(Notation.PLAIN.print(f)).isInstanceOf(CalculusResult.Derivative.class);
    return (CalculusResult.Derivative) result;
  }

  static CalculusResult.Integral integral(Expr f, IntegralRequest request) {
    CalculusResult result = WRONSKI.integrate(f, X, request);
    assertThat(result).as(Notation.PLAIN.print(f)).isInstanceOf(CalculusResult.Integral.class);
    return (CalculusResult.Integral) result;
  }

  static IntegralRequest between(String from, String to, int times, OptionalInt order) {
    return new IntegralRequest(
        times, Optional.of(new IntegralRequest.Ends(read(from), read(to))), order);
  }

  static Expr differentiated(Expr f, int order) {
    return order == 0 ? f : differentiated(Expansion.of(f.derivative(X)), order - 1);
  }

  /** Compares two functions in balls at two points. */
  static void assertSame(Expr computed, Expr expected) {
    for (Rational point : List.of(Rational.of(2, 7), Rational.of(3, 8))) {
      assertThat(
              Formulas.agree(
                  Formulas.value(computed, point).orElseThrow(),
                  Formulas.value(expected, point).orElseThrow()))
          .as(Notation.PLAIN.print(computed) + " is " + Notation.PLAIN.print(expected))
          .isTrue();
    }
  }

  static void publish(
      TestReporter reporter, String example, String expected, String computed, Evidence evidence) {
    Examples.publish(reporter, example, expected, computed, evidence, null);
  }
}
