package dev.wronski.solve.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Examples;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Computed;
import dev.wronski.problem.GeneralProblem;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@DisplayName(
    "The table of a one-step method has the method's own numbers, and says what goes wrong")
class TabulatorTest {
  /** The expected values are from a separate program in 60-digit arithmetic. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          y' = 5 - 3 sqrt(y), y(0) = 2                                                      | EULER    | 0.05  | 2   | 2.6622699286492001686
          y' = t^2 + y^2, y(0) = 1                                                          | HEUN     | 0.1   | 0.8 | 5.3714687554727020126
          y' = exp(-t y), y(0) = 0                                                          | MIDPOINT | 0.3   | -1  | -0.77386540772705442557
          y' = sqrt(1 - t) y, y(0) = 1                                                      | RK4      | 0.125 | 1   | 1.9452545523183344564
          y' = heaviside(t - 1) - y, y(0) = 1                                               | RK4      | 0.25  | 2   | 0.78278086752566509092
          y'' = -sin y, y(0) = 1, y'(0) = 0                                                 | RK4      | pi/10 | 2pi | 0.92728895705078508885
          x' = 10(y - x), y' = x(28 - z) - y, z' = x y - 8z/3, x(0) = 1, y(0) = 1, z(0) = 1 | RK4      | 0.02  | 3   | -7.4563074119789314016 -6.1879438080838514940 27.444813749067188844
          """)
  void givesTheMethodsValues(
      String problem,
      OneStepMethod method,
      String step,
      String at,
      String expected,
      TestReporter reporter) {
    String computed = String.join(" ", Tables.alone(problem, method, step, at).values().values());
    reporter.publishEntry(
        Map.of(
            "example",
            Examples.formula(problem)
                + ": "
                + method.title()
                + " to "
                + at
                + " in steps of "
                + step,
            "expected",
            expected,
            "computed",
            computed,
            "evidence",
            "proved"));
    assertThat(computed).isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource
  void halvingTheStepShowsTheOrder(OneStepMethod method) {
    Tabulation table =
        Tables.compared("x' = y, y' = t - x^2, x(0) = 1, y(0) = 0", method, "1/32", "1");
    String order = table.accuracy().orElseThrow().halving().orElseThrow().order();
    assertThat(Double.parseDouble(order)).isCloseTo(method.order(), Offset.offset(0.1));
    assertThat(table.remarks()).isEmpty();
  }

  @Test
  void theTableAndTheWorkingAreAStudents() {
    Tabulation table = Tables.compared("y' = x + y, y(0) = 1", OneStepMethod.HEUN, "0.5", "1");
    assertThat(table.headings().stream().map(Notation.TEXT::print))
        .containsExactly("n", "x", "y", "k1", "k2", "true", "error");
    assertThat(table.cells(Notation.TEXT))
        .containsExactly(
            List.of("0", "0", "1.0000000", "1.0000000", "2.0000000", "1.0000000", "0"),
            List.of("1", "0.5", "1.7500000", "2.2500000", "3.8750000", "1.7974425", "0.04744"),
            List.of("2", "1", "3.2812500", "", "", "3.4365637", "0.1553"));
    assertThat(
            table.steps().stream()
                .flatMap(step -> step.formulas().stream())
                .map(Notation.TEXT::print))
        .contains("k2 = 0.5 + 1.5 = 2", "y_1 = 1 + (0.5) (1 + 2)/2 = 1.75");
  }

  @Test
  void aLongTableLosesItsMiddleOrShowsEveryFewRows() {
    StepRequest request = Tables.request(OneStepMethod.EULER, "0.01", "1");
    GeneralProblem growth = Tables.problem("y' = y, y(0) = 1");
    assertThat(Tabulator.alone(growth, request).found().orElseThrow().cells(Notation.TEXT))
        .hasSize(17)
        .containsOnlyOnce(List.of());
    assertThat(Tabulator.alone(growth, request.withEvery(40)).found().orElseThrow().rows())
        .extracting(Tabulation.Row::index)
        .containsExactly(0, 40, 80, 100);
  }

  @Test
  void zeroIsExactOrIsGivenToSoManyPlaces() {
    assertThat(
            Tables.alone("y' = 1 - t, y(0) = -1/2", OneStepMethod.HEUN, "0.1", "1")
                .values()
                .values())
        .containsExactly("0");
    assertThat(
            Tables.alone("y' = cos t, y(0) = 0", OneStepMethod.MIDPOINT, "pi/7", "pi")
                .values()
                .values())
        .containsExactly("0." + "0".repeat(20));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          y' = -5y, y(0) = 1                  | EULER | 1   | 4   | multiplies them by about 4. Steps shorter than about 0.4
          x' = y, y' = -x, x(0) = 1, y(0) = 0 | RK4   | 3   | 30  | Steps shorter than about 2.83
          x' = y, y' = -x, x(0) = 1, y(0) = 0 | EULER | 0.5 | 5   | does not stop it
          y' = y^2, y(0) = 1                  | EULER | 0.5 | 1.5 | blows up at or very near x = 1
          y' = y, y(0) = 1                    | HEUN  | 0.3 | 1   | the last one is shorter: h = 0.1
          y' = heaviside(t - 1) - y, y(0) = 1 | EULER | 0.1 | 2   | at t = 1, where the right side jumps
          """)
  void remarksOnWhatAStudentShouldKnow(
      String problem, OneStepMethod method, String step, String at, String remark) {
    assertThat(Tables.remarks(Tables.compared(problem, method, step, at))).contains(remark);
  }

  @Test
  void aCornerOrAJumpAtTheStartNeedsNoRemark() {
    assertThat(
            Tables.alone(
                    "y' = (t - 1) heaviside(t - 1) - sin y, y(0) = 1",
                    OneStepMethod.RK4,
                    "0.1",
                    "2")
                .remarks())
        .isEmpty();
    Tabulation backwards =
        Tables.alone("y' = heaviside(t), y(0) = 5", OneStepMethod.EULER, "1", "-2");
    assertThat(backwards.fractions().values()).containsExactly(Rational.of(5));
    assertThat(backwards.remarks()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          y' = sin(y)/(t - 1), y(0) = 1   | 0.1   | 2  | step 11 needs the slope at t = 1 and
          y' = tan t, y(0) = 1            | pi/10 | pi | is not defined
          y' = -sqrt(y), y(0) = 1         | 0.3   | 3  | step 7 needs the slope at x = 1.8 and y = -0.0154885, where the right side is not real
          y' = heaviside(y) - 2, y(0) = 1 | 0.1   | 2  | jumps
          y' = y^2, y(0) = 1              | 0.5   | 50 | grow beyond
          """)
  void namesTheStepThatCannotBeTaken(String problem, String step, String at, String cause) {
    assertThat(
            Tabulator.alone(Tables.problem(problem), Tables.request(OneStepMethod.EULER, step, at)))
        .isInstanceOfSatisfying(
            Computed.GaveUp.class,
            stopped -> assertThat(Notation.TEXT.print(stopped.reason())).contains(cause));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          y' = y, y(0) = 1            | 0        | 1 | must not be 0
          y' = y, y(0) = 1            | -1       | 1 | leads away
          y' = y, y(0) = 1            | 1/100000 | 1 | more than 20000 steps
          y' = y, y(0) = 1            | sqrt(-1) | 1 | must be a real number
          y' = y, y(0) = 1            | 1        | 0 | no step to take
          y' = k y, y(0) = 1          | 1        | 1 | parameters: k
          y'' = y, y(0) = 1, y(1) = 2 | 1        | 1 | initial values
          y'^2 = y, y(0) = 1          | 1        | 1 | a formula for y'
          y' = dirac(t - 1), y(0) = 0 | 1        | 2 | an impulse
          y' = y, y(0) = 1, x < 2     | 1        | 3 | outside the problem's range
          """)
  void refusesWhatHasNoSteps(String problem, String step, String at, String cause) {
    assertThatThrownBy(() -> Tables.alone(problem, OneStepMethod.EULER, step, at))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void anUnstableStepIsNotSaidToShowAnOrder() {
    Tabulation table = Tables.compared("y' = -12y, y(0) = 1", OneStepMethod.EULER, "0.25", "1");
    assertThat(Notation.TEXT.print(table.accuracy().orElseThrow().verdict(table.method())))
        .contains("does not show here");
  }
}
