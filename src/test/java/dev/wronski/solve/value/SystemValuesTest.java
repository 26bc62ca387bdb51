package dev.wronski.solve.value;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Symbol;
import dev.wronski.fixtures.Examples;
import dev.wronski.fixtures.Formulas;
import dev.wronski.notation.ProblemReader;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("The values of a system have every digit right")
class SystemValuesTest {
  static List<Approximation> values(String text, String at, int digits) {
    GeneralProblem problem = ProblemReader.readSystem(text).problem();
    return List.copyOf(
        Values.at(problem, Formulas.read(at), digits, () -> Numbers.WRONSKI.solve(problem))
            .values());
  }

  private static String decimals(String problem, String at, int digits) {
    return values(problem, at, digits).stream()
        .map(value -> Numbers.found(value).decimal())
        .collect(Collectors.joining(" "));
  }

  /** The expected values are those of mpmath's odefun. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x' = y, y' = (1 - x^2) y - x, x(0) = 2, y(0) = 0                                  | 6  | 1.27904202910905 2.43781444963735
          x' = y, y' = -sin x, x(0) = 3, y(0) = 0                                           | 10 | -2.65067456359821 0.464956098361431
          x' = 10(y - x), y' = x(28 - z) - y, z' = x y - 8z/3, x(0) = 1, y(0) = 1, z(0) = 1 | 2  | -8.17349993224225 -9.56202368679880 24.6207020496797
          """)
  void nonlinearSystemsAgreeWithAnotherProgram(
      String problem, String at, String expected, TestReporter reporter) {
    String computed = decimals(problem, at, 15);
    reporter.publishEntry(
        Map.of(
            "example",
            Examples.formula(problem) + ": at " + at,
            "expected",
            expected,
            "computed",
            computed,
            "evidence",
            "tested"));
    assertThat(computed).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x' = y, y' = -x, x(0) = 1, y(0) = 0                                   | pi  | -1                    | 0
          x' = x(1 - y), y' = y(x - 1), x(0) = 0, y(0) = 1                      | 3   | 0                     | exp(-3)
          x' = -40x, y' = y, x(0) = 1, y(0) = 1                                 | 10  | exp(-400)             | exp(10)
          x' = y, y' = -x + dirac(t - 1) + heaviside(t - 2), x(0) = 0, y(0) = 0 | 3   | sin(2) + 1 - cos(1)   | cos(2) + sin(1)
          x' = y, y' = -x + dirac(t - 1), x(2) = sin(1), y(2) = cos(1) + 1      | 0   | -sin(2)               | cos(2)
          x' = y, y' = -x + t, x(0) = 0, x(1) = 2                               | 1/2 | 1/2 + sin(1/2)/sin(1) | 1 + cos(1/2)/sin(1)
          x' = y, y' = -x, x(0) = 0, x'(0) = 2                                  | 1   | 2 sin(1)              | 2 cos(1)
          x'' = y, y' = x', x(0) = 1, x'(0) = 1, y(0) = 1                       | -1  | exp(-1)               | exp(-1)
          x' + y' = 2y, x' - y' = 0, x(0) = 0, y(0) = 1                         | 1   | exp(1) - 1            | exp(1)
          x' = y, x + y = t, x(0) = 1                                           | 1   | 2/exp(1)              | 1 - 2/exp(1)
          x' + y' = x + t, x' + y' = y, x(0) = 1                                | 2   | 2 exp(1) - 3          | 2 exp(1) - 1
          x' = -10^6 x + y, y' = -y, x(0) = 1/999999, y(0) = 1                  | 10  | exp(-10)/999999       | exp(-10)
          x' = y, y' = -sign(x), x(0) = 1/2, y(0) = 0                           | 5/2 | -3/8                  | 1/2
          """)
  void agreesWithTheClosedForm(String problem, String at, String x, String y) {
    List<Approximation> found = values(problem, at, 12);
    Numbers.assertRounds(found.get(0), Numbers.reference(x, 12), 12);
    Numbers.assertRounds(found.get(1), Numbers.reference(y, 12), 12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x' = x y, y' = x y, x(0) = 1, y(0) = 1        | 2 | blows up at or very near t = 1
          x' = y, y' = dirac(t - 1), x(0) = 1, y(0) = 0 | 1 | y jumps at t = 1
          x' = y, y' = -x^3, x(0) = 0, x(1) = 2         | 1 | give x and y at one point
          x' = y, y' = -x, x(0) = 1                     | 1 | infinitely many solutions
          x'^2 = y, y' = x, x(0) = 1, y(0) = 1          | 1 | an equation for its highest derivative
          x' = y, y = heaviside(t - 1) - x, x(2) = 0    | 0 | does not reach that point
          x' = y, y = heaviside(t - 1) - x, x(0) = 0    | 1 | y jumps at t = 1
          x' = a y, y' = x, x(0) = 1, y(0) = 0          | 1 | parameters: a
          """)
  void saysWhyThereIsNoValue(String problem, String at, String cause) {
    assertThat(values(problem, at, 5).get(1).toString()).contains(cause);
  }

  @Test
  void aComponentThatCannotBeToldFromZeroGetsABound() {
    GeneralProblem circle =
        ProblemReader.readSystem("x' = -y, y' = x, x(0) = 1, y(0) = 0").problem();
    SystemValues values =
        SystemValues.at(
            circle,
            Constant.PI,
            5,
            () ->
                new Outcome.Unsolved(Sentence.of("No formula is offered."), List.of(), List.of()));
    assertThat(values.bounds()).containsOnlyKeys(Symbol.of("y"));
    assertThat(values.bounds().values())
        .allMatch(bound -> new BigDecimal(bound.decimal()).compareTo(new BigDecimal("1e-50")) < 0);
  }
}
