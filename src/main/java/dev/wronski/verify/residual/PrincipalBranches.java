package dev.wronski.verify.residual;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.ACOSH;
import static dev.wronski.algebra.Function.ACSC;
import static dev.wronski.algebra.Function.ASIN;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.verify.sampling.Breakpoints;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The roots and inverse functions that an equation takes of its unknown. An answer need only hold
 * where they have their principal values: (x/2 + C)² solves y' = √y where x/2 + C ≥ 0.
 */
final class PrincipalBranches {
  private static final int MOST_ROOTS = 4;

  private final Family family;
  private final Expr residual;
  private final List<Expr> roots;
  private final List<Expr> inverses;

  PrincipalBranches(Family family, Expr residual) {
    this.family = family;
    this.residual = residual;
    Predicate<Expr> ofUnknown = node -> node.anyMatch(family.setting.problem::isUnknown);
    roots =
        residual.find(node -> isTwoValued(node) && ofUnknown.test(node)).stream()
            .limit(MOST_ROOTS)
            .toList();
    inverses =
        List.copyOf(
            residual.find(
                node ->
                    node instanceof Call call
                        && call.function().compareTo(ASIN) >= 0
                        && call.function().compareTo(ACSC) <= 0
                        && ofUnknown.test(node)));
  }

  private static boolean isTwoValued(Expr node) {
    return node.is(ACOSH)
        || (node instanceof Power
            && !(node.exponent() instanceof Rational power && power.denominator().testBit(0)));
  }

  List<Expr> functions() {
    return Stream.concat(roots.stream(), inverses.stream()).toList();
  }

  /** Whether the equation may have a corner that is no branch point, as |x|√y and √(x²y) have. */
  boolean equationMayBend() {
    GeneralProblem problem = family.setting.problem;
    return residual.anyMatch(Family::takesSign)
        || Breakpoints.criticalParts(
                family.setting, new Tuple(List.copyOf(residual.find(Family::mayBend))))
            .stream()
            .anyMatch(part -> problem.varies(part) && !part.anyMatch(problem::isUnknown));
  }

  boolean hasInverse() {
    return !inverses.isEmpty();
  }

  /** Whether a failure at a point comes from being on another branch. */
  boolean explain(java.util.function.Function<Expr, Probe> probe) {
    // An analytic answer that holds on one branch of an inverse function holds on the others.
    if (hasInverse() && !family.typed().anyMatch(Family::takesSign)) {
      return true;
    }
    for (int mask = 1; mask < 1 << roots.size(); mask++) {
      Map<Expr, Expr> negated = new HashMap<>();
      BitSet.valueOf(new long[] {mask}).stream()
          .mapToObj(roots::get)
          .forEach(root -> negated.put(root, new Product(List.of(MINUS_ONE, root))));
      Probe other = probe.apply(residual.substituteAsGiven(negated));
      if (other.isDefined() && !other.is(Probe.Outcome.DIFFERS)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Names the range on which the answer holds, given points where it does and where it does not.
   */
  Sentence range(List<Point> held, List<Point> failed) {
    if (roots.isEmpty() && inverses.isEmpty()) {
      return Sentence.of("It holds where the numbers under its odd roots are positive.");
    }
    List<Expr> functions = functions();
    String principal =
        functions.size() == 1 ? "has its principal value" : "have their principal values";
    return candidates()
        .filter(
            range ->
                held.stream().allMatch(point -> contains(range, point))
                    && failed.stream().noneMatch(point -> contains(range, point)))
        .findFirst()
        .map(range -> Sentence.of("It holds where {}, so that {} {}.", range, functions, principal))
        .orElseGet(
            () ->
                Sentence.of(
                    "It holds on the range where {} {}, not everywhere.", functions, principal));
  }

  private Stream<Formula> candidates() {
    List<Formula> ranges = new ArrayList<>();
    List<Expr> signs = new ArrayList<>();
    for (Expr root : roots) {
      family
          .substituteInto(root.is(ACOSH) ? root : new Power(root.base(), HALF))
          .map(Simplifier::simplify)
          .ifPresent(value -> signs.add(value.withoutCoefficient()));
    }
    if (signs.size() > 1) {
      signs.add(Expr.product(signs).withoutCoefficient());
    }
    for (Expr whole : signs) {
      Expr sign =
          Expr.product(
              Simplifier.factor(whole).factors().stream()
                  .filter(factor -> Signs.of(factor) == 0)
                  .toList());
      // t - 50 ≤ 0 is said as t ≤ 50.
      Expr letter =
          sign.symbols().stream()
              .filter(symbol -> sign.minus(symbol) instanceof Rational)
              .map(Expr.class::cast)
              .findFirst()
              .orElse(sign);
      ranges.add(Formula.of(letter, Relation.AT_LEAST, letter.minus(sign)));
      ranges.add(Formula.of(letter, Relation.AT_MOST, letter.minus(sign)));
    }
    for (Expr inverse : inverses) {
      family
          .substituteInto(inverse.parts().get(0))
          .map(Simplifier::simplify)
          .filter(inner -> inner instanceof Call call && call.function().isCircular())
          .ifPresent(
              inner -> {
                Expr low = inverse.is(ACOS) ? ZERO : PI.over(-2);
                ranges.add(
                    new Formula(List.of(low, inner.parts().get(0), low.plus(PI)), Relation.LESS));
              });
    }
    return ranges.stream();
  }

  private boolean contains(Formula range, Point point) {
    double[] sides =
        range.sides().stream()
            .mapToDouble(
                side ->
                    family
                        .setting
                        .estimate(side, family.setting.x, point)
                        .applyAsDouble(point.get(family.setting.x).doubleValue()))
            .toArray();
    return IntStream.range(1, sides.length)
        .allMatch(
            i ->
                range.relation() == Relation.AT_LEAST
                    ? sides[i - 1] >= sides[i]
                    : sides[i - 1] <= sides[i]);
  }
}
