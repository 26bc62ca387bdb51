package dev.wronski.solve.nimage;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Formulas;
import dev.wronski.fixtures.Work;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.DeadEndException;
import dev.wronski.verify.identity.SpotCheck;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("Exact sums of terms, and their residuals")
class TermsTest {
  private static final WorkingVariable PLAIN =
      new WorkingVariable(X, ZERO, 1, Optional.empty(), false);

  private static TermSum terms(String function) {
    return PLAIN.read(List.of(read(function)), new Budget(1_000_000)).get(0);
  }

  private static void assertIs(Expr computed, Expr expected) {
    Rational x = Rational.of(3, 7);
    assertThat(
            Formulas.agree(
                Formulas.value(computed, x).orElseThrow(),
                Formulas.value(expected, x).orElseThrow()))
        .as(Notation.TEXT.print(computed))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sin(x + 1) + 3cos(1 - 2x) + sin(2 - 3x)",
        "x^2 exp(2x + 1) sin(3x) + x exp(-x) cos(x)",
        "sin(x) sin(2x) + cos(x) sin(3x) + sin(x) cos(4x) + cos(x) cos(2x) + sin(x) cos(x)",
        "(a + sqrt(2) sinh(x))^2",
        "log(3x^2)^2/x + sqrt(2x) log(x) + x^(-1000)",
        "(x + 1)^60"
      })
  void readingDifferentiatingAndIntegratingKeepTheFunction(String text) {
    TermSum sum = terms(text);
    assertIs(PLAIN.written(sum), read(text));
    assertIs(PLAIN.written(sum.derivative()), read(text).derivative(X));
    assertThat(PLAIN.integral(sum).derivative()).isEqualTo(sum);
    TermSum fromOne = PLAIN.from(ONE).integral(sum);
    assertThat(Formulas.value(PLAIN.written(fromOne), ONE).orElseThrow().containsZero()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"(x + 1)^61", "x^(-1001)", "sqrt(-x)", "log(log(x))", "sqrt(exp(x) + 1)"})
  void otherFunctionsAreOutsideTheClass(String text) {
    assertThatThrownBy(() -> terms(text)).isInstanceOf(DeadEndException.class);
  }

  @Test
  void aProductIsChargedByItsPairsOfTermsTheirLengthAndTheirUnits() {
    assertThat(Work.of(budget -> terms("x + 1").times(terms("x^2 + x + 1"), budget))).isEqualTo(7);
    assertThat(Work.of(budget -> terms("a x").times(terms("x"), budget))).isEqualTo(31);
    assertThat(Work.of(budget -> terms("x/2^3000").times(terms("(x + 1)/2^1500"), budget)))
        .isEqualTo(2 * 3 + 1);
  }

  @Test
  void aRatioIsMeasuredThroughCancellationAndNeverMistakenForZero() {
    Sampler sampler = new Sampler(PLAIN);
    TermSum one = TermSum.UNITY;
    assertThat(sampler.ratio(terms("exp(x) - 1 - x"), terms("-x^2"), Rational.of(10).raise(-60)))
        .isCloseTo(0.5, within(1e-12));
    assertThat(sampler.ratio(terms("x^900"), one, Rational.of(1, 10)))
        .isEqualTo(ImageResult.SMALLEST_RESIDUAL);
    assertThat(sampler.ratio(terms("x"), one, ZERO)).isZero();
    assertThat(sampler.ratio(TermSum.NOTHING, TermSum.NOTHING, ONE)).isZero();
    assertThat(sampler.ratio(one, terms("x"), ZERO)).isNaN();
    assertThat(sampler.ratio(terms("log(x)"), one, MINUS_ONE)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "x^3, 6x - x^3 - 1, true",
    "x^3, 6x - x^3 - 1 + 1/10^40, false",
    "x^3 + 10^200 (sin(x)^2 + cos(x)^2 - 1), 6x - x^3 - 1, true",
    "x^3 + 10^100 (sin(x)^2 + cos(x)^2 - 1), 6x - x^3, false",
    "x^3 + 10^900 (sin(x)^2 + cos(x)^2 - 1), 6x - x^3 - 1, false"
  })
  void aResidualIsConfirmedOnlyIfItIsRightAndKnownWellEnough(
      String function, String residual, boolean confirmed) {
    LinearEquation monic = new LinearEquation(List.of(MINUS_ONE, ZERO, ONE), ONE);
    assertThat(
            new SpotCheck(PLAIN.x(), Rational.of(1, 3))
                .leaves(monic, read(function), read(residual)))
        .isEqualTo(confirmed);
  }

  private static ImageResult.Found found(String problem, ImageRequest request) {
    return (ImageResult.Found) NImage.of(ProblemReader.read(problem).problem(), request);
  }

  /** For y' = ay the terms are -(ax)^(s + 1)/(s + 1)!, at their largest at x = 1. */
  @ParameterizedTest
  @CsvSource({"0, 1/2, true", "0, 1, true", "0, 3/2, false", "2, 2, true", "2, 3, false"})
  void theSumsHaveSettledIfTheNextTwoTermsAreHalfTheLastTwo(int last, String a, boolean settled) {
    assertThat(found("y' = (" + a + ") y", ImageRequest.of(last)).settled()).isEqualTo(settled);
  }

  @Test
  void theUsualIntervalLiesBesideTheBaseWithParametersAsOne() {
    assertThat(found("y' = sqrt(x - pi) y", ImageRequest.of(0)).places())
        .hasSize(41)
        .startsWith(Rational.of(3_141_593, 1_000_000), Rational.of(3_166_593, 1_000_000))
        .endsWith(Rational.of(4_141_593, 1_000_000));
    assertThat(found("y' = y/(x + 3a)", ImageRequest.of(0)).places()).startsWith(Rational.of(-2));
    assertThat(found("y' = y/x + 1/sqrt(x)", ImageRequest.of(0)).places()).startsWith(ONE);
    assertThat(found("y'' = y'/x + y/x^2 + x", ImageRequest.of(0)).places()).startsWith(ONE);
  }

  @Test
  void theEndsOfEachRangeOfARequestAreAllowed() {
    for (double tolerance : new double[] {1e-100, 1}) {
      OptionalDouble given = OptionalDouble.of(tolerance);
      assertThat(new ImageRequest(60, Optional.empty(), false, false, given, List.of()).tolerance())
          .isEqualTo(given);
    }
  }
}
