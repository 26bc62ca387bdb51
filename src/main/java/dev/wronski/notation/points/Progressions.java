package dev.wronski.notation.points;

import static dev.wronski.algebra.Rational.MINUS_ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a list that goes on, such as 0, ±π, ±2π, …, as the family nπ. */
final class Progressions {
  private static final int FEWEST_MEMBERS = 3;

  private Progressions() {}

  /**
   * A family for the points of each label; empty unless they are evenly spaced, on both sides of 0.
   */
  static Optional<List<LabelledPoint>> of(List<LabelledPoint> points, Symbol index) {
    List<LabelledPoint> families = new ArrayList<>();
    Map<Set<Trait>, List<LabelledPoint>> alike =
        points.stream()
            .collect(
                Collectors.groupingBy(
                    LabelledPoint::traits, LinkedHashMap::new, Collectors.toList()));
    alike.forEach(
        (traits, members) ->
            family(members, index)
                .ifPresent(at -> families.add(new LabelledPoint(at, List.of(index), traits))));
    return Optional.of(families).filter(found -> found.size() == alike.size()).map(List::copyOf);
  }

  private static Optional<List<Expr>> family(List<LabelledPoint> members, Symbol index) {
    List<List<Expr>> sorted =
        members.stream()
            .map(member -> member.at().stream().map(Expr::canonical).toList())
            .distinct()
            .sorted(Comparator.comparingDouble(Progressions::place))
            .toList();
    Set<List<Expr>> steps = new HashSet<>();
    for (int i = 1; i < sorted.size(); i++) {
      steps.add(moved(sorted.get(i), sorted.get(i - 1), MINUS_ONE));
    }
    return sorted.size() >= FEWEST_MEMBERS
            && steps.size() == 1
            && place(sorted.get(0)) < 0
            && place(sorted.get(sorted.size() - 1)) > 0
        ? Optional.of(moved(sorted.get(sorted.size() / 2), steps.iterator().next(), index))
        : Optional.empty();
  }

  private static double place(List<Expr> point) {
    return Signs.roughly(Expr.sum(point));
  }

  private static List<Expr> moved(List<Expr> point, List<Expr> step, Expr times) {
    return IntStream.range(0, point.size())
        .mapToObj(i -> point.get(i).plus(step.get(i).times(times)))
        .toList();
  }
}
