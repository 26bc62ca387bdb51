package dev.wronski.verify.equilibria;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Premises;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

@DisplayName("Signs of algebraic numbers are exact")
class EnclosedNumbersTest {
  private final EnclosedNumbers numbers = new EnclosedNumbers(List.of());

  /** ∛(2 + √5) + ∛(2 − √5) = 1. */
  private static Expr cardanosZero() {
    Expr root = Rational.of(5).sqrt();
    return Rational.TWO
        .plus(root)
        .pow(Rational.of(1, 3))
        .minus(root.minus(Rational.TWO).pow(Rational.of(1, 3)))
        .minus(Rational.ONE);
  }

  @Test
  void aHiddenZeroIsProved() {
    assertThat(numbers.sign(cardanosZero())).isZero();
  }

  @Test
  void aNumberBelowTheFirstPrecisionIsNotTakenForZero() {
    assertThat(numbers.sign(cardanosZero().minus(Rational.of(10).raise(-100)))).isEqualTo(-1);
  }

  @Test
  void aPointThatIsNoEquilibriumIsRefuted() {
    Symbol x = Symbol.of("x");
    RestCheck check = new RestCheck(List.of(x.pow(2).minus(Rational.TWO)));
    ExactSigns signs = new ExactSigns(numbers, Premises.NONE, List.of(x));
    assertThat(check.at(Map.of(x, Rational.TWO.sqrt()), signs)).isEqualTo(Evidence.PROVED);
    assertThat(check.at(Map.of(x, Rational.of(665_857, 470_832)), signs))
        .isEqualTo(Evidence.REFUTED);
  }
}
