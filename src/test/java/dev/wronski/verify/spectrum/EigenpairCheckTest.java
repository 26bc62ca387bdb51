package dev.wronski.verify.spectrum;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.algebra.Symbol;
import dev.wronski.fixtures.Formulas;
import dev.wronski.numeric.Ball;
import dev.wronski.problem.Problem;
import dev.wronski.verify.Finding;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Eigenvalues and eigenfunctions are substituted back")
class EigenpairCheckTest {
  private static final Symbol LAMBDA = Symbol.of("lambda");
  private static final Symbol MU = Symbol.of("mu");

  private static EigenpairCheck check(String problem) {
    return new EigenpairCheck(new Wronski().read(problem).problem(), LAMBDA);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          n^2 ¦ sin(n x) ¦ true
          n ¦ sin(n x) ¦ false
          n^2/4 ¦ sin(n x/2) ¦ false
          (n - 1)^2 ¦ sin((n - 1) x) ¦ false
          """)
  void aSequenceMustHoldForEveryIndex(String eigenvalue, String function, boolean holds) {
    Finding finding =
        check("y'' + lambda y = 0, y(0) = 0, y(pi) = 0")
            .sequence(
                Symbol.of("n"), 1, Formulas.read(eigenvalue), List.of(Formulas.read(function)));
    assertThat(finding instanceof Finding.Holds).isEqualTo(holds);
  }

  @Test
  void aNearMissIsNoRoot() {
    Finding finding =
        check("y'' + lambda y = 0, y(0) = 0, y(1) = 0")
            .atRoots(MU, List.of(Ball.exactly(Math.PI)), MU.pow(2), Formulas.read("sin(mu x)"));
    assertThat(finding).isNotInstanceOf(Finding.Holds.class);
  }

  @Test
  void aLostRootShowsAsAChangeOfSign() {
    Problem problem =
        check("y'' + lambda y = 0, y(0) = 0, y(pi) = 0").given(Map.of(LAMBDA, MU.pow(2)));
    DeterminantSigns signs =
        new DeterminantSigns(
            problem, MU, List.of(Formulas.read("cos(mu x)"), Formulas.read("sin(mu x)")));
    assertThat(signs.areExplainedBy(List.of(Ball.of(1), Ball.of(2)), Ball.exactly(2.5))).isTrue();
    assertThat(signs.areExplainedBy(List.of(Ball.of(1)), Ball.exactly(2.5))).isFalse();
  }
}
