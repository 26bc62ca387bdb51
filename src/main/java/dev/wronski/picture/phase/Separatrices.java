package dev.wronski.picture.phase;

import static dev.wronski.picture.flow.PlaneVectors.moved;

import dev.wronski.picture.flow.Orbit;
import dev.wronski.picture.flow.PlaneFlow;
import dev.wronski.picture.flow.PlaneFlow.Eigendirection;
import dev.wronski.plot.Canvas;
import dev.wronski.plot.Ink;
import dev.wronski.plot.Plot.Point;
import dev.wronski.verify.equilibria.EquilibriumKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Adds to a portrait the trajectories that leave or reach an equilibrium along its eigenvectors.
 */
record Separatrices(PlaneFlow flow, Strands strands, Predicate<Point> admits) {
  /** A separatrix starts so many pixels from its saddle. */
  private static final double OFFSET = 0.7;

  private static final int MOST_SADDLES = 40;

  /**
   * They are drawn straight, since errors would bend one that is followed along a weak direction.
   */
  void addEigenlines(Point focus) {
    for (Eigendirection direction : flow.eigendirections(focus)) {
      for (int side = -1; side <= 1; side += 2) {
        List<Point> ray = new ArrayList<>();
        for (int length = 0; length < 2 * flow.canvas().width(); length += 3) {
          ray.add(
              direction.value() > 0 ? ray.size() : 0,
              moved(focus, side * length, direction.vector()));
        }
        strands.add(Ink.SEPARATRIX, ray);
      }
    }
  }

  /** One that joins two saddles, or a saddle to itself, is found twice and drawn once. */
  void addFromSaddles(List<RestPoint> points) {
    Canvas canvas = flow.canvas();
    List<Point> saddles =
        points.stream()
            .filter(point -> point.is(EquilibriumKind.SADDLE))
            .map(point -> canvas.pixel(point.place()))
            .sorted(Comparator.comparingDouble(pixel -> -canvas.depth(pixel)))
            .limit(MOST_SADDLES)
            .toList();
    PlaneFlow between = flow.endingAt(saddles);
    for (Point saddle : saddles) {
      for (Eigendirection direction : flow.eigendirections(saddle)) {
        for (int side = -1; side <= 1; side += 2) {
          Point first = moved(saddle, side * OFFSET, direction.vector());
          if (admits.test(canvas.place(first))) {
            int sense = direction.value() > 0 ? 1 : -1;
            add(between.follow(first, sense), sense);
          }
        }
      }
    }
  }

  /** One that winds on and on is stressed for its first turn only, or it would make a blot. */
  private void add(Orbit orbit, int sense) {
    Orbit outwards = sense > 0 ? orbit : orbit.reversed();
    int last = orbit.pixels().size() - 1;
    int stressed =
        outwards.turnedBy(4 * Math.PI, 0) < last ? outwards.turnedBy(2 * Math.PI, 0) : last;
    int cut = sense > 0 ? stressed : last - stressed;
    List<Point> before = orbit.pixels().subList(0, cut + 1);
    List<Point> after = orbit.pixels().subList(cut, last + 1);
    strands.addUnlessDrawn(Ink.SEPARATRIX, sense > 0 ? before : after);
    strands.add(Ink.TRAJECTORY, sense > 0 ? after : before);
  }
}
