package dev.wronski.picture.phase;

import static dev.wronski.picture.phase.Portraits.points;
import static dev.wronski.picture.phase.Portraits.variation;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.fixtures.Examples;
import dev.wronski.plot.Diagram;
import dev.wronski.plot.Emblem;
import dev.wronski.plot.Ink;
import dev.wronski.plot.Plot;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;

@DisplayName("Phase lines and bifurcation diagrams show where solutions go")
class PhaseLineDiagramTest {
  @Test
  void theSolutionsBesideAPhaseLineSolveTheEquation(TestReporter reporter) {
    Diagram line = Portraits.of("x' = x(1 - x)");
    Examples.plot(
        reporter,
        "phase-line",
        "The logistic equation. Along each curve $(1/x - 1) e^t$ is constant, and the arrows point"
            + " down, up and down.",
        line);
    assertThat(line.lines(Ink.TRAJECTORY))
        .hasSize(15)
        .allMatch(curve -> variation(curve, (t, x) -> t + Math.log(Math.abs(1 / x - 1))) < 0.02);
    assertThat(line.layers().stream().flatMap(layer -> layer.arrows().stream()))
        .extracting(arrow -> arrow.towards().y() > arrow.at().y())
        .containsExactly(false, true, false);
  }

  @Test
  void aSemistablePointIsFilledOnTheSideFromWhichItAttracts() {
    assertThat(Portraits.of("x' = x^2").spots())
        .extracting(Diagram.Spot::emblem)
        .containsExactly(Emblem.LOWER_HALF);
    assertThat(Portraits.of("x' = -x^2").spots())
        .extracting(Diagram.Spot::emblem)
        .containsExactly(Emblem.UPPER_HALF);
  }

  @Test
  void theSolutionOfAnInitialValueIsStressed() {
    Diagram line = Portraits.of("T' = (20 - T)/100, T(5) = 90");
    assertThat(line.canvas().shows(new Plot.Point(5, 90))).isTrue();
    assertThat(points(line, Ink.SOLUTION))
        .hasSizeGreaterThan(100)
        .allMatch(at -> Math.abs(at.y() - 20 - 70 * Math.exp((5 - at.x()) / 100)) < 1e-3);
  }

  @Test
  void periodicEquilibriaHaveExactLabels() {
    assertThat(Portraits.of("x' = sin x").notes())
        .extracting(Diagram.Note::words)
        .containsExactly("x = −2π", "x = −π", "x = 0", "x = π", "x = 2π");
  }

  @Test
  void harvestingEndsInAFold(TestReporter reporter) {
    Diagram diagram = Portraits.of("x' = x(8 - x)/10 - h");
    Examples.plot(
        reporter,
        "bifurcation-harvest",
        "Logistic growth with harvesting. Both branches lie on $h = x(8 - x)/10$, the upper one is"
            + " stable, and they meet at $h = 8/5$.",
        diagram);
    assertThat(points(diagram, Ink.STABLE))
        .isNotEmpty()
        .allMatch(at -> Math.abs(at.y() - 4 - Math.sqrt(Math.abs(16 - 10 * at.x()))) < 2e-3);
    assertThat(points(diagram, Ink.UNSTABLE))
        .isNotEmpty()
        .allMatch(at -> Math.abs(at.y() - 4 + Math.sqrt(Math.abs(16 - 10 * at.x()))) < 2e-3);
    assertThat(diagram.spots())
        .containsExactly(new Diagram.Spot(new Plot.Point(1.6, 4), Emblem.SQUARE, "saddle-node"));
    assertThat(diagram.svg()).contains(">h = 8/5<");
  }

  @Test
  void theCycleOfAHopfBifurcationGrowsAsASquareRoot() {
    Diagram diagram = Portraits.of("x' = m x - y - x(x^2 + y^2), y' = x + m y - y(x^2 + y^2)");
    assertThat(points(diagram, Ink.ATTRACTING_CYCLE))
        .allMatch(at -> Math.abs(at.y() * at.y() - at.x()) < 5e-3)
        .anyMatch(at -> at.x() == diagram.canvas().window().right());
  }
}
