package dev.wronski.verify.generality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Looks for constants that give a state. Newton's method in floating point proposes them, and
 * Krawczyk's test proves that a true root lies next to them.
 */
final class NewtonSearch {
  private static final int MOST_STEPS = 30;
  private static final int MOST_HALVINGS = 8;

  private final Members.Equations system;
  private final double[] start;

  /** Some independent equations. */
  private final List<Integer> rows = new ArrayList<>();

  /** For each of them, the change of the constants that raises it by 1 and leaves the others. */
  private final List<double[]> moves = new ArrayList<>();

  private NewtonSearch(Members.Equations system, double[] start, int rank) {
    this.system = system;
    this.start = start;
    List<double[]> gradients = new ArrayList<>();
    for (int row = 0; row < system.size() && rows.size() < rank; row++) {
      // An entry that may be zero is only rounding, as in the equation that a condition makes hold
      // for all members.
      double[] gradient =
          system.gradient(row, exactly(start)).stream()
              .mapToDouble(entry -> entry.isFinite() && entry.containsZero() ? 0 : entry.middle())
              .toArray();
      double[] fresh = gradient;
      for (int i = 0; i < moves.size(); i++) {
        fresh = shifted(fresh, -dot(gradients.get(i), gradient), moves.get(i));
      }
      if (dot(fresh, fresh) > 1e-20 * dot(gradient, gradient) + 1e-280) {
        double[] move = shifted(new double[start.length], 1 / dot(fresh, gradient), fresh);
        moves.replaceAll(earlier -> shifted(earlier, -dot(gradient, earlier), move));
        moves.add(move);
        gradients.add(gradient);
        rows.add(row);
      }
    }
  }

  /** Whether a root is found from this guess. So many of the equations are independent. */
  static boolean isNear(Members.Equations system, double[] guess, int rank) {
    double[] point = guess;
    for (int step = 0; step < MOST_STEPS; step++) {
      NewtonSearch here = new NewtonSearch(system, point, rank);
      double[] correction = here.correction(point);
      double length = dot(correction, correction);
      if (here.rows.size() < rank || !Double.isFinite(length)) {
        return false;
      } else if (length <= 1e-24 * (1 + dot(point, point))) {
        return here.isProved();
      }
      int halvings = 0;
      double[] next;
      do {
        if (halvings > MOST_HALVINGS) {
          return here.isProved();
        }
        point = shifted(here.start, -Math.scalb(1.0, -halvings++), correction);
        next = here.correction(point);
      } while (!(dot(next, next) < length));
    }
    return false;
  }

  private double[] correction(double[] point) {
    double[] correction = new double[point.length];
    for (int i = 0; i < rows.size(); i++) {
      correction =
          shifted(correction, system.value(rows.get(i), exactly(point)).middle(), moves.get(i));
    }
    return correction;
  }

  /**
   * With the moves as the columns of Y, the map z − f(start + Yz) is shown to carry a small box of
   * z into itself, so that f has a root there. The other equations must be able to vanish too.
   */
  private boolean isProved() {
    List<Range> values = rows.stream().map(row -> system.value(row, exactly(start))).toList();
    double[] lengths = moves.stream().mapToDouble(move -> Math.sqrt(dot(move, move))).toArray();
    double reach = 1e-100;
    for (int i = 0; i < rows.size(); i++) {
      reach = Math.max(reach, 4 * values.get(i).size() * lengths[i]);
    }
    List<Range> radii = new ArrayList<>();
    List<Range> box = new ArrayList<>(exactly(start));
    for (int i = 0; i < rows.size(); i++) {
      radii.add(Range.of(-reach / lengths[i], reach / lengths[i]));
      for (int k = 0; k < box.size(); k++) {
        box.set(k, box.get(k).plus(radii.get(i).times(Range.of(moves.get(i)[k]))));
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      List<Range> gradient = system.gradient(rows.get(i), box);
      Range image = values.get(i).smoothIf(system.value(rows.get(i), box).isSmooth());
      for (int j = 0; j < rows.size(); j++) {
        Range entry = Range.of(i == j ? -1 : 0);
        for (int k = 0; k < box.size(); k++) {
          entry = entry.plus(gradient.get(k).times(Range.of(moves.get(j)[k])));
        }
        image = image.plus(entry.times(radii.get(j)));
      }
      if (!(image.isFinite() && image.size() < radii.get(i).high())) {
        return false;
      }
    }
    return system.isRegular(box)
        && IntStream.range(0, system.size()).allMatch(row -> system.value(row, box).containsZero());
  }

  private static List<Range> exactly(double[] point) {
    return Arrays.stream(point).mapToObj(Range::of).toList();
  }

  private static double[] shifted(double[] vector, double multiple, double[] direction) {
    double[] sum = new double[vector.length];
    Arrays.setAll(sum, i -> vector[i] + multiple * direction[i]);
    return sum;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
