package dev.wronski.verify.sampling;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.Y;
import static dev.wronski.verify.Given.exact;
import static dev.wronski.verify.Given.family;
import static dev.wronski.verify.Given.number;
import static dev.wronski.verify.Given.point;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.Series;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("The curves of an answer")
class FamilyTest {
  private static final Symbol C = Symbol.of("C");

  private static void assertSame(Expr found, String expected) {
    assertThat(NormalForm.provesZero(found.minus(exact(expected)))).as("%s", found).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          e^x y = x + C ¦ (x + C) e^(-x)
          y - sin x = 0 ¦ sin x
          x^2 = y ¦ x^2
          y = x y + C ¦ C/(1 - x)
          2(x(y + 1) - 3)/5 = C ¦ (5C/2 + 3)/x - 1
          """)
  void aRelationThatIsLinearInYIsSolvedForIt(String answer, String formula) {
    Family family = family("y' = 0", answer);
    assertThat(family).isInstanceOf(ExplicitFamily.class);
    assertSame(family.exact(Y), formula);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"y^2 = x", "y(y + 1) = x", "x/y = C", "y + sin y = x", "y - y = x", "y + y y = x"})
  void anyOtherRelationStaysImplicit(String answer) {
    assertThat(family("y' = 0", answer)).isInstanceOf(ImplicitFamily.class);
  }

  @Test
  void aCircleIsDifferentiatedImplicitly() {
    Family circle = family("y' = 0", "x^2 + y^2 = C");
    assertSame(circle.exact(Y.withPrimes(1)), "-x/y");
    assertSame(circle.exact(Y.withPrimes(2)), "-(x^2 + y^2)/y^3");
    assertSame(circle.sensitivity(Y, C), "1/(2y)");
    assertThat(circle.provesZero(exact("x^2 y + y^3 - C y"))).isTrue();
    assertThat(circle.provesZero(exact("x^2 + y^2"))).isFalse();
    assertThat(family("y' = 0", "x^2 + y^2 = 1").provesZero(exact("2x^2 + 2y^2 - 2"))).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x^2 + y^2 = 25 ¦ x = 3, y = 4 ¦ 4, -3/4, -25/128
          x^2 + y^2 = 25 ¦ x = 3, y = -3 ¦ -4, 3/4, 25/128
          y^2 = x ¦ x = 2, y = 1 ¦ sqrt(2), sqrt(2)/4, -sqrt(2)/32
          y^2 = 10^40 x ¦ x = 2, y = 10^20 ¦ 10^20 sqrt(2), 10^20 sqrt(2)/4, -10^20 sqrt(2)/32
          e^y = x ¦ x = 3, y = 1 ¦ ln 3, 1/3, -1/18
          """)
  void newtonsMethodEnclosesTheTaylorSeriesOfTheNearestBranch(
      String answer, String start, String coefficients) {
    Family family = family("y' = 0", answer);
    Series series = family.series(family.setting.at(point(start), 1, 160, Reach.NOWHERE), Y, 3);
    assertThat(series.coefficient(3).isExactZero()).as("only the terms asked for").isTrue();
    String[] expected = coefficients.split(", ", -1);
    for (int k = 0; k < 3; k++) {
      assertThat(series.coefficient(k).re().overlaps(number(expected[k]).re())).isTrue();
      assertThat(series.coefficient(k).accurateBits()).isGreaterThan(140);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"y^2 + x = 0", "y^4 + x^2 = 2x y^2"})
  void whereThereIsNoSimpleRootNothingIsEnclosed(String answer) {
    Family family = family("y' = 0", answer);
    Evaluation at = family.setting.at(point("x = 2, y = 3/2"), 1, 160, Reach.NOWHERE);
    assertThatThrownBy(() -> family.series(at, Y, 1)).isInstanceOf(IndeterminateException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          1/(y - 1) = x ¦ 1.5
          1/(y - 10^9) = 10^-9 x ¦ 1.5e9
          y + sqrt(y + 1) = x + 3 ¦ 3
          y^3 + y + 2 sign(y + 1) = x + 2 ¦ 1
          (y^3 + y + 2 sign(y + 1))/10^5 = (x + 2)/10^5 ¦ 1
          """)
  void aPoleAJumpOrTheEdgeOfTheDomainIsNoPointOfTheCurve(String answer, double height) {
    assertThat(family("y' = 0", answer).pointsAt(point(""), 2, -1))
        .singleElement()
        .satisfies(
            point ->
                assertThat(point.get(Y).doubleValue()).isCloseTo(height, within(1e-9 * height)));
  }

  @Test
  void thePointsOfAnImplicitAnswerLieOnItsCurvesAboveAndBelowTheAxis() {
    Family family = family("y' = 0", "y^3 + y = x + C");
    List<Point> points =
        IntStream.range(0, 8).boxed().flatMap(round -> Sampling.everywhere(family, round)).toList();
    assertThat(points)
        .allSatisfy(
            point ->
                assertThat(Signs.roughly(family.typed().substitute(point.values())))
                    .isCloseTo(0, within(1e-9)))
        .anyMatch(point -> point.get(Y).signum() > 0)
        .anyMatch(point -> point.get(Y).signum() < 0);
  }

  @Test
  void mostPointsAreFoundByMovingTheConstantSoThatAnyHeightIsReached() {
    Family family = family("y' = 0", "y^3 + y = x + C");
    int moved = 0;
    int kept = 0;
    for (int seed = 0; seed < 20; seed++) {
      List<Point> points = family.points(point("C = 1000"), new SplittableRandom(seed)).toList();
      for (int i = 0; i < points.size(); i++) {
        if (points.get(i).get(C).equals(Rational.of(1000))) {
          kept++;
        } else {
          moved++;
          // Two places above the axis, then two below, so that each quadrant has one.
          assertThat(points.get(i).get(Y).doubleValue() * (i == 2 || i == 3 ? -1 : 1))
              .isBetween(0.2, 2.5);
        }
      }
    }
    assertThat(kept).isBetween(10, moved / 2);
  }

  @Test
  void aLongDerivativeIsTidiedAndAShortOneLeftAsItIs() {
    String one = "(sin(x)^2 + cos(x)^2)";
    String zero =
        IntStream.range(1, 30)
            .mapToObj(k -> "x^%d %s - x^%d".formatted(k, one, k))
            .collect(Collectors.joining(" + "));
    assertThat(family("y' = 0", zero).exact(Y.withPrimes(1))).isEqualTo(ZERO);
    assertThat(family("y' = 0", zero).exact(Y)).isEqualTo(exact(zero));
    assertThat(family("y' = 0", "x " + one).exact(Y.withPrimes(1))).isNotEqualTo(ONE);
  }

  @Test
  void whereTheHeightsHaveManyGapsEachIsVisitedInSomeRound() {
    Family family = family("y' = 0", "|y - 10| + |y - 20| + |y - 30| + |y - 40| + 5y = x + C");
    assertThat(
            IntStream.range(0, 3)
                .boxed()
                .flatMap(round -> Sampling.everywhere(family, round))
                .map(point -> (int) (point.get(Y).doubleValue() / 10)))
        .contains(0, 1, 2, 3, 4);
  }
}
