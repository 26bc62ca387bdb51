package dev.wronski.picture.phase;

import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.picture.flow.LimitCycles;
import dev.wronski.picture.flow.LimitCycles.Cycle;
import dev.wronski.picture.flow.Orbit;
import dev.wronski.picture.flow.PlaneFlow;
import dev.wronski.picture.flow.Rates;
import dev.wronski.picture.flow.ZeroCurves;
import dev.wronski.plot.Canvas;
import dev.wronski.plot.Diagram;
import dev.wronski.plot.DirectionField.Window;
import dev.wronski.plot.Emblem;
import dev.wronski.plot.Ink;
import dev.wronski.plot.Layer;
import dev.wronski.plot.Plot.Point;
import dev.wronski.problem.Interval;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.solve.equilibria.result.Equilibria;
import dev.wronski.solve.equilibria.result.EquilibriumSet;
import dev.wronski.verify.equilibria.EquilibriumKind;
import dev.wronski.verify.equilibria.Stability;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The phase portrait of a plane autonomous system, as a textbook draws it. */
public final class PhasePortrait {
  private static final int MOST_CYCLE_CENTRES = 4;

  private final Equilibria found;
  private final AutonomousSystem system;
  private final Optional<Point> start;
  private final Rates rates;
  private final PortraitWindow window;
  private final List<Cycle> cycles;
  private final Canvas canvas;

  /** The equilibria in the frame and near it, since a separatrix may come from outside. */
  private final List<RestPoint> points;

  /**
   * Chooses the window.
   *
   * @param range what the first coordinates are limited to
   * @param start the state from which one solution is to be stressed
   */
  public PhasePortrait(Equilibria found, List<Interval> range, Optional<Point> start) {
    this.found = found;
    this.system = found.system();
    this.start = start;
    this.rates = new Rates(system.rates(), system.state());
    this.window = new PortraitWindow(found, rates, range);
    this.cycles =
        window.isLinear() ? List.of() : LimitCycles.around(possibleCentres(), rates, window.size());
    this.canvas = showing(start.map(this::worthShowing).orElse(List.of()));
    this.points = near(canvas);
  }

  private Canvas showing(List<Point> places) {
    return window.showing(
        cycles.stream().flatMap(cycle -> cycle.places().stream()).toList(), places);
  }

  private List<Point> possibleCentres() {
    return RestPoint.of(found).stream()
        .filter(
            point ->
                !point.is(EquilibriumKind.SADDLE)
                    && point.behaviour().stability() != Stability.NEUTRAL)
        .map(RestPoint::place)
        .limit(MOST_CYCLE_CENTRES)
        .toList();
  }

  /** The whole of a solution that stays near; of one that flies off, its start. */
  private List<Point> worthShowing(Point place) {
    Canvas trial = showing(List.of(place));
    Orbit orbit =
        new PlaneFlow(rates, trial, stops(near(trial), trial), 4.0 * trial.width())
            .follow(trial.pixel(place), 1);
    if (orbit.ending() != Orbit.Ending.LEFT
        && orbit.pixels().stream().allMatch(pixel -> trial.depth(pixel) > -3.0 * trial.width())) {
      return trial.places(orbit.pixels());
    }
    return window.isLinear()
        ? List.of(place, trial.place(new Point(-trial.width() / 4.0, trial.height() / 2.0)))
        : List.of(place);
  }

  private List<RestPoint> near(Canvas view) {
    Window part = view.window();
    return RestPoint.of(found).stream()
        .flatMap(point -> point.copies(found, 0, part.x(-0.4), part.x(1.4)))
        .flatMap(point -> point.copies(found, 1, part.y(-0.4), part.y(1.4)))
        .toList();
  }

  /** A trajectory that passes close by a saddle goes on. */
  private static List<Point> stops(List<RestPoint> points, Canvas view) {
    return points.stream()
        .filter(point -> !point.is(EquilibriumKind.SADDLE))
        .map(point -> view.pixel(point.place()))
        .toList();
  }

  /** Trajectories with arrows, nullclines, equilibria, separatrices and limit cycles. */
  public Diagram whole(String title) {
    PlaneFlow flow = new PlaneFlow(rates, canvas, stops(points, canvas));
    List<RestPoint> shown =
        points.stream()
            .filter(point -> canvas.shows(point.place()) && window.admits(point.place(), canvas))
            .toList();
    List<Point> foci = shown.stream().map(point -> canvas.pixel(point.place())).toList();
    Strands strands = new Strands(canvas);
    foci.forEach(strands::mark);
    List<List<Point>> restCurves = restCurves();
    restCurves.stream().flatMap(List::stream).map(canvas::pixel).forEach(strands::mark);
    start.ifPresent(
        place -> strands.add(Ink.SOLUTION, flow.follow(canvas.pixel(place), 1).pixels()));
    for (Cycle cycle : cycles) {
      strands.add(
          cycle.attracts() ? Ink.ATTRACTING_CYCLE : Ink.REPELLING_CYCLE,
          cycle.places().stream().map(canvas::pixel).toList());
    }
    Predicate<Point> admits = place -> window.admits(place, canvas);
    Separatrices separatrices = new Separatrices(flow, strands, admits);
    if (window.isLinear()) {
      foci.forEach(separatrices::addEigenlines);
    } else {
      separatrices.addFromSaddles(points);
    }
    Streamlines lines = new Streamlines(flow, strands, admits);
    if (window.isQuadrant()) {
      lines.alongAxes();
    }
    shown.stream()
        .filter(point -> point.behaviour().stability() == Stability.NEUTRAL)
        .forEach(centre -> lines.surround(canvas.pixel(centre.place())));
    lines.fill(foci);

    List<Layer> layers = new ArrayList<>(strands.layers(labels()));
    layers.add(nullcline(0, Ink.FIRST_NULLCLINE));
    layers.add(nullcline(1, Ink.SECOND_NULLCLINE));
    layers.add(new Layer(Ink.REST, "equilibria", restCurves));
    List<Diagram.Spot> spots = new ArrayList<>();
    start.ifPresent(place -> spots.add(new Diagram.Spot(place, Emblem.SQUARE, "start")));
    shown.forEach(point -> spots.add(point.spot(point.place())));
    return diagram(title, description(shown), canvas, layers, spots);
  }

  /** Only the arrows of the field, for a student to sketch on, and a curve if it has points. */
  public Diagram field(String title, List<Point> curve) {
    Canvas view = curve.isEmpty() ? canvas : showing(curve);
    Strands strands = new Strands(view);
    strands.add(Ink.SOLUTION, curve.stream().map(view::pixel).toList());
    List<Layer> layers = new ArrayList<>(strands.layers(Map.of(Ink.SOLUTION, "your curve")));
    layers.add(FieldArrows.of(view, 25, new PlaneFlow(rates, view, List.of())::direction));
    return diagram(title, "Direction field. " + extent(view), view, layers, List.of());
  }

  private Diagram diagram(
      String title, String description, Canvas view, List<Layer> layers, List<Diagram.Spot> spots) {
    return new Diagram(
        title,
        description,
        view,
        Captions.ruler(system, 0),
        Captions.ruler(system, 1),
        layers,
        spots,
        List.of(),
        true);
  }

  private Map<Ink, String> labels() {
    return Map.of(
        Ink.TRAJECTORY, "",
        Ink.SEPARATRIX, window.isLinear() ? "eigenline" : "separatrix",
        Ink.ATTRACTING_CYCLE, "stable limit cycle",
        Ink.REPELLING_CYCLE, "unstable limit cycle",
        Ink.SOLUTION, "this solution");
  }

  private Layer nullcline(int index, Ink ink) {
    Symbol coordinate = system.state().get(index);
    return new Layer(
        ink,
        "nullcline " + Captions.name(coordinate.withPrimes(coordinate.primes() + 1)) + " = 0",
        ZeroCurves.of(system.rates().get(index), system.state(), canvas));
  }

  private List<List<Point>> restCurves() {
    return found.sets().stream()
        .filter(set -> set.equations().size() == 1)
        .flatMap(
            set ->
                ZeroCurves.of(
                    set.equations().get(0).difference().canonical(), system.state(), canvas)
                    .stream())
        .toList();
  }

  private String extent(Canvas view) {
    return Captions.window(system.state().get(0), system.state().get(1), view.window());
  }

  private String description(List<RestPoint> shown) {
    List<String> sentences =
        new ArrayList<>(List.of("Phase portrait.", extent(canvas), Captions.equilibria(shown)));
    for (EquilibriumSet set : found.sets()) {
      sentences.add(
          set.equations().stream()
              .map(Notation.TEXT::print)
              .collect(Collectors.joining(" and ", "Every point with ", " is an equilibrium.")));
    }
    for (Cycle cycle : cycles) {
      sentences.add(
          (cycle.attracts() ? "A stable" : "An unstable")
              + " limit cycle passes through "
              + Captions.place(cycle.places().get(0))
              + ".");
    }
    start.ifPresent(
        place -> sentences.add("The solution from " + Captions.place(place) + " is stressed."));
    return String.join(" ", sentences);
  }
}
