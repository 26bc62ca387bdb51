package dev.wronski.solve.value;

import static dev.wronski.solve.value.Numbers.eigenvalue;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@DisplayName("Sturm-Liouville eigenvalues")
class EigenvaluesTest {
  static List<JsonNode> cases() throws IOException {
    return Numbers.cases("eigen.jsonl");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void matchesTheReferenceValues(JsonNode row, TestReporter reporter) {
    int index = row.get("index").asInt();
    Approximation result =
        eigenvalue(row.get("problem").asText(), index, row.get("digits").asInt());
    Numbers.assertCase(row, "eigenvalue " + index, result, reporter);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          -y'' = lambda y, y(0) = 0, y(1) = 0                                | 3 | 300 | 16pi^2
          y'' = k y, y(1) = 0, y(0) = 0                                      | 1 | 20  | -4pi^2
          -y'' = lambda y, y(0) = 0, y(10^6) = 0                             | 0 | 20  | pi^2/10^12
          -y'' = lambda y, y'(0) = 0, y'(1) = 0                              | 0 | 20  | 0
          -y'' = lambda y, y(0) = 0, y(1) = y'(1)                            | 0 | 20  | 0
          -y'' = lambda y, y'(0) = 3y(0), y'(1) = 3y(1)                      | 0 | 20  | -9
          -y'' = lambda y, y(0) = y(2pi), y'(0) = y'(2pi)                    | 3 | 10  | 4
          -y'' = lambda y, y(0) = y(2pi), y'(0) = y'(2pi)                    | 2 | 10  | 1
          -y'' = lambda y, y(0) = -y(pi), y'(0) = -y'(pi)                    | 2 | 10  | 9
          (1 - x^2) y'' - 2x y' + lambda y = 0, y(-1) bounded, y(1) bounded  | 5 | 20  | 30
          y'' + cot(x) y' + lambda y = 0, y(0) bounded, y(pi) bounded        | 1 | 10  | 2
          -y'' - y/x = lambda y, y(0) = 0, y(100) = 0                        | 0 | 20  | -1/4
          x y'' + 2y' + lambda x y = 0, y'(0) = 0, y(1) = 0                  | 2 | 20  | 9pi^2
          -(x^2 y')' = lambda y, y(1) = 0, y(e) = 0                          | 0 | 20  | pi^2 + 1/4
          """)
  void matchesClosedForms(String problem, int index, int digits, String exact) {
    Numbers.assertRounds(
        eigenvalue(problem, index, digits), Numbers.reference(exact, digits), digits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          -y'' - y = lambda y, y(0) = 0, y(pi) = 0                           | could not be told from zero
          -y'' + y/x = lambda y, y(-1) = 0, y(2) = 0                         | singular at or very near x = 0
          (1 - x^2) y'' - x y' + lambda y = 0, y(-1) bounded, y(1) bounded   | does not single out
          -y'' = lambda ((x - 1/3)^2 - 1/10^8) y, y(0) = 0, y(1) = 0         | keep one sign
          -y'' = lambda^2 y, y(0) = 0, y(1) = 0                              | as a factor in one term
          -y'' = lambda y, y(0) = 0, y(1) = 1                                | one homogeneous condition
          -y'' = lambda y, y(0) = 2y(1), y'(0) = y'(1)                       | one homogeneous condition
          -y'' = lambda y, y(0) bounded, y(1) = 0                            | ordinary point 0
          y'' + y' + lambda y = 0, y(0) = y(1), y'(0) = y'(1)                | the same value at both ends
          """)
  void refusesWithTheReason(String problem, String words) {
    assertThat(eigenvalue(problem, 0, 10))
        .isNotInstanceOf(Approximation.Found.class)
        .asString()
        .contains(words);
  }
}
