package dev.wronski.solve.series;

import static dev.wronski.fixtures.Examples.formula;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.Shape;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.problem.TruncatedSeries;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SeriesExamplesTest {
  private static final int DIGITS = 50;

  static SeriesOutcome.Found found(String problem, String about, int terms) {
    Centre centre = about.equals("infinity") ? Centre.infinity(X) : Centre.at(X, read(about));
    SeriesOutcome outcome =
        SeriesSolver.solve(ProblemReader.read(problem).problem(), centre, terms);
    assertThat(outcome).as(problem).isInstanceOf(SeriesOutcome.Found.class);
    return (SeriesOutcome.Found) outcome;
  }

  /** The member is a number in the basis, or 0 for the solution that meets the conditions. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' + y = 0 ¦ 0 ¦ 7 ¦ 2 ¦ x - x^3/6 + x^5/120 - x^7/5040
          y'' = x y ¦ 0 ¦ 7 ¦ 1 ¦ 1 + x^3/6 + x^6/180
          x y'' + y' + x y = 0 ¦ 0 ¦ 5 ¦ 2 ¦ (1 - x^2/4 + x^4/64) log(x) + x^2/4 - 3x^4/128
          x^2 y'' + x y' + (x^2 - 1/4) y = 0 ¦ 0 ¦ 5 ¦ 2 ¦ (1 - x^2/2 + x^4/24)/sqrt(x)
          x^2 y'' + x y' + (x^2 - m^2) y = 0 ¦ 0 ¦ 3 ¦ 1 ¦ x^m (1 - x^2/(4(m + 1)))
          x y'' + y' - m^2 y/x = 0 ¦ 0 ¦ 5 ¦ 2 ¦ x^(-m)
          x^3 y''' + 3x^2 y'' + x y' = 0 ¦ infinity ¦ 3 ¦ 2 ¦ log(x)
          (1 - x^2) y'' - 2x y' = 0 ¦ infinity ¦ 5 ¦ 2 ¦ 1/x + 1/(3x^3) + 1/(5x^5)
          x(1 - x) y'' + (c - (a + b + 1)x) y' = a b y ¦ 0 ¦ 3 ¦ 1 ¦ 1 + a b x/c + a (a + 1) b (b + 1) x^2/(2c (c + 1))
          y'' - y = x, y(0) = 0, y'(0) = 0 ¦ 0 ¦ 6 ¦ 0 ¦ x^3/6 + x^5/120
          y' = log(x), y(0) = 2 ¦ 0 ¦ 3 ¦ 0 ¦ 2 + x log(x) - x
          x y'' + 2y' + x y = 0, y(0) = 1 ¦ 0 ¦ 5 ¦ 0 ¦ 1 - x^2/6 + x^4/120
          x y'' + 2y' + x y = 0, y(0) bounded ¦ 0 ¦ 3 ¦ 0 ¦ C1 (1 - x^2/6)
          y' = 1 + y^2, y(0) = 0 ¦ 0 ¦ 8 ¦ 0 ¦ x + x^3/3 + 2x^5/15 + 17x^7/315
          y' = exp(-y), y(1) = 0 ¦ 1 ¦ 4 ¦ 0 ¦ (x - 1) - (x - 1)^2/2 + (x - 1)^3/3
          y y'' = y'^2, y(0) = a, y'(0) = a ¦ 0 ¦ 4 ¦ 0 ¦ a (1 + x + x^2/2 + x^3/6)
          """)
  void givesTheSeriesOfTheBooks(
      String problem, String about, int terms, int member, String expected, TestReporter report) {
    SeriesOutcome.Found found = found(problem, about, terms);
    Expr computed =
        (member == 0 ? found.solution().orElseThrow().get(0) : found.basis().get(member - 1))
            .expression();
    String text = Notation.TEXT.print(computed);
    report.publishEntry(
        Map.of(
            "example",
            formula(problem)
                + ": "
                + (member == 0 ? "the solution" : "member " + member + " of the basis")
                + " about "
                + about,
            "expected",
            formula(expected),
            "computed",
            formula(text),
            "evidence",
            found.evidence().word()));
    assertThat(NormalForm.provesZero(read(text).minus(read(expected)))).as(text).isTrue();
  }

  static List<JsonNode> cases() throws IOException {
    try (InputStream in = SeriesExamplesTest.class.getResourceAsStream("/cases/series.jsonl")) {
      return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(in).readAll();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void findsTheExponentsAndLogarithmsOfTheReferenceCases(JsonNode row) {
    List<TruncatedSeries> basis =
        found(row.get("problem").asText(), row.get("about").asText(), row.get("terms").asInt())
            .basis();
    List<Expr> exponents = new ArrayList<>();
    row.get("exponents").forEach(exponent -> exponents.add(Shape.tidy(read(exponent.asText()))));
    assertThat(basis).map(TruncatedSeries::exponent).containsExactlyInAnyOrderElementsOf(exponents);
    assertThat(basis.stream().anyMatch(member -> member.logPower() > 0))
        .isEqualTo(row.get("logs").asBoolean());
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      textBlock =
          """
          J0,   x y'' + y' + x y = 0, 0
          Ai,   y'' = x y,            0
          sinh, y'' = y,              1
          """)
  void sumsToTheClosedFormThatApfloatEvaluates(
      String name, String problem, int member, TestReporter report) {
    Apfloat x = new Apfloat("0.5", DIGITS);
    Apfloat zero = new Apfloat(0);
    Apfloat expected =
        switch (name) {
          case "J0" -> ApfloatMath.besselJ(zero, x);
          case "sinh" -> ApfloatMath.sinh(x);
          default ->
              ApfloatMath.airyAi(x)
                  .divide(ApfloatMath.airyAi(new Apfloat("1e-60", DIGITS)))
                  .add(
                      ApfloatMath.airyBi(x)
                          .divide(ApfloatMath.airyBi(new Apfloat("1e-60", DIGITS))))
                  .divide(new Apfloat(2));
        };
    Rational sum =
        (Rational)
            found(problem, "0", 50).basis().get(member).expression().substitute(X, Rational.HALF);
    Apfloat computed = new Apfloat(sum.numerator(), DIGITS).divide(new Apfloat(sum.denominator()));
    assertThat(computed.equalDigits(expected)).isGreaterThan(40);
    report.publishEntry(
        Map.of(
            "example",
            formula(problem)
                + ": 50 terms at x = 1/2, against apfloat's "
                + (name.equals("Ai") ? "Ai and Bi" : name),
            "expected",
            expected.precision(30).toString(true),
            "computed",
            computed.precision(30).toString(true),
            "evidence",
            "tested"));
  }

  @Test
  void longSeriesAreInLowestTermsAndTestedModuloPrimes() {
    SeriesOutcome.Found found = found("(1 - x^2) y'' - 2x y' + (x + 1/3) y = 0", "0", 2000);
    assertThat(found.evidence()).isEqualTo(Evidence.TESTED);
    List<Expr> coefficients = found.basis().get(0).coefficients().get(0);
    for (int k = 150; k < 2000; k += 97) {
      List<Expr> fraction = coefficients.get(k).parts();
      BigInteger top = ((Rational) fraction.get(0)).numerator();
      assertThat(top.gcd(((Rational) fraction.get(1).base()).numerator())).isOne();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          (x^2 + 4) y'' + y = 0         ¦ 0        ¦ at least 2.
          (x^2 - 2x + 2) y'' + y = 0    ¦ 0        ¦ at least sqrt(2).
          y'' + y = 1/(3 - x)           ¦ 1        ¦ at least 2.
          y'' + tan(x) y = 0            ¦ 0        ¦ at least π/2.
          x y'' + exp(x) y = 0          ¦ 0        ¦ is infinite
          (x - 1)(x - 3) y'' + 2y = 0   ¦ infinity ¦ |x| > 3
          (exp(x) - 2) y'' + y = 0      ¦ 0        ¦ nearest other singular point
          """)
  void statesTheRadiusOfConvergence(String problem, String about, String words) {
    assertThat(found(problem, about, 3).steps())
        .anyMatch(step -> Notation.TEXT.print(step.explanation()).contains(words));
  }
}
