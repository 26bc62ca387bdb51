package dev.wronski.verify.equilibria;

import dev.wronski.verify.generality.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The geometry of boxes, each a list of its sides, which may be unbounded. */
final class Boxes {
  private static final double NARROWEST = 1e-9;
  private static final double FARTHEST = 1e12;

  private Boxes() {}

  static double width(Range side) {
    return side.high() - side.low();
  }

  /**
   * The box cut across its side that is widest for its distance from 0; nothing if that is too
   * narrow or too far out.
   */
  static List<List<Range>> halves(List<Range> box) {
    int widest =
        IntStream.range(0, box.size())
            .boxed()
            .max(Comparator.comparingDouble(i -> extent(box.get(i))))
            .orElseThrow();
    Range side = box.get(widest);
    if (extent(side) < NARROWEST) {
      return List.of();
    }
    double cut =
        side.isFinite()
            ? side.middle()
            : Double.isFinite(side.low())
                ? side.low() + 3 * (1 + Math.abs(side.low()))
                : Double.isFinite(side.high()) ? side.high() - 3 * (1 + Math.abs(side.high())) : 0;
    List<List<Range>> halves = new ArrayList<>();
    for (Range half : List.of(Range.of(side.low(), cut), Range.of(cut, side.high()))) {
      List<Range> part = new ArrayList<>(box);
      part.set(widest, half);
      halves.add(part);
    }
    return halves;
  }

  private static double extent(Range side) {
    double distance =
        side.containsZero() ? 0 : Math.min(Math.abs(side.low()), Math.abs(side.high()));
    return distance > FARTHEST
        ? 0
        : side.isFinite() ? width(side) / (1 + distance) : 4 / Math.log(Math.E + distance);
  }

  /** The boxes, with those that touch joined into one that holds them. */
  static List<List<Range>> clusters(List<List<Range>> boxes) {
    List<List<Range>> clusters = new ArrayList<>();
    for (List<Range> box : boxes) {
      List<Range> hull = box;
      for (int k = clusters.size() - 1; k >= 0; k--) {
        List<Range> one = hull;
        List<Range> other = clusters.get(k);
        if (IntStream.range(0, box.size())
            .allMatch(i -> one.get(i).minus(other.get(i)).containsZero())) {
          hull = hull(one, other);
          clusters.remove(k);
        }
      }
      clusters.add(hull);
    }
    return clusters;
  }

  static List<Range> hull(List<Range> one, List<Range> other) {
    return IntStream.range(0, one.size())
        .mapToObj(
            i ->
                Range.of(
                    Math.min(one.get(i).low(), other.get(i).low()),
                    Math.max(one.get(i).high(), other.get(i).high())))
        .toList();
  }
}
