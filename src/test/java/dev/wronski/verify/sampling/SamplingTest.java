package dev.wronski.verify.sampling;

import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.Y;
import static dev.wronski.verify.Given.branch;
import static dev.wronski.verify.Given.exact;
import static dev.wronski.verify.Given.family;
import static dev.wronski.verify.Given.setting;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("Where an answer is tested")
class SamplingTest {
  private static final Symbol A = Symbol.of("a");
  private static final Symbol C = Symbol.of("C");

  private static double at(Point point, Symbol symbol) {
    return point.get(symbol).doubleValue();
  }

  private static List<Double> drawn(Symbol symbol, IntStream rounds) {
    Setting setting = setting("y' = a");
    return rounds.mapToObj(round -> at(setting.draw(List.of(C), round), symbol)).toList();
  }

  @Test
  void theFirstRoundsTryPositiveNegativeAndLargeNegativeConstants() {
    List<Double> constants = drawn(C, IntStream.range(0, 4));
    assertThat(constants.get(0)).isBetween(0.3, 2.5);
    assertThat(constants.get(1)).isBetween(-2.5, -0.3);
    assertThat(Math.abs(constants.get(2))).isBetween(0.3, 2.5);
    assertThat(constants.get(3)).isBetween(-17.5, -2.1);
  }

  @Test
  void parametersArePositiveInThreeRoundsOfFour() {
    assertThat(drawn(A, IntStream.range(0, 32).filter(round -> round % 4 != 3)))
        .allMatch(value -> value > 0);
    assertThat(drawn(A, IntStream.of(3)).get(0)).isBetween(-2.5, -0.3);
    assertThat(drawn(A, IntStream.range(1, 16).map(k -> 4 * k + 3)))
        .anyMatch(value -> value > 0)
        .anyMatch(value -> value < 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 12})
  void everyFourthRoundReachesOnePowerOfTenFurtherEachWay(int round) {
    List<Symbol> constants = IntStream.range(0, 100).mapToObj(k -> Symbol.of("C" + k)).toList();
    List<Double> values =
        setting("y' = 0").draw(constants, round).values().values().stream()
            .map(Rational::doubleValue)
            .toList();
    double reach = Math.pow(10, round / 4.0);
    assertThat(values).anyMatch(value -> value > 0).anyMatch(value -> value < 0);
    assertThat(values.stream().map(Math::abs))
        .allSatisfy(size -> assertThat(size).isBetween(0.3 / reach, 25 * reach))
        .anyMatch(size -> size < 2.5 / reach)
        .anyMatch(size -> size > 3 * reach);
  }

  @Test
  void conditionsAreTestedOnceUnlessThereAreLettersToVary() {
    assertThat(Sampling.forConditions(branch("y' = 0, y(0) = 1", "1"))).hasSize(1);
    assertThat(Sampling.forConditions(branch("y' = a, y(0) = a", "a")))
        .hasSize(12)
        .allMatch(point -> at(point, A) > 0);
    assertThat(Sampling.forConditions(branch("y' = 0, y(0) = a", "a")))
        .anyMatch(point -> at(point, A) < 0);
  }

  @Test
  void everyRoundHasPlacesOnBothSidesAndOnEveryScale() {
    Family family = family("y' = 0", "1");
    List<Double> smallest = new ArrayList<>();
    for (int round = 0; round < 32; round++) {
      List<Double> x = Sampling.everywhere(family, round).map(point -> at(point, X)).toList();
      assertThat(x).hasSize(6);
      assertThat(x.get(0)).isBetween(0.2, 0.9);
      assertThat(x.get(1)).isBetween(-2.5, -0.2);
      assertThat(x.get(2)).isBetween(1.1, 3.0);
      assertThat(Math.abs(x.get(3))).isBetween(1e-14, 0.1);
      assertThat(Math.abs(x.get(4))).isBetween(4.0, 20.0);
      assertThat(Math.abs(x.get(5))).isBetween(30.0, 1e5);
      assertThat(x.get(4) * x.get(5)).isNegative();
      smallest.add(x.get(3));
    }
    assertThat(smallest).anyMatch(x -> x < 0).anyMatch(x -> x > 0 && x < 1e-4);
  }

  @Test
  void theGapsOfTheAnswerOfTheEquationAndOfTheConstantsAreAllVisited() {
    List<Point> points =
        Sampling.everywhere(family("y' = ln(y - 10^9)", "x + ln(x - 10^7) + sqrt(C - 1000)"), 0)
            .toList();
    assertThat(points).anyMatch(point -> at(point, X) > 1e7).anyMatch(point -> at(point, C) > 1000);
    assertThat(Sampling.everywhere(family("y' = ln(y - 10^9)", "x"), 0))
        .anyMatch(point -> at(point, X) > 1e9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y(5) = 0 ¦ x ¦ 5 ¦ 1
          y(5) = 0 ¦ |x - 5| + |x - 5.01| ¦ 5 ¦ 0.01
          y(0) = 0 ¦ |x| + |x + 0.25| ¦ 0 ¦ 0.25
          y(1/1000) = 0 ¦ |x - 0.0010001| ¦ 0.001 ¦ 1e-7
          """)
  void aConditionIsApproachedFromBothSidesShortOfTheNextBreakpoint(
      String condition, String answer, double centre, double room) {
    Family family = family("y' = 0, " + condition, answer);
    double[] shares = {1e-6, -1e-6, 0.03, -0.03, 0.7, -0.7};
    for (int round = 0; round < 4; round++) {
      List<Point> points = Sampling.nearConditions(family, round).limit(6).toList();
      assertThat(points)
          .map(Point::anchoring)
          .containsExactly(true, true, false, false, false, false);
      for (int i = 0; i < shares.length; i++) {
        assertThat((at(points.get(i), X) - centre) / (room * shares[i])).isBetween(0.49, 1.01);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          10^9 ¦ x ¦ 1e-3
          10^15 ¦ x ¦ 0.5
          0 ¦ |x - 10^-10| ¦ 1e-14
          """)
  void noPointIsTooCloseToTheConditionToBeToldFromIt(String centre, String answer, double least) {
    Family family = family("y' = 0, y(" + centre + ") = 0", answer);
    Point first = Sampling.nearConditions(family, 0).findFirst().orElseThrow();
    Rational distance = first.get(X).subtract(Point.exact(Signs.roughly(exact(centre))));
    assertThat(distance.doubleValue()).isBetween(0.49 * least, 1.01 * least);
  }

  @Test
  void threePointsLieBetweenBoundaryPoints() {
    Family family = family("y'' = 0, y(100) = 0, y(120) = 0", "0");
    assertThat(Sampling.nearConditions(family, 0).skip(3).map(point -> at(point, X)))
        .hasSize(3)
        .allMatch(x -> x > 100 && x < 120)
        .anyMatch(x -> x > 101);
  }

  @Test
  void anImplicitAnswerIsTestedOnTheBranchThroughTheCondition() {
    assertThat(Sampling.nearConditions(family("y y' = -x, y(0) = -5", "x^2 + y^2 = 25"), 0))
        .hasSize(6)
        .allSatisfy(point -> assertThat(at(point, Y)).isBetween(-5.0, -4.9));
  }

  @Test
  void aConditionThatIsNotRealHasNoPointsNearIt() {
    assertThat(Sampling.nearConditions(family("y' = 0, y(0) = i", "i"), 0)).isEmpty();
  }
}
