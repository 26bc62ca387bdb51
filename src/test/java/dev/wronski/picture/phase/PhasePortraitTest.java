package dev.wronski.picture.phase;

import static dev.wronski.picture.phase.Portraits.last;
import static dev.wronski.picture.phase.Portraits.points;
import static dev.wronski.picture.phase.Portraits.variation;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.wronski.algebra.Function;
import dev.wronski.algebra.Symbol;
import dev.wronski.fixtures.Examples;
import dev.wronski.notation.ProblemReader;
import dev.wronski.picture.flow.LimitCycles;
import dev.wronski.picture.flow.Orbit;
import dev.wronski.picture.flow.PlaneFlow;
import dev.wronski.picture.flow.Rates;
import dev.wronski.picture.flow.ZeroCurves;
import dev.wronski.plot.Canvas;
import dev.wronski.plot.Diagram;
import dev.wronski.plot.DirectionField.Window;
import dev.wronski.plot.Emblem;
import dev.wronski.plot.Ink;
import dev.wronski.plot.Plot.Point;
import dev.wronski.problem.FirstOrderForm;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;

@DisplayName("A phase portrait shows true trajectories, in a window that suits the system")
class PhasePortraitTest {
  @Test
  void thePendulumKeepsItsEnergyAndItsSeparatricesJoinTheSaddles(TestReporter reporter) {
    Diagram portrait = Portraits.of("x'' + sin x = 0");
    Examples.plot(
        reporter,
        "portrait-pendulum",
        "The pendulum. Along each curve the energy varies by less than 0.0001. On the separatrices"
            + " it is that of the saddles, at which they end.",
        portrait);
    DoubleBinaryOperator energy = (x, v) -> v * v / 2 - Math.cos(x);
    assertThat(portrait.lines(Ink.TRAJECTORY))
        .hasSizeGreaterThan(15)
        .allMatch(line -> variation(line, energy) < 1e-4);
    assertThat(points(portrait, Ink.SEPARATRIX))
        .allMatch(at -> Math.abs(energy.applyAsDouble(at.x(), at.y()) - 1) < 1e-4);
    assertThat(portrait.lines(Ink.SEPARATRIX))
        .filteredOn(line -> line.stream().allMatch(portrait.canvas()::shows))
        .hasSize(6)
        .allMatch(line -> Math.cos(line.get(0).x()) < -0.999 && Math.cos(last(line).x()) < -0.999);
    assertThat(portrait.svg())
        .contains(">−3π<", ">2π<", "(3.142, 0): saddle", "(0, 0): centre")
        .hasSizeLessThan(50_000);
  }

  @Test
  void predatorsAndPreyGoRoundInTheFirstQuadrant(TestReporter reporter) {
    Diagram portrait = Portraits.of("x' = (0.4 - 0.01y) x, y' = (0.003x - 0.3) y");
    Examples.plot(
        reporter,
        "portrait-lotka-volterra",
        "Lotka and Volterra's model. Each orbit keeps its first integral to within 0.0001, those"
            + " inside the frame close, and no cycle is called a limit cycle.",
        portrait);
    List<List<Point>> orbits =
        portrait.lines(Ink.TRAJECTORY).stream().filter(line -> line.size() > 1).toList();
    assertThat(orbits)
        .allMatch(
            line ->
                variation(
                        line,
                        (x, y) -> 0.3 * Math.log(x) - 0.003 * x + 0.4 * Math.log(y) - 0.01 * y)
                    < 1e-4);
    assertThat(orbits)
        .filteredOn(line -> line.stream().allMatch(portrait.canvas()::shows))
        .hasSizeGreaterThan(5)
        .allMatch(line -> line.get(0).equals(last(line)));
    assertThat(portrait.svg()).doesNotContain("limit cycle");
    assertThat(portrait.canvas().window()).isEqualTo(new Window(-9, 300, -0.03 * 120, 120));
  }

  @Test
  void theSaddleOfCompetingSpeciesIsJoinedToEachNode(TestReporter reporter) {
    Diagram portrait = Portraits.of("x' = x(3 - x - 2y), y' = y(2 - x - y)");
    Examples.plot(
        reporter,
        "portrait-competition",
        "Competing species. Two separatrices lead from the saddle to the stable nodes, and one"
            + " comes from the origin. Each nullcline lies where its rate is zero.",
        portrait);
    List<List<Point>> separatrices = portrait.lines(Ink.SEPARATRIX);
    assertThat(separatrices).hasSize(4);
    assertThat(separatrices.stream().map(line -> Captions.place(last(line))))
        .contains("(3, 0)", "(0, 2)");
    assertThat(separatrices.stream().map(line -> Captions.place(line.get(0)))).contains("(0, 0)");
    assertThat(points(portrait, Ink.FIRST_NULLCLINE))
        .isNotEmpty()
        .allMatch(at -> Math.abs(at.x() * (3 - at.x() - 2 * at.y())) < 1e-3);
    assertThat(points(portrait, Ink.SECOND_NULLCLINE))
        .isNotEmpty()
        .allMatch(at -> Math.abs(at.y() * (2 - at.x() - at.y())) < 1e-3);
    assertThat(portrait.spots())
        .extracting(Diagram.Spot::emblem)
        .containsExactly(Emblem.OPEN, Emblem.FILLED, Emblem.CROSSED, Emblem.FILLED);
  }

  /** The amplitude, 2.00862, is from mpmath's Taylor integrator. */
  @Test
  void vanDerPolsOscillatorHasOneLimitCycle(TestReporter reporter) {
    Diagram portrait = Portraits.of("x'' - (1 - x^2) x' + x = 0");
    Examples.plot(
        reporter,
        "portrait-van-der-pol",
        "Van der Pol's oscillator. One cycle is found, it attracts, and its amplitude is 2.009.",
        portrait);
    assertThat(portrait.lines(Ink.ATTRACTING_CYCLE)).hasSize(1);
    assertThat(portrait.lines(Ink.REPELLING_CYCLE)).isEmpty();
    assertThat(variation(points(portrait, Ink.ATTRACTING_CYCLE), (x, v) -> x) / 2)
        .isCloseTo(2.00862, within(1e-3));
  }

  @Test
  void nestedCyclesAreToldApart() {
    Rates rates =
        rates(
            "x' = -y + x(1 - x^2 - y^2)(4 - x^2 - y^2)/9, y' = x + y(1 - x^2 - y^2)(4 - x^2 -"
                + " y^2)/9");
    List<LimitCycles.Cycle> cycles =
        LimitCycles.around(List.of(new Point(0, 0)), rates, new Point(0.2, 0.2));
    assertThat(cycles).extracting(LimitCycles.Cycle::attracts).containsExactly(true, false);
    assertThat(cycles.get(0).places())
        .allMatch(at -> Math.abs(Math.hypot(at.x(), at.y()) - 1) < 1e-3);
    assertThat(cycles.get(1).places())
        .allMatch(at -> Math.abs(Math.hypot(at.x(), at.y()) - 2) < 1e-3);
  }

  private static Rates rates(String system) {
    FirstOrderForm form =
        FirstOrderForm.of(ProblemReader.readSystem(system).problem()).orElseThrow();
    return new Rates(form.rates(), form.state());
  }

  @Test
  void aLineOfEquilibriaIsDrawnAndNeverCrossed() {
    Diagram portrait = Portraits.of("x' = 2y - x, y' = x - 2y");
    assertThat(points(portrait, Ink.REST))
        .isNotEmpty()
        .allMatch(at -> Math.abs(at.x() - 2 * at.y()) < 1e-3);
    assertThat(portrait.lines(Ink.TRAJECTORY))
        .isNotEmpty()
        .allMatch(
            line ->
                (line.get(0).x() - 2 * line.get(0).y()) * (last(line).x() - 2 * last(line).y())
                    > -1e-3);
  }

  @Test
  void aPoleIsNoNullclineAndEndsATrajectory() {
    Canvas canvas = new Canvas(new Window(-2, 2, -2, 2), Canvas.Shape.SQUARE);
    Orbit orbit =
        new PlaneFlow(rates("x' = -1/x, y' = 1"), canvas, List.of())
            .follow(canvas.pixel(new Point(1, 0)), 1);
    assertThat(orbit.ending()).isEqualTo(Orbit.Ending.STUCK);
    assertThat(canvas.place(last(orbit.pixels())).y()).isCloseTo(0.5, within(1e-3));
    Symbol x = Symbol.of("x");
    List<List<Point>> zeros = ZeroCurves.of(Function.TAN.of(x), List.of(x, Symbol.of("y")), canvas);
    assertThat(zeros).hasSize(1);
    assertThat(zeros.get(0)).allMatch(at -> Math.abs(at.x()) < 1e-3);
  }

  @Test
  void theWorkOnAStiffTrajectoryIsBounded() {
    Rates rates = rates("x' = 10^9 (y - x), y' = -y");
    Canvas canvas = new Canvas(new Window(-2, 2, -2, 2), Canvas.Shape.SQUARE);
    Orbit orbit = new PlaneFlow(rates, canvas, List.of()).follow(canvas.pixel(new Point(-1, 1)), 1);
    assertThat(canvas.place(last(orbit.pixels())).x()).isCloseTo(1, within(0.05));
    assertThat(rates.work()).isLessThan(200_000);
  }

  @Test
  void dryFrictionIsNotTakenForALinearSystem() {
    assertThat(Portraits.of("x'' + sign(x')/2 + x = 0").lines(Ink.SEPARATRIX)).isEmpty();
  }

  @Test
  void threeUnknownsAreSeenInThePlaneWhereTheyTurn() {
    Diagram projection = Portraits.of("x' = z, y' = -y, z' = -x, x(0) = 1, y(0) = 1, z(0) = 0");
    assertThat(projection.vertical().name()).isEqualTo("z");
    assertThat(variation(points(projection, Ink.TRAJECTORY), Math::hypot)).isLessThan(1e-5);
  }

  @Test
  void lettersWithoutValuesAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Portraits.of("x' = a y, y' = -b x"))
        .withMessage("put numbers for the parameters a, b");
  }
}
