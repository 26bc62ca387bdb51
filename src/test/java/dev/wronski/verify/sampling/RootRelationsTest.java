package dev.wronski.verify.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.verify.Given;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Identities between numbered roots")
class RootRelationsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          # For r^3 - r - 1, the root P is real, and Q and R are conjugate.
          (P^3 - P - 1) exp(P x) ¦ true
          P + Q + R ¦ true
          P + 2 re(R) ¦ true
          P (re(R)^2 + im(R)^2) - 1 ¦ true
          re(Q) - re(R) + x (im(Q) + im(R)) ¦ true
          P^3 - P - 2 ¦ false
          P^2 + P Q + Q^2 - 1 ¦ true
          3 P^2 - 1 ¦ false
          im(Q) - im(R) ¦ false
          (P^3 - P) exp(P x) - exp(Q x) ¦ false
          """)
  void onlyWhatFollowsFromTheirPolynomialIsProved(String formula, boolean isZero) {
    String root = "polyroot([1, 0, -1, -1], ";
    Expr expression =
        Given.exact(
            formula.replace("P", root + "1)").replace("Q", root + "2)").replace("R", root + "3)"));
    assertThat(RootRelations.proveZero(expression, new Budget(1_000_000))).isEqualTo(isZero);
  }
}
