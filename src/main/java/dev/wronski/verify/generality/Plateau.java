package dev.wronski.verify.generality;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.ImplicitFamily;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Setting;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds a region in which y cancels out of an implicit answer, as it does out of y − |y| = C for y
 * &gt; 0. No curve of the family passes through such a region.
 */
final class Plateau {
  private static final int ROUNDS = 4;
  private static final int MOST_BITS = 1024;

  private Plateau() {}

  /** A point at which the equation is real, and y cancels out of every one of the families. */
  static Optional<Point> sharedBy(List<Family> families) {
    if (!(families.get(0) instanceof ImplicitFamily first)
        || !families.stream().allMatch(Plateau::mayHaveOne)) {
      return Optional.empty();
    }
    return first
        .pointsAcrossBreakpoints()
        .filter(point -> families.stream().allMatch(family -> isFlat(family, first.y, point)))
        .filter(point -> isEquationReal(first, point))
        .findFirst();
  }

  /** A region that moves with a constant is reached by other members. */
  private static boolean mayHaveOne(Family family) {
    return family instanceof ImplicitFamily curves
        && family.typed().anyMatch(node -> Family.mayBend(node) && node.has(curves.y))
        && !family
            .typed()
            .anyMatch(
                node ->
                    Family.mayBend(node)
                        && node.has(curves.y)
                        && family.domain.constants().stream().anyMatch(node::has));
  }

  private static boolean isFlat(Family family, Symbol y, Point point) {
    Expr rise = family.typed().canonical().derivative(y);
    return IntStream.range(0, ROUNDS)
        .allMatch(
            round -> {
              Point member = point;
              for (Symbol constant : family.domain.constants()) {
                member = member.with(constant, family.domain.draw(round).get(constant));
              }
              return probe(family.setting, family.typed(), member).isDefined()
                  && probe(family.setting, rise, member).is(Probe.Outcome.VANISHES);
            });
  }

  private static boolean isEquationReal(ImplicitFamily family, Point point) {
    Point state = point;
    for (int k = 1; k <= family.setting.problem.order(); k++) {
      state = state.with(family.y.withPrimes(k), 0.61);
    }
    return probe(family.setting, family.setting.problem.equations().get(0).difference(), state)
        .isDefined();
  }

  private static Probe probe(Setting setting, Expr quantity, Point point) {
    return setting.probe(point, Reach.NOWHERE, MOST_BITS, at -> at.of(quantity).value());
  }
}
