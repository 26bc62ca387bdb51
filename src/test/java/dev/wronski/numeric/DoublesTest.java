package dev.wronski.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

@DisplayName("Evaluating in doubles, and writing them")
class DoublesTest {
  private static double estimate(Expr constant) {
    return Estimate.of(constant, Symbol.of("x"), Map.of(), new Budget(1000)).applyAsDouble(0);
  }

  @Test
  void onlyAnEstimateKnowsOddRootsAndSpecialFunctions() {
    Expr root = new Power(Rational.of(-8), Rational.of(1, 3));
    Expr erf = Function.ERF.of(Rational.ONE);
    assertThat(List.of(root, erf)).map(Signs::roughly).allMatch(value -> value.isNaN());
    assertThat(estimate(root)).isEqualTo(-2);
    assertThat(estimate(erf)).isBetween(0.8427, 0.8428);
    Expr tangent = Function.TAN.of(Rational.ONE);
    assertThat(Signs.roughly(tangent)).isEqualTo(estimate(tangent)).isBetween(1.5574, 1.5575);
  }

  @Test
  void eachFormKeepsTheDigitsAskedFor() {
    assertThat(Decimals.plain(new BigDecimal("100.00"))).isEqualTo("100");
    assertThat(Decimals.plain(0.125, 2)).isEqualTo("0.12");
    assertThat(Decimals.fixed(2.5, 2)).isEqualTo("2.50");
    assertThat(Decimals.scientific(0.0025, 3)).isEqualTo("2.50e-03");
    assertThat(Decimals.fraction(0.1 + 0.2, 15)).isEqualTo(Rational.of(3, 10));
    assertThat(Decimals.shortened(Rational.of(3, 20), 1)).isEqualTo(Rational.of(1, 5));
  }

  @Test
  void aNumberEndsAtTheDigitOfItsError() {
    assertThat(Decimals.error(2.1e-9)).isEqualTo("3*10^(-9)");
    assertThat(Decimals.within(Math.PI, 0.0021)).isEqualTo("3.142");
    assertThat(Decimals.within(1e-5, 0.0021)).isEqualTo("0");
  }
}
