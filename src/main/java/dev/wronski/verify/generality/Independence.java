package dev.wronski.verify.generality;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.ImplicitFamily;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Sampling;
import dev.wronski.verify.sampling.Setting;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How many of an answer's constants act independently: the rank of the Jacobian of (y, y', …) with
 * respect to them. For a linear combination that is the Wronskian. A pivot that excludes zero
 * proves a lower bound; a shortfall is confirmed at several points and at high precision.
 */
public final class Independence {
  private static final int CONFIRMATIONS = 4;
  private static final int MOST_ROUNDS = 20;
  private static final int MOST_BITS = 8192;

  /** The rank at a point, and for each constant that adds nothing, it and those that it repeats. */
  public record Rank(int value, List<List<Symbol>> groups) {}

  private final Family family;
  private final Reach reach;
  private final List<Expr> sensitivities;

  public Independence(Family family, Reach reach) {
    this.family = family;
    this.reach = reach;
    this.sensitivities = family.constants.stream().map(family::sensitivity).toList();
  }

  /** The highest rank seen, stopping once it is high enough; empty if that cannot be told. */
  public Optional<Rank> rank(List<Point> first, int wanted) {
    Rank best = null;
    int confirmed = 0;
    Iterator<Point> points =
        Stream.concat(
                first.stream().limit(1),
                IntStream.range(0, MOST_ROUNDS)
                    .boxed()
                    .flatMap(
                        round -> Sampling.everywhere(family, round).filter(this::isReal).limit(4)))
            .iterator();
    while (confirmed < CONFIRMATIONS && points.hasNext()) {
      Point point = points.next();
      try {
        Evaluation rough = family.setting.at(point, 1, Setting.PRECISION, reach);
        Rank rank = eliminate(rough);
        long bits = Setting.PRECISION + (2L + wanted) * rough.scale().spread();
        if (rank.value() < wanted && bits <= MOST_BITS) {
          rank = eliminate(family.setting.at(point, 1, (int) bits + 32 * wanted, reach));
          confirmed++;
        }
        if (rank.value() >= wanted) {
          return Optional.of(rank);
        }
        best = best == null || rank.value() > best.value() ? rank : best;
      } catch (IndeterminateException | NotRealException unusable) {
        // Another point will do.
      }
    }
    return confirmed < CONFIRMATIONS ? Optional.empty() : Optional.ofNullable(best);
  }

  private boolean isReal(Point point) {
    return Probe.of(
            precision -> family.setting.at(point, 1, precision, reach),
            at -> family.series(at, 1).value(),
            0)
        .isDefined();
  }

  /** Gauss-Jordan elimination, column by column, on the best-known pivot. */
  private Rank eliminate(Evaluation at) {
    int rows = family.setting.order;
    int precision = at.precision();
    Evaluation along =
        at.with(
            family instanceof ImplicitFamily
                ? Map.of(family.setting.y, family.series(at, rows))
                : Map.of(),
            rows);
    List<Complex[]> columns = new ArrayList<>();
    for (Expr sensitivity : sensitivities) {
      Series series = along.of(sensitivity);
      columns.add(IntStream.range(0, rows).mapToObj(series::coefficient).toArray(Complex[]::new));
    }
    Map<Integer, Symbol> pivots = new LinkedHashMap<>();
    List<List<Symbol>> groups = new ArrayList<>();
    for (int j = 0; j < columns.size() && pivots.size() < rows; j++) {
      Complex[] column = columns.get(j);
      Optional<Integer> pivot =
          IntStream.range(0, rows)
              .filter(row -> !pivots.containsKey(row) && !column[row].containsZero())
              .boxed()
              .max(Comparator.comparingLong(row -> column[row].accurateBits()));
      if (pivot.isPresent()) {
        columns
            .subList(j + 1, columns.size())
            .forEach(later -> reduce(later, column, pivot.get(), precision, family.setting.budget));
        pivots.put(pivot.get(), family.constants.get(j));
      } else {
        groups.add(
            Stream.concat(
                    pivots.entrySet().stream()
                        .filter(entry -> !column[entry.getKey()].containsZero())
                        .map(Map.Entry::getValue),
                    Stream.of(family.constants.get(j)))
                .toList());
      }
    }
    return new Rank(pivots.size(), groups);
  }

  /**
   * Takes from a column the multiple of another that clears its pivot, and notes the multiple
   * there.
   */
  static void reduce(Complex[] column, Complex[] by, int pivot, int precision, Budget budget) {
    budget.spend(column.length * (1L + precision / 256));
    Complex multiple = column[pivot].divide(by[pivot], precision);
    Arrays.setAll(
        column,
        row ->
            row == pivot
                ? multiple
                : column[row].subtract(multiple.multiply(by[row], precision), precision));
  }
}
