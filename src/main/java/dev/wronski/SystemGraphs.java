package dev.wronski;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.api.Internal;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadSystem;
import dev.wronski.picture.Components;
import dev.wronski.picture.Extent;
import dev.wronski.picture.Viewport;
import dev.wronski.picture.phase.BifurcationDiagram;
import dev.wronski.picture.phase.ChosenTrajectory;
import dev.wronski.picture.phase.PhasePictures;
import dev.wronski.plot.Canvas;
import dev.wronski.plot.Diagram;
import dev.wronski.plot.DirectionField;
import dev.wronski.plot.Figure;
import dev.wronski.plot.Plot;
import dev.wronski.plot.Plot.Curve;
import dev.wronski.plot.StackedFigure;
import dev.wronski.plot.SteppedPlot;
import dev.wronski.problem.Equation;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Outcome;
import dev.wronski.solve.equilibria.EquilibriumSolver;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.solve.equilibria.result.Bifurcations;
import dev.wronski.solve.equilibria.result.Equilibria;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Pictures of a problem in any number of unknowns. Each method throws an {@link
 * IllegalArgumentException} that says why if there is nothing to draw.
 *
 * @hidden
 */
@Internal
@SuppressWarnings("InvalidBlockTag") // The Javadoc tool of JDK 17 fails unless the class is hidden.
public final class SystemGraphs {
  private final Wronski wronski;
  private final ReadSystem read;
  private final GeneralProblem problem;
  private final Optional<Graphs.Span> span;

  /** The span is the interval of the variable; for equilibria, that of the first coordinate. */
  public SystemGraphs(Wronski wronski, GeneralProblem problem, Optional<Graphs.Span> span) {
    this(wronski, new ReadSystem(problem, false, Set.of(), List.of()), span);
  }

  /** The same, with decimals in the titles where they were typed. */
  public SystemGraphs(Wronski wronski, ReadSystem read, Optional<Graphs.Span> span) {
    this.read = read;
    this.wronski = wronski;
    this.problem = read.problem();
    this.span = span;
  }

  /**
   * The unknowns against the variable, above the trajectory in the phase portrait if there is one.
   * A solution without formulas is computed from its conditions; without those too, the portrait
   * stands alone. One unknown is drawn as {@link Graphs#solution} does.
   */
  public Figure solution(Outcome outcome) {
    if (scalar().isPresent()) {
      return scalar().get().solution(outcome);
    }
    Components components = components();
    Optional<Components.Member> member =
        components.member(
            outcome instanceof Outcome.Solved solved ? solved.solutions() : List.of());
    Optional<double[]> start =
        drawn(() -> components.start().or(() -> member.map(components::start)));
    Optional<Diagram> portrait = plane(pictures -> pictures.whole(start));
    if (start.isEmpty() && portrait.isPresent()) {
      return portrait.get();
    }
    Plot plot =
        drawn(
            () ->
                member
                    .map(one -> plot(one.remark(), components.of(one)))
                    .orElseGet(() -> plot("", components.computed())));
    return portrait.<Figure>map(below -> new StackedFigure(plot, below)).orElse(plot);
  }

  /**
   * A proposed solution against the variable, above its curve over the direction field if there is
   * one. Nothing is solved.
   */
  public Figure formulas(List<Equation> solution) {
    Components components = components();
    Components.Member member =
        components
            .member(solution)
            .orElseThrow(() -> new IllegalArgumentException("it has no formula for some unknown"));
    Plot plot = drawn(() -> plot(member.remark(), components.of(member)));
    return plane(
            pictures -> pictures.field(components.path(member, DirectionField.Window.of(plot))))
        .<Figure>map(below -> new StackedFigure(plot, below))
        .orElse(plot);
  }

  /** The computed solution, from the conditions as far as a point. */
  public Figure values(Expr point) {
    return scalar()
        .<Figure>map(graphs -> graphs.values(point))
        .orElseGet(() -> drawn(() -> plot("", components().computed(view().reaching(point)))));
  }

  /** The partial sum of each unknown's series, beside the solution if the conditions pick one. */
  public Figure partialSums(Map<Symbol, Expr> sums, Expr centre) {
    return drawn(() -> plot("", components().partialSums(sums, centre)));
  }

  /** The points that a one-step method gives for each unknown, beside the solution. */
  public Figure steps(String method, Map<Symbol, List<Plot.Point>> points) {
    return drawn(
        () -> {
          List<Curve> polygons =
              problem.symbols().stream()
                  .filter(points::containsKey)
                  .map(
                      unknown ->
                          new Curve(
                              unknown.name() + " by " + method,
                              requireNonNull(points.get(unknown)),
                              true))
                  .toList();
          DoubleSummaryStatistics reach =
              polygons.stream()
                  .flatMap(polygon -> polygon.points().stream())
                  .mapToDouble(Plot.Point::x)
                  .summaryStatistics();
          Extent extent =
              view().asked().orElseGet(() -> new Extent(reach.getMin(), reach.getMax()));
          return new SteppedPlot(plot("", components().computed(extent)), polygons);
        });
  }

  /** The phase line, the bifurcation diagram or the phase portrait, with equilibria found here. */
  public Diagram equilibria() {
    return drawn(() -> EquilibriumSolver.bifurcations(problem, range()))
        .map(found -> bifurcations(found, range()))
        .orElseGet(() -> equilibria(found(range()), Optional.empty(), range()));
  }

  /** The picture of equilibria that have been found, in a range for the first coordinates. */
  public Diagram equilibria(
      Equilibria found, Optional<Bifurcations> bifurcations, List<Interval> range) {
    return bifurcations.isPresent()
        ? bifurcations(bifurcations.get(), range)
        : drawn(
            () ->
                new PhasePictures(title(), autonomous(), found, range)
                    .whole(new Components(view()).start()));
  }

  /** The equilibria against the only parameter, in a range for the first coordinates. */
  public Diagram bifurcations(Bifurcations found, List<Interval> range) {
    FirstOrderForm form = autonomous();
    return drawn(
        () ->
            new BifurcationDiagram(new AutonomousSystem(form.state(), form.rates()), found)
                .diagram(title(), range));
  }

  private FirstOrderForm autonomous() {
    return FirstOrderForm.of(problem)
        .filter(FirstOrderForm::isAutonomous)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the rates must be formulas that do not hold " + problem.variable().name()));
  }

  /**
   * The direction field alone, of one equation of the first order or of a plane autonomous system.
   */
  public Figure field() {
    if (problem.order() == 1 && scalar().isPresent()) {
      return scalar().get().directionField(Optional.empty());
    } else if (!isPlane()) {
      throw new IllegalArgumentException(
          "a direction field needs an equation of the first order or a plane autonomous system,"
              + " with numbers for its parameters");
    }
    return drawn(
        () -> new PhasePictures(title(), autonomous(), found(range()), range()).field(List.of()));
  }

  /** The trajectory through a place of a picture that has been drawn. */
  public ChosenTrajectory trajectory(Canvas canvas, Plot.Point place) {
    return drawn(() -> ChosenTrajectory.of(problem, canvas, place));
  }

  /** Whether the problem has a phase portrait as it stands. */
  public boolean isPlane() {
    return problem.order() == 2
        && problem.parameters().isEmpty()
        && FirstOrderForm.of(problem).filter(FirstOrderForm::isAutonomous).isPresent();
  }

  /** A picture of the phase plane that adds to a plot, and is left out if it cannot be drawn. */
  private Optional<Diagram> plane(Function<PhasePictures, Diagram> drawing) {
    try {
      return isPlane()
          ? Optional.of(
              drawn(
                  () ->
                      drawing.apply(
                          new PhasePictures(title(), autonomous(), found(List.of()), List.of()))))
          : Optional.empty();
    } catch (IllegalArgumentException nothingToDraw) {
      return Optional.empty();
    }
  }

  private Equilibria found(List<Interval> range) {
    return drawn(() -> EquilibriumSolver.of(problem, range))
        .found()
        .orElseThrow(() -> new IllegalArgumentException("the equilibria were not found"));
  }

  private List<Interval> range() {
    return span.stream().map(ends -> new Extent(ends.from(), ends.to()).interval()).toList();
  }

  private Optional<Graphs> scalar() {
    return problem.scalar().map(one -> wronski.graphs(one, span));
  }

  private Viewport view() {
    return new Viewport(problem, span.map(ends -> new Extent(ends.from(), ends.to())));
  }

  private Components components() {
    if (!problem.parameters().isEmpty()) {
      throw new IllegalArgumentException(
          problem.parameters().stream()
              .map(Symbol::name)
              .collect(Collectors.joining(", ", "put numbers for the parameters ", "")));
    }
    return new Components(view());
  }

  private Plot plot(String remark, List<Curve> curves) {
    String unknowns =
        problem.symbols().stream().map(Symbol::name).collect(Collectors.joining(", "));
    Plot plot = new Plot(title(), problem.variable().name(), unknowns + remark, curves, false);
    if (plot.isEmpty()) {
      throw new IllegalArgumentException("there are no real values on this interval");
    }
    return plot;
  }

  private String title() {
    return read.readAs(Notation.TEXT);
  }

  private <T> T drawn(Callable<T> drawing) {
    try {
      return wronski.within(
          drawing,
          why -> {
            throw new IllegalArgumentException(why);
          });
    } catch (UndefinedException undefined) {
      throw new IllegalArgumentException("a formula is undefined", undefined);
    }
  }
}
