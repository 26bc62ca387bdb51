package dev.wronski;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wronski.Graphs.Span;
import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Formulas;
import dev.wronski.picture.IntegralCurves;
import dev.wronski.plot.DirectionField.Window;
import dev.wronski.plot.Plot;
import dev.wronski.plot.Plot.Point;
import dev.wronski.problem.Problem;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("A plot shows only what the solution does")
class GraphsTest {
  private static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(2));

  private static Plot plot(String text, Span... span) {
    Problem problem = WRONSKI.read(text).problem();
    return WRONSKI.graphs(problem, Stream.of(span).findFirst()).solution(WRONSKI.solve(problem));
  }

  private static double[] drawn(Plot plot) {
    return plot.curves().get(0).points().stream()
        .filter(at -> Double.isFinite(at.y()))
        .mapToDouble(Point::x)
        .toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = 1 + y^2, y(0) = 0 ¦ -1.5708 ¦ 1.5708
          y' = 2 sqrt(y), y(0) = 1 ¦ -1 ¦ 5
          y' = y^2, y(0) = 7/9 ¦ -5 ¦ 1.2858
          (x - 1.01) y' + 2y = 0, y(0) = 1 ¦ -5 ¦ 1.01
          """)
  void aSolutionEndsWithItsIntervalOfExistence(String problem, double from, double to) {
    double[] places = drawn(plot(problem, new Span(-5, 5)));
    assertThat(places[0]).isBetween(from, from + 0.1);
    assertThat(places[places.length - 1]).isBetween(to - 0.1, to);
  }

  @Test
  void nothingIsDrawnBeyondAPoleThatIsOutOfSight() {
    assertThatThrownBy(() -> plot("y' = y^2, y(0) = 1", new Span(2, 3)))
        .hasMessageContaining("no real values");
  }

  @Test
  void theWindowEndsBeforeGrowthFlattensTheRest() {
    assertThat(Window.of(plot("y'' = 49y")).top()).isBetween(5.0, 60.0);
    assertThat(Window.of(plot("y' = -5y, y(0) = 3")).top()).isBetween(3.0, 3.5);
    assertThat(Window.of(plot("y'' = 49y", new Span(0, 1))).top()).isGreaterThan(Math.exp(7));
  }

  @Test
  void aDirectionFieldReachesItsEquilibria() {
    Problem logistic = WRONSKI.read("y' = y(1 - y/500), y(0) = 1").problem();
    assertThat(WRONSKI.graphs(logistic, Optional.empty()).directionField(Optional.empty()).inset())
        .contains(">0</text>", ">600</text>");
  }

  @Test
  void integralCurvesKeepAFirstIntegralAndEndWhereTheyTurnVertical() {
    List<Point> points =
        new IntegralCurves((x, y) -> -x / y, new Window(-4, 4, -3, 5), List.of(), List.of())
            .spread()
            .points();
    assertThat(points).hasSizeGreaterThan(300);
    Point start = points.get(0);
    for (Point at : points) {
      start = Double.isNaN(start.y()) || Double.isNaN(at.y()) ? at : start;
      if (!Double.isNaN(at.y())) {
        assertThat(Math.hypot(at.x(), at.y()))
            .isCloseTo(Math.hypot(start.x(), start.y()), within(1e-3));
        assertThat(at.y() * start.y()).isGreaterThan(-1e-2);
      }
    }
  }

  private static List<Point> jumps(Plot plot) {
    List<Point> points = plot.curves().get(0).points();
    return IntStream.range(0, points.size())
        .filter(k -> Plot.isJump(points, k))
        .mapToObj(
            k ->
                new Point(
                    points.get(k).x(),
                    Math.rint(1e6 * (points.get(k + 1).y() - points.get(k - 1).y())) / 1e6))
        .toList();
  }

  @Test
  void aJumpIsDrawnAtItsPlaceAndTheCurveGoesOn() {
    Problem problem = WRONSKI.read("y' + y = dirac(t - 1) + 2 dirac(t - 30), y(0) = 1").problem();
    Graphs graphs = WRONSKI.graphs(problem, Optional.empty());
    for (Plot plot :
        List.of(graphs.values(Rational.of(32)), graphs.solution(WRONSKI.solve(problem)))) {
      assertThat(jumps(plot)).containsExactly(new Point(1, 1), new Point(30, 2));
      assertThat(plot.svg()).contains("stroke-width=\"0.7\"");
    }
  }

  @Test
  void aCornerIsAPointOfTheCurveAndNoJump() {
    Plot plot = plot("y'' = dirac(x - 1/7), y(0) = 0, y(1) = 0");
    assertThat(jumps(plot)).isEmpty();
    assertThat(plot.curves().get(0).points().stream().mapToDouble(Point::y).min().orElseThrow())
        .isBetween(-6.0 / 49 - 1e-9, -6.0 / 49 + 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          integrate(cos(s), s, 0, x) ¦ 0.8414710
          sum(sin(n x)/n^3, n, 1, infinity) ¦ 0.9428692
          sum(heaviside(x - n + 1/2), n, 0, infinity) ¦ 2
          """)
  void integralsAndSumsAreDrawn(String formula, double atOne) {
    Plot plot =
        WRONSKI
            .graphs(WRONSKI.read("y' = x").problem(), Optional.of(new Span(1, 2)))
            .formulas(List.of(Formulas.read(formula)));
    assertThat(plot.curves().get(0).points().get(0).y()).isBetween(atOne - 1e-5, atOne + 1e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          Q' = 10 - Q/60, Q(0) = 0, t > 0                 ¦ 250   ¦ 400
          dq/dt = 2500 (0.00001 - q), q(0) = 0            ¦ 0.0015 ¦ 0.003
          x'' + x/100 = 0, x(0) = 1, x'(0) = 0            ¦ 180   ¦ 320
          dP/dt = P (1 - P/5000)/20, P(0) = 5             ¦ 200   ¦ 320
          dh/dt = -sqrt(h)/100, h(0) = 4                  ¦ 390   ¦ 450
          di/dt + 50 i = sin(377 t), i(0) = 0             ¦ 0.09  ¦ 0.15
          """)
  void aPlotSpansTheTimeScaleOfItsSolution(String problem, double least, double most) {
    double[] places = drawn(plot(problem));
    assertThat(places[0]).isCloseTo(0, within(least / 100));
    assertThat(places[places.length - 1]).isBetween(least, most);
  }

  @Test
  void aBriefTransientGetsACloseUp() {
    Plot plot = plot("x'' + 201x' + 200x = 0, x(0) = 0, x'(0) = 199");
    assertThat(Window.of(plot).right()).isBetween(4.0, 7.0);
    assertThat(plot.closeUp().get(0).points()).last().extracting(Point::x).isEqualTo(0.05);
  }

  @Test
  void aLegendIsTypeset() {
    assertThat(
            plot("y' = -2y, y(0) = 3")
                .inset()
                .replaceAll(" (?:dy|font-size)=\"[^\"]*\"", "")
                .replace("<tspan font-style=\"italic\">", "<i>")
                .replace("<tspan>", "<small>")
                .replace("</tspan>", ""))
        .contains("<i>y = 3<i>e<small>−2<i>x</text>");
  }
}
