package dev.wronski.solve.tidy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.fixtures.Formulas;
import dev.wronski.fixtures.Solving;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.notation.ReadSystem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.derivative.CalculusResult;
import dev.wronski.solve.derivative.Differentiation;
import dev.wronski.solve.derivative.NthDerivative;
import dev.wronski.solve.derivative.OrderLayout;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Answers as a book has them")
class BookFormTest {
  private static ShownSolution shown(String problem, Outcome.Solved solved) {
    ReadSystem read = ProblemReader.readSystem(problem);
    return ShownSolution.of(read.problem(), solved.solutions(), read.decimals());
  }

  private static String remarks(Outcome.Solved solved) {
    return Notation.TEXT.print(Sentence.join(solved.remarks()));
  }

  @ParameterizedTest(name = "{0} has {1}")
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          v' = 32 - v^2/800, v(1) = 0 ¦ v = 160 tanh((t - 1)/5)
          m y'' = m g - k y'^2, y(0) = 0, y'(0) = 0, m > 0, g > 0, k > 0 ¦ y = m ln(cosh(sqrt(g k/m) x))/k
          m x'' + k x = 0, x(0) = a, x'(0) = b ¦ x = a cos(sqrt(k/m) t) + b sqrt(m/k) sin(sqrt(k/m) t)
          P' = r P(1 - P/K), P(0) = P0 ¦ P = K P0/(P0 + (K - P0) e^(-r t))
          x'' + w0^2 x = F0 cos(w t), x(0) = 0, x'(0) = 0 ¦ x = F0 (cos(w t) - cos(w0 t))/(w0^2 - w^2)
          L J' + R J = E0, J(0) = 0 ¦ J = E0 (1 - e^(-R t/L))/R
          x' = -a x, y' = a x - b y, x(0) = N, y(0) = 0 ¦ x = N e^(-a t), y = N a (e^(-b t) - e^(-a t))/(a - b)
          E J y'''' = w, y(0) = 0, y'(0) = 0, y(L) = 0, y'(L) = 0 ¦ y = w x^2 (x - L)^2/(24E J)
          (2x + y) dx + (x - 4y) dy = 0 ¦ x^2 + x y - 2y^2 = C1
          y' = -x/y ¦ x^2 + y^2 = C1
          3x y + 2y^2 + (x^2 + 2x y) y' = 0 ¦ x^2 y (x + y) = C1
          y' = -x/y, y(3) = -4 ¦ y = -sqrt(25 - x^2)
          (1 - x^2) y'' - 2x y' + 6y = 0 ¦ y = C1 (3x^2 - 1) + C2 ((1 - 3x^2) ln|(x - 1)/(x + 1)| - 6x)
          f' = sqrt(f^2 - 1), f(0) = 2 ¦ f = 2 cosh(x) + sqrt(3) sinh(x)
          y'' - k^2 y = 0, y(0) = a, y'(0) = b ¦ y = a cosh(k x) + b sinh(k x)/k
          y'' - m^2 y = 0, y(0) = A, y'(L) = 0 ¦ y = A cosh(m (L - x))/cosh(L m)
          y'' - y = x, y(0) = 0, y(1) = 0 ¦ y = sinh(x)/sinh(1) - x
          """,
      quoteCharacter = '"')
  void theSolutionHasTheFormOfABook(String problem, String expected) {
    assertThat(Solving.text(Solving.solved(problem).solutions())).isEqualTo(expected);
  }

  @Test
  void aFallWithDragAssumesPositiveLettersAndNothingMore() {
    Outcome.Solved solved = Solving.solved("m v' = m g - k v^2, v(0) = 0");
    assertThat(Solving.text(solved.solutions())).isEqualTo("v = sqrt(g m/k) tanh(sqrt(g k/m) t)");
    assertThat(remarks(solved)).isEqualTo("This assumes g > 0, k > 0 and m > 0.");
  }

  @Test
  void aForcedResponseHasOneDenominator() {
    Outcome.Solved solved = Solving.solved("m x'' + c x' + k x = F0 cos(w t), c^2 < 4m k");
    assertThat(Solving.text(solved.solutions()))
        .endsWith("F0 ((k - m w^2) cos(w t) + c w sin(w t))/((k - m w^2)^2 + c^2 w^2)");
  }

  @Test
  void aDampedSpringHasItsFrequencyNamedAndAllThreeKindsOfDamping() {
    String problem = "m x'' + c x' + k x = 0, x(0) = a, x'(0) = b";
    Outcome.Solved solved = Solving.solved(problem);
    assertThat(Solving.text(shown(problem, solved).named()))
        .isEqualTo("x = e^(-c t/(2m)) (a cos(μ t) + (a c + 2b m) sin(μ t)/(2m μ))");
    assertThat(Solving.text(solved.solutions())).doesNotContain("μ");
    assertThat(remarks(solved))
        .contains(
            "Here μ = sqrt(4k m - c^2)/(2m).",
            "This is the underdamped case.",
            "(overdamped)",
            "(critically damped)")
        .containsOnlyOnce("m > 0")
        .doesNotContain("≠");
  }

  @Test
  void aLetterThatIsNotPhysicalKeepsItsOtherSigns() {
    assertThat(remarks(Solving.solved("x'' + k x = 0"))).contains("If k < 0", "If k = 0");
    assertThat(remarks(Solving.solved("y'' + a y' + 5y = 0")))
        .contains("If a = -2 sqrt(5)", "If a = 2 sqrt(5)");
  }

  /** The decimals are those of mpmath. */
  @ParameterizedTest(name = "{0} is about {1}")
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          0.5x'' + 0.2x' + 9.81x = 0, x(0) = 0.1, x'(0) = 0 ¦ x ≈ e^(-0.2t) (0.1 cos(4.42493t) + 0.00451985 sin(4.42493t))
          T' = -0.07(T - 21.5), T(0) = 95 ¦ T = 73.5e^(-0.07t) + 21.5
          v' = 9.81 - 0.25v^2, v(0) = 0 ¦ v ≈ 6.26418 tanh(1.56605t)
          y''' + y' + y = 0 ¦ y ≈ C1 e^(-0.682328x) + e^(0.341164x) (C2 cos(1.16154x) + C3 sin(1.16154x))
          """,
      quoteCharacter = '"')
  void decimalsStandBesideTheExactForm(String problem, String expected) {
    assertThat(shown(problem, Solving.solved(problem)).decimals())
        .map(Notation.TEXT::print)
        .containsExactly(expected);
  }

  @Test
  void fractionsInGiveNoDecimalsOut() {
    String problem = "y' = y/10, y(0) = 1/3";
    assertThat(shown(problem, Solving.solved(problem)).decimals()).isEmpty();
  }

  @Test
  void theRootsOfAnIrreducibleCubicAreNamed() {
    String problem = "y''' + y'' + 3y' + y = 1, y(0) = 0, y'(0) = 0, y''(0) = 2";
    Outcome.Solved solved = Solving.solved(problem);
    assertThat(Solving.text(shown(problem, solved).named()))
        .contains("e^(λ1 x)", "cos(β2 x)")
        .hasSizeLessThan(160);
    assertThat(remarks(solved)).contains("λ1 ≈ -0.361103", "-0.319448 ± 1.63317i");
  }

  @ParameterizedTest(name = "{0} has the derivatives {1}")
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          x^2 ln x ¦ 2(-1)^(n - 1) (n - 3)!/x^(n - 2)
          x ln x ¦ (-1)^n (n - 2)!/x^(n - 1)
          1/(1 + x) ¦ (-1)^n n!/(x + 1)^(n + 1)
          """)
  void aDerivativeOfOrderNHasFactorials(String function, String expected) {
    NthDerivative formula =
        ((CalculusResult.Derivative) Differentiation.of(Formulas.read(function), Formulas.X))
            .formula();
    assertThat(Notation.TEXT.print(OrderLayout.of(formula).in(formula.closed())))
        .isEqualTo(expected);
  }
}
