package dev.wronski.solve;

import static dev.wronski.algebra.Rational.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.fixtures.Formulas;
import dev.wronski.fixtures.Solving;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Verdict;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Nothing is lost or assumed in silence")
class CompletenessTest {
  private static String remarks(String problem) {
    return Notation.TEXT.print(Sentence.join(Solving.solved(problem).remarks()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
                  y' = abs(x - 2), y(0) = 0                 ¦ 2x - x^2/2 + (x - 2)^2 heaviside(x - 2)
                  y' = sqrt(a^2 + y^2), y(0) = 0            ¦ abs(a) sinh x
                  y'^2 + y^2 = 1, y(0) = 0                  ¦ sin x; -sin x
                  (y - x) y' = 0, y(0) = 0                  ¦ 0; x
                  y' = abs(y), y(0) = 0                     ¦ 0
                  x' = x e^(x t + 1), x(0) = 0              ¦ 0
                  y'' + sin y = x y', y(0) = pi, y'(0) = 0  ¦ pi
                  y' = abs(x), y(1) = 1, x > 0              ¦ (x^2 + 1)/2
                  y' = tan x, -pi/2 < x < pi/2              ¦ C1 - ln(cos x)
              y' = 1/(x y + x), y(1) = 0                ¦ sqrt(2 ln x + 1) - 1
          x y' = 1, x > 0                           ¦ ln x + C1
                  (y' - 1)(y - x y' - y'^2) = 0             ¦ x + C1; C1 x + C1^2
                  y' = -k(y - 20), y(0) = 90, y(5) = 70     ¦ 20 + 70 e^(-x ln(7/5)/5)
                  y' = -k sqrt(y), y(0) = 4, y(10) = 1      ¦ (2 - x/10)^2
          """)
  void theSolutionsAreExactlyThese(String problem, String expected) {
    List<Equation> found = Solving.solved(problem).solutions();
    List<Expr> wanted = Stream.of(expected.split("; ")).map(Formulas::read).toList();
    assertThat(found).hasSameSizeAs(wanted);
    for (Expr value : wanted) {
      assertThat(found)
          .anyMatch(one -> NormalForm.provesZero(one.right().canonical().minus(value)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          (x y - 1) y' = y^2     ¦ y = 1/(2x)
          (y - x^2)(y' - y) = 0  ¦ y = x^2
          y'' + y y' = 0         ¦ y = C1
          y'' = y'(1 + y)        ¦ y = 2/(C2 - x) - 1
          y' = y^2 + a, a < 0    ¦ y = sqrt(-a)
          """)
  void aSolutionOutsideTheFamiliesIsListed(String problem, String singular) {
    assertThat(Solving.solved(problem).singular().stream().map(Notation.TEXT::print))
        .contains(singular);
  }

  @Test
  void eachSignOfAShiftedConstantHasItsFamily() {
    assertThat(Solving.text(Solving.solved("y'' = y'(1 + y)").solutions())).contains("tan(", "e^(");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = y^2, y(0) = 1                         ¦ The solution exists for x < 1.
          y' = y^2, y(10^6) = 10^6                   ¦ exists for x < 1000000000001/1000000.
          x y' = 2y, y(1) = 1                        ¦ fails where the solution reaches x = 0
          y' = -x/y, y(0) = R                        ¦ exists for -R < x < R.
          y' = 1 + y^2, y(0) = 0                     ¦ exists for -π/2 < x < π/2.
          y' = 1 + y^2, y(0) = 0, x > -1             ¦ exists for -1 < x < π/2.
          y' = y/x, y(1) = 1                         ¦ exists for x > 0.
          y' = (1 + 3x^2)/(3y^2 - 6y), y(0) = 1      ¦ exists for -1 < x < 1.
          y' = (2 - e^x)/(3 + 2y), y(0) = 0          ¦ x1 is about -1.51511 and x2 is about 1.97373
          dP/dt = P(P - 1), P(0) = 2                 ¦ exists from t = 0 until t = ln(2).
          y' = k y^2, y(0) = 1, k > 0                ¦ exists for x < 1/k.
          y' = y^2, y(0) = a                         ¦ on which 1 - a x ≠ 0.
          y' = sqrt(x^2 + x^4), y(1) = 0             ¦ has this formula for x ≥ 0.
          y y' = x, y(0) = a                         ¦ This assumes a > 0. If a < 0, then y = -sqrt(x^2 + a^2).
          y y' = x, y(0) = a - 1                     ¦ This assumes a > 1.
          P' = r P(1 - P/K) - h                      ¦ This assumes h > 0, K > 0, r > 0 and K r - 4h > 0. If K r - 4h < 0
          P' = r P(1 - P/K) - h                      ¦ If h = K r/4
          P' = r P(1 - P/K) - h                      ¦ If K r - 4h < 0, then P = K/2 - K ν tan(ν t + C1)/r
          T' = -k(T - 20), T(0) = 90, T(5) = 70      ¦ The conditions determine k = ln(7/5)/5.
          T' = k(A - T), T(0) = 9, T(1) = 7, T(2) = 6 ¦ The conditions determine k = ln(2) and A = 5.
          y'' + k y = 0, y(0) = 0, y'(0) = 1, y(pi) = 0 ¦ Other values of k may meet the conditions too.
          """)
  void aRemarkSays(String problem, String remark) {
    assertThat(remarks(problem)).contains(remark);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
              y'' + k y = 0, k > 0
              y'' + k y = 0, k < 0
              y'' + (k - 1) y = 0, 2 < k < 3
              m x'' + k x = 0, m > 0, k > 0
              y y' = x, y(0) = a, a < 0
              dP/dt = P(1 - P), P(0) = 2
              x y' + y = sin x, y(0) = 0
              y' = y^2, y(0) = 1, x < 1/2
          y' = cot x, 0 < x < pi
          """)
  void nothingIsLeftToSay(String problem) {
    assertThat(remarks(problem)).isEmpty();
  }

  /** The value is that of mpmath's odefun. */
  @Test
  void aRiccatiSolutionIsFittedWhereItsBesselFunctionsAreSingular() {
    Expr solution = Solving.solved("y' = x^2 - y^2, y(0) = 1").solutions().get(0).right();
    assertThat(Formulas.value(solution, ONE).orElseThrow().re().toDecimal(10))
        .isEqualTo("0.7500157028");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          T' = -k(T - 20), T(0) = 90, T(5) = 70 ¦ 20 + 70 (5/7)^(t/5)       ¦ CORRECT
          T' = -k(T - 20), T(0) = 90, T(5) = 70 ¦ 20 + 70 e^(-t ln(7/5)/5)  ¦ CORRECT
          T' = -k(T - 20), T(0) = 90, T(5) = 70 ¦ 20 + 70 e^(-k t)          ¦ INCORRECT
          T' = -k(T - 20), T(0) = 90, T(5) = 70 ¦ 20 + 70 (7/9)^(t/5)       ¦ INCORRECT
          y' = k y, y(0) = a, y(3) = a/2        ¦ a 2^(-x/3)                ¦ CORRECT
          y' = -k sqrt(y), y(0) = 4, y(10) = 1  ¦ (2 - 3x/10)^2             ¦ INCORRECT
          v' = 10 - k v, v(0) = 0, v(1) = 5     ¦ 10 (1 - e^(-k t))/k       ¦ UNDECIDED
          y'' + k y = 0, y(0) = 0, y'(0) = 1, y(pi) = 0 ¦ sin(2x)/2         ¦ UNDECIDED
          """)
  void checkPutsInWhatASurplusConditionDetermines(String problem, String answer, Verdict verdict) {
    assertThat(new Wronski().check(problem, answer).verdict()).isEqualTo(verdict);
  }
}
