package dev.wronski.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.fixtures.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NormalFormTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sin(3x) - 3 sin(x) + 4 sin(x)^3",
        "tan(x/2) - sin(x)/(1 + cos(x))",
        "e^(i x) - cos(x) - i sin(x)",
        "cosh(x)^2 - sinh(x)^2 - 1",
        "sqrt(x^2) - |x|",
        "1/(1 + sqrt(2)) - sqrt(2) + 1",
        "2^(x + 3) - 8 e^(x ln(2))",
        "ln(12) - 2 ln(2) - ln(3)",
        "cos(2 arctan(x)) - (1 - x^2)/(1 + x^2)",
        "sin(x + pi/3) - sin(x)/2 - sqrt(3) cos(x)/2",
        "(x + 1)^500 - (x^2 + 2x + 1) (x + 1)^498",
        "besselj(0, x) + besselj(2, x) - 2 besselj(1, x)/x",
        "besselk(2, x) - besselk(0, x) - 2 besselk(1, x)/x",
        "besseli(-1, x) - besseli(1, x)",
        "erf(x) + erfc(x) - 1"
      })
  void provesIdentities(String zero) {
    assertThat(NormalForm.provesZero(Formulas.read(zero))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sqrt(x^2) - x",
        "(x^2)^(3/2) - x^3",
        "ln(x^2) - 2 ln(x)",
        "arcsin(sin(x)) - x",
        "sqrt(a x) - sqrt(a) sqrt(x)",
        "sqrt(1 - sin(x)^2) - cos(x)",
        "sqrt(e^(2 i x)) - e^(i x)",
        "ln(e^(i x)) - i x",
        "(x + 1)^500 - (x + 1)^499"
      })
  void doesNotProveWhatHoldsOnlyInPlaces(String notZero) {
    assertThat(NormalForm.provesZero(Formulas.read(notZero))).isFalse();
  }

  @Test
  void givesUpOnWhatIsTooLarge() {
    assertThat(NormalForm.of(Formulas.read("(a + b + c + x + 1)^24 (f + g + h + x)^24"))).isEmpty();
  }
}
