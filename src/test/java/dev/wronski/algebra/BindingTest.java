package dev.wronski.algebra;

import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("The letters of integrals and sums")
class BindingTest {
  private static final Symbol S = Symbol.of("s");
  private static final Expr CONVOLUTION =
      Function.DEFINITE_INTEGRAL.of(
          Function.SIN.of(X.minus(S)).times(Function.GIVEN.of(Symbol.of("f"), S)),
          S,
          Rational.ZERO,
          X);

  @Test
  void aBoundLetterAndAGivenNameAreNoSymbols() {
    assertThat(CONVOLUTION.symbols()).containsExactly(X);
    assertThat(CONVOLUTION.has(S)).isFalse();
    assertThat(CONVOLUTION.substitute(S, Rational.ONE)).isEqualTo(CONVOLUTION);
    assertThat(CONVOLUTION.substitute(Symbol.of("f"), Rational.ONE)).isEqualTo(CONVOLUTION);
    assertThat(CONVOLUTION.find(node -> node.is(Function.SIN))).isEmpty();
    assertThat(CONVOLUTION.findAnywhere(node -> node.is(Function.SIN))).hasSize(1);
  }

  @Test
  void aSubstitutionIsNotCaptured() {
    Expr atS = CONVOLUTION.substitute(X, S);
    assertThat(atS.symbols()).containsExactly(S);
    assertThat(NormalForm.provesZero(atS.substitute(S, X).minus(CONVOLUTION))).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          integrate(exp(s^2), s, x, x^2) | 2x exp(x^4) - exp(x^2)
          integrate(exp(x - s) s^s, s, 0, x) | x^x - exp(x) integrate(exp(-r) r^r, r, x, 0)
          sum(sin(n x)/n^3, n, 1, infinity) | sum(cos(k x)/k^2, k, 1, infinity)
          """)
  void derivativesFollowLeibnizsRule(String function, String derivative) {
    Expr found = read(function).canonical().derivative(X);
    assertThat(NormalForm.provesZero(found.minus(read(derivative).canonical()))).isTrue();
    assertThat(NormalForm.provesZero(found.plus(read(derivative).canonical()))).isFalse();
  }

  @Test
  void aJumpThatMovesInsideAnIntegralIsNotOverlooked() {
    Expr moving = read("integrate(heaviside(x - s) s, s, 0, 1)").canonical();
    assertThatThrownBy(() -> moving.derivative(X)).isInstanceOf(LimitExceededException.class);
  }
}
