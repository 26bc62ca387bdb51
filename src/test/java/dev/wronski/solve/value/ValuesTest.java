package dev.wronski.solve.value;

import static dev.wronski.solve.value.Numbers.assertRounds;
import static dev.wronski.solve.value.Numbers.found;
import static dev.wronski.solve.value.Numbers.reference;
import static dev.wronski.solve.value.Numbers.value;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@DisplayName("Values of solutions")
class ValuesTest {
  static List<JsonNode> cases() throws IOException {
    return Numbers.cases("value.jsonl");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void matchesTheReferenceValues(JsonNode row, TestReporter reporter) {
    String at = row.get("at").asText();
    Approximation result = value(row.get("problem").asText(), at, row.get("digits").asInt());
    Numbers.assertCase(row, "at " + at, result, reporter);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          y'' = y, y(0) = 1, y'(0) = -1                               | 500  | 30   | proved | exp(-500)
          y'' = 10^6 y, y(0) = 1, y(1) = 1                            | 1/2  | 20   | proved | 1/cosh(500)
          y'' + y = 0, y(0) = 0, y(3.14159265358979323846) = 1        | 1    | 20   | proved | sin(1)/sin(3.14159265358979323846)
          y' = 1/(1 + x^2), y(0) = 0                                  | 10^30 | 40  | proved | atan(10^30)
          (1 + x^2) y' = x^2, y(1/7) = 0                              | 1/3  | 1500 | proved | 4/21 - atan(1/3) + atan(1/7)
          y' = asin(sin(3)) y, y(0) = 1                               | 1    | 20   | proved | exp(pi - 3)
          y' = 1, y(1/3) = 0                                          | 1/3 + 1/10^100 | 20 | proved | 1/10^100
          y' = 1 + y^2, y(1/3) = 0                                    | 1/3 + 1/10^100 | 20 | tested | 1/10^100
          y''' = 6, y(0) = 0, y(1) = 1, y(2) = 8                      | 3    | 20   | proved | 27
          y'' = y, y(0) - y'(0) = 0, y(1) + y'(1) = 2                 | 1/2  | 20   | proved | exp(-1/2)
          y'' - y = cos(2 pi x), y(0) = y(1), y'(0) = y'(1)           | 1/3  | 40   | tested | 1/(2 + 8pi^2)
          y' = y, y(0) = 1, y(1) = e                                  | 2    | 20   | tested | exp(2)
          x y'' + y' + x y = 0, y(0) bounded, y(1) = 1                | 0    | 50   | proved | 1/besselj(0, 1)
          x y'' + y' = sin x + x cos x, y(0) bounded, y(1) = 0        | 1/2  | 20   | tested | cos(1) - cos(1/2)
          x y'' + y = 0, y(0) = 1, y(1) = 0                           | 1/4  | 20   | proved | pi/2 (bessely(1, 2) besselj(1, 1)/besselj(1, 2) - bessely(1, 1))
          (1 - x^2) y'' - 2x y' + y = x, y(-1) bounded, y(1) bounded  | 1/3  | 20   | proved | -1/3
          y' = sin(x)/x, y(0) = 0                                     | -4   | 30   | tested | Si(-4)
          y' = x^(1/3), y(-8) = 0                                     | -1   | 20   | tested | -45/4
          y' = exp(-1000 (x - 5)^2) y^2, y(0) = 1                     | 10   | 20   | tested | 1/(1 - sqrt(pi/1000))
          y' = y^2, y(0) = 1                                          | 0.999999 | 20 | tested | 10^6
          y' = y^2 - 1, y(0) = 1                                      | 2000 | 20   | tested | 1
          y' = y^2 - 1, y(0) = 1 - 1/10^40                            | 46   | 10   | tested | tanh(log(2*10^40 - 1)/2 - 46)
          y y'' = y'^2, y(0) = 1, y'(0) = 2                           | -pi  | 20   | tested | exp(-2pi)
          y'' = -y, y(0) = 0, y'(0) = 1                               | pi   | 20   | proved | 0
          y'' + exp(x) y = 1, y(0) = 0, y(1) = 0                      | 1    | 20   | proved | 0
          """)
  void matchesClosedForms(String problem, String at, int digits, String evidence, String exact) {
    Approximation result = value(problem, at, digits);
    assertRounds(result, reference(exact, digits), digits);
    assertThat(found(result).evidence().word()).isEqualTo(evidence);
  }

  @ParameterizedTest
  @CsvSource({"0.125, 2, 0.125", "0.15, 1, 0.15", "0.1500000000001, 1, 0.2", "0.9996, 3, 1.00"})
  void aTieIsGivenWithItsLastDigit(String at, int digits, String printed) {
    assertThat(found(value("y' = 1, y(0) = 0", at, digits)).decimal()).isEqualTo(printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          y' = y^2, y(0) = 1                                | 2    | blows up at or very near x = 1.
          y' = y^2, y(0) = 1                                | 1    | blows up at or very near x = 1.
          y' = -x/y, y(0) = 1                               | 2    | singular at or very near x = 1.
          y' = sqrt(y), y(0) = 0                            | 1    | not analytic at x = 0
          x y' = 2y, y(-1) = 1                              | 1    | singular at or very near x = 0
          y'' + y = 0, y(0) = 0, y(pi) = 0                  | 1    | infinitely many solutions meet the conditions, unless
          y'' + y = 0, y(0) = 0, y(pi) = 1                  | 1    | no solution meets the conditions, unless
          y'' = 0, y'(0) = 0, y'(1) = 1                     | 1    | no solution meets the conditions.
          y'' + y = 0, y(0) = 0                             | 1    | infinitely many solutions meet the conditions.
          x y'' + y = 0, y(0) = 1, y'(0) = 0                | 1    | no solution meets the conditions.
          x^3 y'' + y = 0, y(0) = 0, y(1) = 1               | 1/2  | irregular singular point
          x^2 y'' + x y' + y = 0, y(0) bounded, y(1) = 1    | 1/2  | oscillate without end
          y'' + (1 + x^4) y = x, y(-1) = 0, y(1) = 0        | 0    | could not be told from zero
          y'' + y = 0, y(0) = 0, y'(0) = 1                  | 10^9 | more than 50000 steps
          """)
  void givesUpWithTheReason(String problem, String at, String words) {
    assertThat(value(problem, at, 10))
        .isInstanceOfSatisfying(
            Approximation.GaveUp.class, result -> assertThat(result.why()).contains(words));
  }
}
