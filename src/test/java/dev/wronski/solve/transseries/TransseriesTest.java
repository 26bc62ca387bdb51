package dev.wronski.solve.transseries;

import static dev.wronski.fixtures.Examples.formula;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.fixtures.Formulas;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Evidence;
import dev.wronski.solve.transseries.Transseries.Addition;
import dev.wronski.solve.transseries.Transseries.Family;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("Transseries reproduce Painlevé IV and the classical sums")
class TransseriesTest {
  static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(2));
  private static final Symbol X = Symbol.of("x");
  private static final String PAINLEVE = "-2y y'' + y'^2 + 3y^4 + 8x y^3 + 4x^2 y^2 = 0";

  static Transseries.Found found(String problem, boolean atInfinity, int terms, int powers) {
    Transseries result =
        WRONSKI.transseries(
            WRONSKI.read(problem).problem(), new Transseries.Request(atInfinity, terms, powers));
    assertThat(result).isInstanceOf(Transseries.Found.class);
    return (Transseries.Found) result;
  }

  static Expr sum(Puiseux series) {
    return Sum.asGiven(series.summands(X)).canonical();
  }

  static void assertEqual(Expr computed, Expr expected) {
    assertThat(NormalForm.provesZero(computed.minus(expected)))
        .as(Notation.PLAIN.print(computed))
        .isTrue();
  }

  private static void publish(
      TestReporter reporter,
      String example,
      String expected,
      String computed,
      @Nullable String note) {
    Map<String, String> entry =
        new HashMap<>(
            Map.of(
                "example",
                "Painlevé IV, " + example,
                "expected",
                expected,
                "computed",
                computed,
                "evidence",
                Evidence.PROVED.word()));
    Optional.ofNullable(note).ifPresent(words -> entry.put("note", words));
    reporter.publishEntry(entry);
  }

  private static String arcs(Sectors sectors) {
    return sectors.arcs().stream()
        .map(
            arc ->
                Notation.PLAIN.print(arc.from().exact())
                    + ".."
                    + Notation.PLAIN.print(arc.to().exact()))
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          0 ¦ 0 ¦ φ1 ¦ 5 ¦ 2x - 1/x - 3/(4x^3) - 3/(2x^5) - 297/(64x^7) ¦
          0 ¦ 1 ¦ φ1 ¦ 5 ¦ -2x - 1/x + 3/(4x^3) - 3/(2x^5) + 297/(64x^7) ¦
          0 ¦ 0 ¦ φ2 ¦ 5 ¦ -2x + 1/x + 3/(4x^3) + 3/(2x^5) + 297/(64x^7) ¦
          0 ¦ 1 ¦ φ2 ¦ 5 ¦ 2x + 1/x - 3/(4x^3) + 3/(2x^5) - 297/(64x^7) ¦
          0 ¦ 0 ¦ B2 ¦ 3 ¦ 1/(2x) + 3/(4x^3) + 17/(8x^5) ¦
          2 ¦ 0 ¦ φ  ¦ 4 ¦ -2x + 1/(4x^3) + 67/(64x^7) + 8873/(512x^11) ¦
          2 ¦ 0 ¦ φ1 ¦ 3 ¦ 2x - 3/(4x^3) - 1/(2x^5) ¦ Misprinted as 2x + 7/(4x)
          2 ¦ 1 ¦ φ1 ¦ 3 ¦ -2x + 3/(4x^3) - 1/(2x^5) ¦ Misprinted as -2x + 7/(4x)
          2 ¦ 0 ¦ φ2 ¦ 2 ¦ -4x + 1/x ¦ Misprinted with -1/x
          2 ¦ 1 ¦ φ2 ¦ 2 ¦ 4x + 1/x ¦
          1 ¦ 0 ¦ φ  ¦ 4 ¦ -2x/3 - 1/(4x^3) + 189/(64x^7) - 72873/(512x^11) ¦
          1 ¦ 0 ¦ φ1 ¦ 2 ¦ 2*i*sqrt(3)*x/3 + i*sqrt(3)/(4x^3) ¦
          1 ¦ 1 ¦ φ1 ¦ 2 ¦ -2*i*sqrt(3)*x/3 - i*sqrt(3)/(4x^3) ¦
          1 ¦ 0 ¦ φ2 ¦ 2 ¦ -4*i*sqrt(3)*x/3 + 1/x ¦
          1 ¦ 1 ¦ φ2 ¦ 2 ¦ 4*i*sqrt(3)*x/3 + 1/x ¦
          """)
  void painleveSeries(
      int index,
      int sign,
      String name,
      int terms,
      String expected,
      @Nullable String note,
      TestReporter reporter) {
    Family family = found(PAINLEVE, true, terms, 2).families().get(index);
    Addition addition = family.additions().get(sign);
    Puiseux series =
        switch (name) {
          case "φ" -> family.phi();
          case "φ1" -> addition.rate();
          case "φ2" -> addition.next().get(0).rate();
          default -> addition.powers().get(0);
        };
    publish(
        reporter,
        "family "
            + Notation.TEXT
                .print(Wording.series(family.phi().cut(1), X))
                .replace("...", "…")
                .replace('-', '−')
            + ": "
            + name.replace('1', '₁').replace('2', '₂')
            + (name.equals("φ") ? "" : sign == 0 ? ", upper sign" : ", lower sign"),
        formula(expected),
        formula(Sum.asGiven(series.summands(X))),
        note);
    assertEqual(sum(series), Formulas.read(expected));
  }

  @Test
  void painlevePolygonSectorsAndDepths(TestReporter reporter) {
    Transseries.Found found = found(PAINLEVE, true, 2, 1);
    List<Addition> additions = found.families().get(0).additions();
    for (List<String> row :
        List.of(
            List.of(
                "all families: points of the Newton polygon",
                "[(-2, 2), (2, 2), (1, 3), (0, 4)]",
                found.polygon().support().toString()),
            List.of(
                "all families: depths μ",
                "[1, 1, 1]",
                found.families().stream().map(Family::depth).toList().toString()),
            List.of(
                "family 0: height of the lower edge",
                "2",
                String.valueOf(additions.get(0).height())),
            List.of(
                "family 0: f₁",
                "-2y1' - y1^2 + 4x^2 = 0",
                Notation.TEXT.print(
                    found.steps().stream()
                        .filter(step -> step.formulas().size() == 2)
                        .findFirst()
                        .orElseThrow()
                        .formulas()
                        .get(1))),
            List.of(
                "family 0: arg x in E₁, upper sign",
                "-3*pi/4..-pi/4, pi/4..3*pi/4",
                arcs(additions.get(0).sectors())),
            List.of(
                "family 0: arg x in E₁, lower sign",
                "-pi/4..pi/4, 3*pi/4..5*pi/4",
                arcs(additions.get(1).sectors())))) {
      publish(reporter, row.get(0), row.get(1), row.get(2), null);
      assertThat(row.get(2)).isEqualTo(row.get(1));
    }
  }

  @Test
  void eulersAdditionIsSmallLeftOfZero() {
    Addition addition = found("x^2 y' + y = x", false, 3, 1).families().get(0).additions().get(0);
    assertThat(arcs(addition.sectors())).isEqualTo("pi/2..3*pi/2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y''' = x y ¦ 2
          y'''' = x y + y^2 ¦ 2
          y''' + 6y'' + 11y' + 6y = 1/x ¦ 3
          """)
  void higherOrdersGoDeeper(String problem, int depth) {
    assertThat(found(problem, true, 2, 2).families().get(0).depth()).isEqualTo(depth);
  }

  @Test
  void theLogisticEquationGivesAGeometricSeriesInPsi() {
    Addition addition = found("y' = y - y^2", true, 2, 6).families().get(0).additions().get(0);
    assertThat(addition.powers().stream().map(power -> sum(power).toString()))
        .containsExactly("-1", "1", "-1", "1", "-1");
  }

  @Test
  void aPoleOfPainleveOneHasAFreeConstantAtTheFourthPower() {
    assertThat(found("y'' = 6y^2 - 6x", false, 4, 1).families())
        .anyMatch(
            family ->
                family.critical().equals(Map.of(Rational.of(4), Optional.of(Symbol.of("C1")))));
  }

  private static List<Summation> sums(String problem, boolean atInfinity, String point) {
    return WRONSKI
        .transseriesSums(
            WRONSKI.read(problem).problem(),
            new Transseries.Request(atInfinity, 4, 1),
            Formulas.read(point))
        .orElseThrow();
  }

  private static void assertAgrees(Summation sum, double exact) {
    for (Summation.Value value :
        List.of(sum.truncated().orElseThrow(), sum.borel().orElseThrow())) {
      assertThat(value.value().distance(new Approximate(exact, 0)))
          .isLessThanOrEqualTo(value.errorEstimate());
    }
    assertThat(sum.borel().orElseThrow().errorEstimate()).isLessThan(1e-11 * exact);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10})
  void eulersSeriesSumsToTheExponentialIntegral(int n) {
    Apfloat z = new Apfloat(n, 25);
    assertAgrees(
        sums("x^2 y' + y = x", false, "1/" + n).get(0),
        -ApfloatMath.exp(z).multiply(ApfloatMath.expIntegralEi(z.negate())).doubleValue());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5})
  void airysSeriesSumsToAiWhileItsPartnerIsOnAStokesLine(int x) {
    List<Summation> sums = sums("y'' = x y", true, String.valueOf(x));
    assertAgrees(
        sums.get(1), 2 * Math.sqrt(Math.PI) * ApfloatMath.airyAi(new Apfloat(x, 25)).doubleValue());
    assertThat(sums.get(0).borel()).isEmpty();
    assertThat(sums.get(0).note()).contains("Stokes line");
  }

  @Test
  void besselsFormalBasisIsHankels() {
    FormalBasis basis =
        WRONSKI.formalBasis(
            WRONSKI.read("x^2 y'' + x y' + x^2 y = 0").problem(), Centre.infinity(X), 3);
    assertThat(basis.members()).hasSize(2);
    assertEqual(
        basis.members().get(0).expression(X, false).canonical(),
        Formulas.read("exp(i*x)*x^(-1/2)*(1 - i/(8x) - 9/(128x^2))"));
  }
}
