package dev.wronski.solve.value;

import static dev.wronski.fixtures.Formulas.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wronski.Wronski;
import dev.wronski.algebra.Budget;
import dev.wronski.fixtures.Examples;
import dev.wronski.fixtures.Formulas;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Evaluator;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.TestReporter;

/** Asks for numbers, and compares their digits with longer reference values. */
public final class Numbers {
  static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(5));

  private Numbers() {}

  static Approximation value(String problem, String at, int digits) {
    return WRONSKI.value(WRONSKI.read(problem).problem(), Formulas.read(at), digits);
  }

  static Approximation eigenvalue(String problem, int index, int digits) {
    return WRONSKI.eigenvalue(WRONSKI.read(problem).problem(), index, digits);
  }

  static Approximation.Found found(Approximation result) {
    assertThat(result).isInstanceOf(Approximation.Found.class);
    return (Approximation.Found) result;
  }

  /** A closed form, evaluated without any differential equation. */
  static String reference(String formula, int digits) {
    return new Evaluator(new Budget(Long.MAX_VALUE))
        .value(Formulas.read(formula), 4 * digits + 400)
        .re()
        .toDecimal(digits + 20);
  }

  /** Every digit is that of the reference, rounded to nearest. */
  static void assertRounds(Approximation result, String reference, int digits) {
    BigDecimal printed = new BigDecimal(found(result).decimal());
    assertThat(printed)
        .isEqualByComparingTo(new BigDecimal(reference).round(new MathContext(digits)));
    assertThat(printed.precision()).isEqualTo(printed.signum() == 0 ? 1 : digits);
  }

  static List<JsonNode> cases(String name) throws IOException {
    try (InputStream in = requireNonNull(Numbers.class.getResourceAsStream("/cases/" + name))) {
      return new ObjectMapper()
          .readerFor(JsonNode.class)
          .<JsonNode>readValues(new String(in.readAllBytes(), UTF_8))
          .readAll();
    }
  }

  /** Checks a case's digits, and reports it as a worked example. */
  static void assertCase(JsonNode row, String where, Approximation result, TestReporter reporter) {
    int digits = row.get("digits").asInt();
    MathContext shown = new MathContext(20);
    reporter.publishEntry(
        Map.of(
            "example",
            Examples.formula(row.get("problem").asText())
                + ": "
                + where
                + ", to "
                + digits
                + " digits",
            "expected",
            new BigDecimal(row.get("value").asText()).round(shown).toString(),
            "computed",
            new BigDecimal(found(result).decimal()).round(shown).toString(),
            "evidence",
            found(result).evidence().word()));
    assertRounds(result, row.get("value").asText(), digits);
  }

  public static void assertEncloses(Ball ball, String exact, long bits) {
    Ball expected =
        new Evaluator(new Budget(1_000_000_000)).value(read(exact), (int) bits + 400).re();
    assertThat(ball.overlaps(expected)).as("%s is %s", ball, exact).isTrue();
    assertThat(ball.error().magnitude())
        .as("the radius of %s", ball)
        .isLessThanOrEqualTo((expected.containsZero() ? 0 : expected.magnitude()) - bits);
  }
}
