package dev.wronski.verify;

import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.verify.Given.exact;
import static dev.wronski.verify.Given.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.TruncatedSeries;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Substituting a solver's series")
class SeriesVerifierTest {
  private static final Centre ORIGIN = Centre.at(X, ZERO);

  /** Series such as "1/2: 1, -1/3" joined by "&", with a row after ";" for each power of ln. */
  private static List<TruncatedSeries> series(Centre centre, String text) {
    return Stream.of(text.split(" & "))
        .map(one -> one.split(": ", -1))
        .map(
            one ->
                new TruncatedSeries(
                    centre,
                    exact(one[0]),
                    Stream.of(one[1].split("; "))
                        .map(row -> Stream.of(row.split(", ")).map(Given::exact).toList())
                        .toList()))
        .toList();
  }

  private static SeriesVerifier verifier(String equation, Centre centre) {
    return new SeriesVerifier(LinearEquation.of(problem(equation)).orElseThrow(), centre);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' + y = 0 ¦ 0: 1, 0, -1/2, 0, 1/24 & 1: 1, 0, -1/6 ¦ PROVED
          y'' + y = x ¦ 0: 1, 0, -1/2 & 1: 1, 0, -1/6 ¦ PROVED
          x^2 y'' = 2y ¦ -1: 1, 0 & 2: 1, 0 ¦ PROVED
          2x y'' + y' + y = 0 ¦ 0: 1, -1, 1/6 & 1/2: 1, -1/3, 1/30 ¦ PROVED
          x y'' + y' + x y = 0 ¦ 0: 1, 0, -1/4 & 0: 0, 0, 1/4; 1, 0, -1/4 ¦ PROVED
          x^2 y'' + x y' + (x^2 - 1) y = 0 ¦ 1: 1, 0, -1/8 & -1: 1, 0, 0; 0, 0, -1/2 ¦ PROVED
          # The last term is wrong.
          y'' + y = 0 ¦ 0: 1, 0, -1/2, 0, 1/25 & 1: 1, 0, -1/6 ¦ REFUTED
          y'' + y = 0 ¦ 0: 1, 0, -1/2 & 1: 1, 0, 1/6 ¦ REFUTED
          x^2 y'' = 2y ¦ -1: 1, 0 & 2: 1, 1 ¦ REFUTED
          x y'' + y' + x y = 0 ¦ 0: 1, 0, -1/4 & 0: 0, 0, 1/4; 1, 0, 1/4 ¦ REFUTED
          # Solutions, but no basis.
          y'' + y = 0 ¦ 0: 1, 0, -1/2 ¦ REFUTED
          y'' + y = 0 ¦ 0: 1, 0, -1/2 & 0: 2, 0, -1 ¦ REFUTED
          y'' + y = 0 ¦ 0: 0, 1, 0 & 1: 1, 0, -1/6 ¦ REFUTED
          """)
  void aBasisHasEveryTermRightAndMembersThatStartDifferently(
      String equation, String members, Evidence evidence) {
    assertThat(verifier(equation, ORIGIN).basis(series(ORIGIN, members))).isEqualTo(evidence);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          -2: 1, 0, -1/3 & 3: 1, 0, 6/7 ¦ PROVED
          -2: 1, 0, -1/3 & 3: 1, 0, 5/7 ¦ REFUTED
          """)
  void legendresEquationHasItsBasisAtInfinity(String members, Evidence evidence) {
    Centre infinity = Centre.infinity(X);
    assertThat(
            verifier("(1 - x^2) y'' - 2x y' + 6y = 0", infinity).basis(series(infinity, members)))
        .isEqualTo(evidence);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' - y = 1 ¦ 1: 1, 1/2, 1/6 ¦ PROVED
          y' - y = 1 ¦ 0: 1, 1, 1/2 ¦ REFUTED
          y' = 1 + sqrt(x) ¦ 1: 1, 0 & 3/2: 2/3, 0 ¦ PROVED
          y' = 1 + sqrt(x) ¦ 1: 1, 0 ¦ REFUTED
          """)
  void aParticularSeriesProducesAllOfTheForcing(String equation, String sum, Evidence evidence) {
    assertThat(verifier(equation, ORIGIN).solution(series(ORIGIN, sum))).isEqualTo(evidence);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          100 ¦ 1 ¦ 1 ¦ PROVED
          101 ¦ 1 ¦ 1 ¦ TESTED
          101 ¦ 1 ¦ 2 ¦ REFUTED
          # An error that one of the two primes divides.
          101 ¦ 1 ¦ 1 + 2147483629 ¦ REFUTED
          101 ¦ 1 ¦ 1 + 2147483587 ¦ REFUTED
          # Coefficients without a residue.
          101 ¦ pi ¦ pi ¦ PROVED
          101 ¦ 1/2147483629 ¦ 1/2147483629 ¦ PROVED
          """)
  void aLongGeometricSeriesIsTestedModuloTwoPrimes(
      int terms, String coefficient, String last, Evidence evidence) {
    List<Expr> row = new ArrayList<>(Collections.nCopies(terms - 1, exact(coefficient)));
    row.add(exact(last));
    assertThat(
            verifier("(1 - x) y' = y", ORIGIN)
                .basis(List.of(new TruncatedSeries(ORIGIN, ZERO, List.of(row)))))
        .isEqualTo(evidence);
  }

  @Test
  void anIrregularPointIsRefused() {
    assertThatThrownBy(() -> verifier("x^2 y' = y", ORIGIN)).isInstanceOf(NoSeriesException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y(0) = 2, y'(0) = 3 ¦ 0: 2, 3 ¦ PROVED
          y(0) = 2, y'(0) = 3 ¦ 0: 2, 4 ¦ REFUTED
          y(0) = 2, y'(0) = 0 ¦ 0: 2 ¦ REFUTED
          y(0) = 0, y'(0) = 3 ¦ 1: 3 ¦ PROVED
          y(0) + y'(0) = 5 ¦ 0: 2, 3, 7 ¦ PROVED
          y(0) = 2 ¦ 0: 2 & 1/2: 1 ¦ PROVED
          y(0) = 2 ¦ 0: 2 & -1/2: 1 ¦ REFUTED
          y(0) = 2, y'(0) = 0 ¦ 0: 2, 0 & 1/2: 1 ¦ REFUTED
          y(0) = 2 ¦ -1: 1, 2 ¦ REFUTED
          y(0) = 0 ¦ 0: 0; 1 ¦ REFUTED
          y(0) = 0 ¦ 1: 0; 1 ¦ PROVED
          # x^i has no limit, but is bounded.
          y(0) = 0 ¦ i: 1 ¦ REFUTED
          y(0) bounded ¦ i: 1 ¦ PROVED
          y(0) bounded ¦ 0: 5 ¦ PROVED
          y(0) bounded ¦ 0: 0; 1 ¦ REFUTED
          y(0) bounded ¦ -1/2: 1 ¦ REFUTED
          y(0) bounded ¦ 1/2: 1 ¦ PROVED
          """)
  void conditionsAreMetByTheLimitsAtTheCentre(String conditions, String sum, Evidence evidence) {
    assertThat(
            SeriesVerifier.conditions(
                problem("y'' = 0, " + conditions), ORIGIN, series(ORIGIN, sum)))
        .isEqualTo(evidence);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = 1 + y^2 ¦ 0: 0, 1, 0, 1/3 ¦ PROVED
          y' = 1 + y^2 ¦ 0: 0, 1, 0, 1/2 ¦ REFUTED
          y y'' = (y')^2 ¦ 0: 1, 1, 1/2, 1/6 ¦ PROVED
          # At a singular point a small residual says nothing about the last terms.
          y y' = x ¦ 0: 0, 1, 0 ¦ REFUTED
          y' = y/x ¦ 0: 0, 1, 0 ¦ REFUTED
          """)
  void aTaylorPolynomialIsProvedOnlyAtAnOrdinaryPoint(
      String equation, String polynomial, Evidence evidence) {
    assertThat(SeriesVerifier.taylor(problem(equation), series(ORIGIN, polynomial).get(0)))
        .isEqualTo(evidence);
  }
}
