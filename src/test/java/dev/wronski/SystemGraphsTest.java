package dev.wronski;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.ProblemReader;
import dev.wronski.plot.Figure;
import dev.wronski.plot.Ink;
import dev.wronski.plot.Plot;
import dev.wronski.plot.Plot.Point;
import dev.wronski.plot.StackedFigure;
import dev.wronski.plot.SteppedPlot;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

@DisplayName("The plot of a system shows its solution for as long as there is something to see")
class SystemGraphsTest {
  private static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(1));

  private static SystemGraphs graphs(String problem) {
    return new SystemGraphs(WRONSKI, ProblemReader.readSystem(problem), Optional.empty());
  }

  private static Figure solved(String problem) {
    return graphs(problem).solution(WRONSKI.solve(problem));
  }

  @Test
  void aPlaneSolutionIsDrawnAgainstTimeAndInItsPortrait() {
    StackedFigure figure = (StackedFigure) solved("x' = y, y' = -x, x(0) = 2, y(0) = 0");
    assertThat(figure.above().curves().get(1).points())
        .allMatch(at -> Math.abs(at.y() + 2 * Math.sin(at.x())) < 1e-9);
    assertThat(figure.below().lines(Ink.SOLUTION).get(0))
        .allMatch(at -> Math.abs(Math.hypot(at.x(), at.y()) - 2) < 1e-5);
    assertThat(figure.inset()).isEqualTo(solved("x' = y, y' = -x, x(0) = 2, y(0) = 0").inset());
  }

  @Test
  void theIntervalFollowsThePaceOfTheSystem() {
    assertThat(end("x' = -x/100, y' = x/100 - y/50, z' = y/50, x(0) = 50, y(0) = 0, z(0) = 0"))
        .isBetween(300.0, 1500.0);
    assertThat(end("x' = 500y, y' = -500x, z' = 0, x(0) = 1, y(0) = 0, z(0) = 0"))
        .isBetween(0.02, 0.12);
  }

  private static double end(String problem) {
    List<Point> points = ((Plot) solved(problem)).curves().get(0).points();
    return points.get(points.size() - 1).x();
  }

  @Test
  void aComputedSolutionEndsWhereItBlowsUp() {
    Plot plot = (Plot) graphs("x' = x^2, y' = x, x(0) = 1, y(0) = 0").values(Rational.of(2));
    assertThat(plot.curves().get(0).points())
        .allSatisfy(
            at -> {
              if (at.x() < 0.99) {
                assertThat(at.y()).isCloseTo(1 / (1 - at.x()), within(1e-3));
              } else if (at.x() > 1.001) {
                assertThat(at.y()).isNaN();
              }
            });
  }

  @Test
  void theStepsOfAMethodLieBesideTheSolution() {
    List<Point> euler = List.of(new Point(0, 1), new Point(0.5, 1.5), new Point(1, 2.25));
    SteppedPlot figure =
        (SteppedPlot)
            graphs("y' = y, y(0) = 1").steps("Euler's method", Map.of(Symbol.of("y"), euler));
    assertThat(figure.plot().curves().get(0).points())
        .allMatch(at -> Math.abs(at.y() - Math.exp(at.x())) < 1e-7);
    assertThat(figure.svg()).contains("y by Euler's method");
  }

  @Test
  void aBareFieldMarksNoEquilibrium() {
    assertThat(graphs("x' = y, y' = x - x^3").field().svg())
        .contains("Direction field")
        .doesNotContain("saddle", "nullcline");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> graphs("x' = y, y' = t").field())
        .withMessageContaining("plane autonomous");
  }
}
