package dev.wronski.verify.series;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.verify.Given.exact;
import static dev.wronski.verify.Given.typed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.series.Scalars;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Fractions modulo a prime")
class ResiduesTest {
  private final Residues residues = new Residues(101);

  @Test
  void everyResidueButZeroHasAnInverse() {
    for (long a = 1; a < 101; a++) {
      assertThat(residues.inverse(a))
          .isEqualTo(BigInteger.valueOf(a).modInverse(BigInteger.valueOf(101)).longValue());
    }
    assertThatThrownBy(() -> residues.inverse(0L)).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void sumsAndProductsAreReduced() {
    assertThat(residues.add(60L, 50L)).isEqualTo(9);
    assertThat(residues.multiply(20L, 6L)).isEqualTo(19);
    assertThat(residues.of(-1)).isEqualTo(100);
    assertThat(residues.isZero(residues.of(202))).isTrue();
    assertThat(residues.isZero(1L)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          205 ¦ 3
          1/2 ¦ 51
          -3/4 ¦ 75
          """)
  void aFractionIsItsNumeratorTimesTheInverseOfItsDenominator(String fraction, long residue) {
    assertThat(residues.of(exact(fraction))).isEqualTo(residue);
    assertThat(residues.of(typed(fraction))).isEqualTo(residue);
  }

  @Test
  void otherNumbersHaveNoResidue() {
    assertThatThrownBy(() -> residues.of(PI)).isInstanceOf(Scalars.OutsideException.class);
    assertThatThrownBy(() -> residues.expression(1L)).isInstanceOf(Scalars.OutsideException.class);
  }

  @Test
  void aLongFractionMayComeAsAnIntegerOverAnInteger() {
    Expr threeQuarters = new Product(List.of(Rational.of(3), new Power(Rational.of(4), MINUS_ONE)));
    assertThat(residues.of(threeQuarters)).isEqualTo(26);
  }
}
