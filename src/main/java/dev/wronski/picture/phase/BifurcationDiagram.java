package dev.wronski.picture.phase;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.picture.Extent;
import dev.wronski.picture.Trace;
import dev.wronski.picture.flow.PlaneVectors;
import dev.wronski.picture.flow.Rates;
import dev.wronski.plot.Canvas;
import dev.wronski.plot.Diagram;
import dev.wronski.plot.DirectionField.Window;
import dev.wronski.plot.Emblem;
import dev.wronski.plot.Ink;
import dev.wronski.plot.Layer;
import dev.wronski.plot.Plot.Point;
import dev.wronski.problem.Interval;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.solve.equilibria.result.Bifurcations;
import dev.wronski.solve.equilibria.result.Equilibrium;
import dev.wronski.solve.equilibria.result.LinearPart;
import dev.wronski.verify.equilibria.EquilibriumKind;
import dev.wronski.verify.equilibria.Stability;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The equilibria against a parameter: solid where they are stable and dashed where they are not.
 * Between two critical values nothing changes, so each branch has the stability that was proved at
 * one value, and is continued from there.
 */
public final class BifurcationDiagram {
  private static final String INCOMPLETE = "Continued from samples: branches may be missing.";

  private final AutonomousSystem system;
  private final Bifurcations found;
  private final Rates rates;
  private final Extent values;
  private final List<EquilibriumBranch> branches;
  private final List<CycleEnvelope> envelopes;

  /** The coordinate that is shown. */
  private final int shown;

  public BifurcationDiagram(AutonomousSystem system, Bifurcations found) {
    this.system = system;
    this.found = found;
    this.rates =
        new Rates(
            system.rates(),
            Stream.concat(system.state().stream(), Stream.of(found.parameter())).toList());
    this.values = values();
    this.branches =
        found.ranges().stream()
            .flatMap(range -> EquilibriumBranch.across(range, values, rates))
            .toList();
    this.shown =
        IntStream.range(0, system.size())
            .boxed()
            .max(Comparator.comparingLong(this::distinctValues).thenComparingInt(index -> -index))
            .orElseThrow();
    this.envelopes =
        found.values().stream()
            .filter(critical -> critical.change() == Bifurcations.Change.HOPF && system.size() == 2)
            .flatMap(
                hopf -> CycleEnvelope.bornAt(Trace.number(hopf.value()), branches, system, shown))
            .toList();
  }

  /** The critical values with room on both sides, within what the assumptions allow. */
  private Extent values() {
    if (found.ranges().isEmpty()) {
      throw new IllegalArgumentException(
          "put a number for the parameter " + found.parameter().name());
    }
    OptionalDouble least = end(found.ranges().get(0).interval().from());
    OptionalDouble most = end(found.ranges().get(found.ranges().size() - 1).interval().to());
    DoubleSummaryStatistics marked =
        Stream.of(
                found.values().stream().mapToDouble(value -> Trace.number(value.value())),
                least.stream(),
                most.stream())
            .flatMapToDouble(stream -> stream)
            .summaryStatistics();
    double low = marked.getCount() == 0 ? 0 : marked.getMin();
    double high = marked.getCount() == 0 ? 0 : marked.getMax();
    double margin = high > low ? 0.6 * (high - low) : low == 0 ? 2 : Math.abs(low);
    return new Extent(least.orElse(low - margin), most.orElse(high + margin));
  }

  private static OptionalDouble end(Optional<Expr> end) {
    return end.stream().mapToDouble(Trace::number).findFirst();
  }

  /** How well a coordinate tells the equilibria apart. */
  private long distinctValues(int index) {
    return found.ranges().stream()
        .mapToLong(
            range ->
                RestPoint.of(range.equilibria()).stream()
                    .map(point -> point.at().get(index))
                    .distinct()
                    .count())
        .sum();
  }

  private List<List<Point>> curves() {
    return Stream.concat(
            branches.stream().map(branch -> branch.curve(shown)),
            envelopes.stream().flatMap(envelope -> envelope.layer().lines().stream()))
        .toList();
  }

  /** Room for the branches, but not for the last of one that runs off to infinity. */
  private Extent heights() {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    for (List<Point> curve : curves()) {
      double[] sorted =
          curve.stream()
              .filter(at -> at.x() >= values.from() && at.x() <= values.to())
              .mapToDouble(Point::y)
              .sorted()
              .toArray();
      if (sorted.length > 0) {
        double low = sorted[sorted.length / 5];
        double high = sorted[sorted.length - 1 - sorted.length / 5];
        all.accept(Math.max(sorted[0], low - (high - low)));
        all.accept(Math.min(sorted[sorted.length - 1], high + (high - low)));
      }
    }
    double low = all.getCount() == 0 ? 0 : all.getMin();
    double high = all.getCount() == 0 ? 0 : all.getMax();
    double margin =
        high - low > 1e-6 * Math.abs(high) + 1e-8
            ? 0.14 * (high - low)
            : Math.max(1, Math.abs(high));
    return new Extent(low - margin, high + margin);
  }

  /** The range, if it has an interval for it, limits the coordinate that is shown. */
  public Diagram diagram(String title, List<Interval> range) {
    Extent heights = PortraitWindow.asked(range, shown).orElseGet(this::heights);
    Canvas canvas =
        new Canvas(
            new Window(values.from(), values.to(), heights.from(), heights.to()),
            Canvas.Shape.WIDE);
    List<Layer> layers = new ArrayList<>();
    for (Stability stability : Stability.values()) {
      layers.add(
          new Layer(
              ink(stability),
              stability.word(),
              branches.stream()
                  .filter(branch -> branch.stability() == stability)
                  .map(branch -> branch.curve(shown))
                  .toList()));
    }
    if (system.size() == 1) {
      layers.add(arrows(canvas));
    }
    envelopes.forEach(envelope -> layers.add(envelope.layer()));
    List<Diagram.Spot> spots = new ArrayList<>();
    List<Diagram.Note> notes = new ArrayList<>(system.size() > 1 ? kinds(canvas) : List.of());
    if (!found.isComplete()) {
      notes.add(0, new Diagram.Note(canvas.place(new Point(0, 12)), INCOMPLETE, false));
    }
    for (Bifurcations.CriticalValue critical : found.values()) {
      double value = Trace.number(critical.value());
      layers.add(
          new Layer(
              Ink.GUIDE,
              "",
              List.of(List.of(new Point(value, heights.from()), new Point(value, heights.to())))));
      notes.add(
          new Diagram.Note(
              new Point(value, heights.to()),
              Captions.equation(found.parameter(), critical.value())
                  + (found.values().size() == 2 ? ", " + name(critical) : ""),
              true));
      critical.equilibria().stream()
          .flatMap(there -> there.points().stream())
          .filter(BifurcationDiagram::isCritical)
          .map(point -> new Point(value, RestPoint.of(point).at().get(shown)))
          .filter(canvas::shows)
          .forEach(place -> spots.add(new Diagram.Spot(place, Emblem.SQUARE, name(critical))));
    }
    return new Diagram(
        title,
        description(canvas),
        canvas,
        new Diagram.Ruler(Captions.name(found.parameter()), false),
        Captions.ruler(system, shown),
        layers,
        spots,
        notes,
        false);
  }

  /** The kind of each branch that is level and long enough to carry its name. */
  private List<Diagram.Note> kinds(Canvas canvas) {
    List<Diagram.Note> notes = new ArrayList<>();
    for (EquilibriumBranch branch : branches) {
      List<Point> pixels =
          branch.curve(shown).stream().filter(canvas::shows).map(canvas::pixel).toList();
      if (!pixels.isEmpty()) {
        Point first = pixels.get(0);
        Point last = pixels.get(pixels.size() - 1);
        double spare = last.x() - first.x() - 7.5 * branch.sample().name().length();
        if (spare > 10 && Math.abs(last.y() - first.y()) < 8) {
          notes.add(
              new Diagram.Note(
                  canvas.place(new Point(first.x() + spare / 2 - 5, first.y() + 13)),
                  branch.sample().name(),
                  false));
        }
      }
    }
    return notes;
  }

  static Ink ink(Stability stability) {
    return switch (stability) {
      case STABLE -> Ink.STABLE;
      case UNSTABLE -> Ink.UNSTABLE;
      case SEMISTABLE, NEUTRAL -> Ink.SEMISTABLE;
      case UNDECIDED -> Ink.REST;
    };
  }

  /** Whether an eigenvalue is zero, repeated or imaginary, as one is where the picture changes. */
  private static boolean isCritical(Equilibrium point) {
    List<Expr> eigenvalues =
        point.linearPart().map(LinearPart::eigenvalues).orElse(List.of(Rational.ZERO));
    return point
            .kind()
            .filter(kind -> kind == EquilibriumKind.CENTRE || kind == EquilibriumKind.DEGENERATE)
            .isPresent()
        || point.stability() == Stability.SEMISTABLE
        || eigenvalues.contains(Rational.ZERO)
        || Set.copyOf(eigenvalues).size() < eigenvalues.size();
  }

  private static String name(Bifurcations.CriticalValue critical) {
    return critical.change() == Bifurcations.Change.OTHER
        ? "critical point"
        : critical.change().word();
  }

  /** Which way x moves, away from the branches. */
  private Layer arrows(Canvas canvas) {
    Strands strands = new Strands(canvas);
    curves().stream().flatMap(List::stream).map(canvas::pixel).forEach(strands::mark);
    return FieldArrows.of(
        canvas,
        50,
        pixel -> {
          Point place = canvas.place(pixel);
          return PlaneVectors.unit(
              0, strands.clearance(pixel, 18) < 18 ? 0 : rates.at(place.y(), place.x())[0]);
        });
  }

  private String description(Canvas canvas) {
    List<String> sentences =
        new ArrayList<>(
            List.of(
                "Bifurcation diagram.",
                Captions.window(found.parameter(), system.state().get(shown), canvas.window())));
    for (Bifurcations.CriticalValue critical : found.values()) {
      sentences.add(
          "At "
              + Captions.equation(found.parameter(), critical.value())
              + ": "
              + name(critical)
              + ".");
    }
    for (Bifurcations.ParameterRange range : found.ranges()) {
      List<RestPoint> points = RestPoint.of(range.equilibria());
      sentences.add(
          "For %s: %s."
              .formatted(
                  Captions.equation(found.parameter(), range.sample()),
                  points.isEmpty()
                      ? "no equilibrium"
                      : points.stream().map(RestPoint::name).collect(Collectors.joining(", "))));
    }
    return String.join(" ", sentences) + (found.isComplete() ? "" : " " + INCOMPLETE);
  }
}
