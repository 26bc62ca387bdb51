package dev.wronski.algebra.normal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.wronski.algebra.LimitExceededException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

@DisplayName("A factorisation is used only if it multiplies back")
class CheckedFactorsTest {
  @Test
  void anUnluckyDrawIsRepeated() {
    var polynomial = MultivariatePolynomial.parse("x^2 - y^2", "x", "y");
    AtomicInteger draws = new AtomicInteger();
    var found =
        CheckedFactors.of(
            polynomial,
            given ->
                switch (draws.incrementAndGet()) {
                  case 1 -> throw new AssertionError();
                  case 2 -> PolynomialFactorDecomposition.of(given.increment());
                  default -> PolynomialMethods.Factor(given);
                });
    assertThat(draws.get()).isEqualTo(3);
    assertThat(found.size()).isEqualTo(2);
  }

  @Test
  void wrongFactorsAreNeverGiven() {
    var polynomial = MultivariatePolynomial.parse("x^2 - y^2", "x", "y");
    assertThatThrownBy(
            () ->
                CheckedFactors.of(
                    polynomial, given -> PolynomialFactorDecomposition.of(given.increment())))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void aPolynomialOnWhichRingsOftenFailsIsFactored() {
    var irreducible = MultivariatePolynomial.parse("x*(y*z - 2)^2 - 4*z^2*w^2", "x", "y", "z", "w");
    for (int run = 0; run < 30; run++) {
      assertThat(CheckedFactors.of(irreducible).size()).isEqualTo(1);
    }
  }
}
