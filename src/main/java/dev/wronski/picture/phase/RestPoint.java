package dev.wronski.picture.phase;

import dev.wronski.algebra.Expr;
import dev.wronski.picture.Trace;
import dev.wronski.plot.Diagram;
import dev.wronski.plot.Emblem;
import dev.wronski.plot.Plot.Point;
import dev.wronski.solve.equilibria.result.Behaviour;
import dev.wronski.solve.equilibria.result.Equilibria;
import dev.wronski.solve.equilibria.result.Equilibrium;
import dev.wronski.verify.equilibria.EquilibriumKind;
import dev.wronski.verify.equilibria.Stability;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** An equilibrium in floating point, with what is proved of it. */
record RestPoint(List<Double> at, Behaviour behaviour) {
  private static final int MOST_COPIES = 20;

  /** The isolated equilibria. Those of a periodic system stand for their families. */
  static List<RestPoint> of(Equilibria found) {
    return found.points().stream()
        .map(RestPoint::of)
        .filter(point -> point.at.stream().allMatch(Double::isFinite))
        .toList();
  }

  static RestPoint of(Equilibrium point) {
    return new RestPoint(point.at().stream().map(Trace::number).toList(), point.behaviour());
  }

  /** The period of a coordinate, if the equilibria repeat in it. */
  static OptionalDouble period(Equilibria found, int coordinate) {
    Expr period = found.periods().get(found.system().state().get(coordinate));
    return period == null ? OptionalDouble.empty() : OptionalDouble.of(Trace.number(period));
  }

  /** The members of its family that have a coordinate between two bounds. */
  Stream<RestPoint> copies(Equilibria found, int coordinate, double low, double high) {
    double own = at.get(coordinate);
    return period(found, coordinate).stream()
        .mapToObj(
            period ->
                DoubleStream.iterate(
                        own + period * Math.ceil((low - own) / period), place -> place + period)
                    .limit(MOST_COPIES))
        .findFirst()
        .orElseGet(() -> DoubleStream.of(own))
        .filter(place -> place >= low && place <= high)
        .mapToObj(
            place -> {
              List<Double> moved = new ArrayList<>(at);
              moved.set(coordinate, place);
              return new RestPoint(moved, behaviour);
            });
  }

  /** Its first two coordinates. */
  Point place() {
    return new Point(at.get(0), at.get(1));
  }

  boolean is(EquilibriumKind kind) {
    return behaviour.kind().equals(Optional.of(kind));
  }

  /** Its sign, at a place of a picture: filled if it attracts, and open if it repels. */
  Diagram.Spot spot(Point place) {
    Emblem emblem =
        switch (behaviour.stability()) {
          case STABLE -> Emblem.FILLED;
          case UNSTABLE -> is(EquilibriumKind.SADDLE) ? Emblem.CROSSED : Emblem.OPEN;
          case SEMISTABLE -> Emblem.LOWER_HALF;
          case NEUTRAL -> Emblem.RINGED;
          case UNDECIDED -> Emblem.DIAMOND;
        };
    return new Diagram.Spot(place, emblem, name());
  }

  /** Such as "saddle" or "stable spiral". */
  String name() {
    Stability stability = behaviour.stability();
    if (stability == Stability.UNDECIDED) {
      return "stability undecided";
    } else if (is(EquilibriumKind.SADDLE)) {
      return "saddle";
    } else if (stability == Stability.NEUTRAL && is(EquilibriumKind.CENTRE)) {
      return "centre";
    }
    boolean hasShape = is(EquilibriumKind.NODE) || is(EquilibriumKind.SPIRAL);
    return stability.word() + (hasShape ? " " + behaviour.kind().orElseThrow().word() : "");
  }

  /** Such as "(3.142, 0): saddle". */
  String description() {
    return Captions.place(at) + ": " + name();
  }
}
