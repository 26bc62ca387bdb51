package dev.wronski.algebra.series;

import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Function.SUM;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.api.Internal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Proves that a combination of series vanishes, as a student does. The indices are shifted until
 * all general terms have the same power of x, the first few terms are written out, and the general
 * terms then cancel by Γ(z + 1) = zΓ(z). Whether the series converge is not its concern.
 */
@Internal
public final class ShiftedSums {
  private static final Symbol N = Symbol.of("the index");
  private static final int LONGEST_SHIFT = 6;
  private static final int LATEST_START = 20;

  /** Σ term from n = start on. */
  private record Tail(Expr term, int start) {
    Tail shifted(int by) {
      return new Tail(term.substitute(N, N.plus(Rational.of(by))), start - by);
    }
  }

  private final Symbol x;

  /** The series, in groups whose general terms differ by factors that are free of x. */
  private final List<List<Tail>> groups = new ArrayList<>();

  private final List<Expr> writtenOut = new ArrayList<>();

  private ShiftedSums(Symbol x) {
    this.x = x;
  }

  /** Whether the canonical expression is zero. Failing to prove that refutes nothing. */
  public static boolean proveZero(Expr expression, Symbol x) {
    try {
      return new ShiftedSums(x).cancel(expression);
    } catch (LimitExceededException | UndefinedException beyondReach) {
      return false;
    }
  }

  private boolean cancel(Expr expression) {
    for (var part : Expansion.collect(expression, factor -> factor.calls(SUM)).entrySet()) {
      if (part.getKey().equals(ONE)) {
        writtenOut.add(part.getValue());
      } else if (!include(part.getKey(), part.getValue())) {
        return false;
      }
    }
    return groups.stream().allMatch(this::cancels) && NormalForm.provesZero(Expr.sum(writtenOut));
  }

  private boolean include(Expr series, Expr weight) {
    Optional<Binding> sum =
        Binding.of(series).filter(one -> one.to() == Constant.INFINITY && series.is(SUM));
    if (sum.isEmpty()
        || !(sum.get().from() instanceof Rational start && start.isIntegerWithin(LATEST_START))) {
      return false;
    }
    for (Expr term : Expansion.of(sum.get().at(N).times(weight)).terms()) {
      place(new Tail(term, start.intValue()));
    }
    return true;
  }

  private void place(Tail tail) {
    for (List<Tail> group : groups) {
      Expr gap = growth(group.get(0).term());
      Optional<Tail> aligned =
          IntStream.rangeClosed(0, 2 * LONGEST_SHIFT)
              .mapToObj(k -> tail.shifted(k % 2 == 0 ? k / 2 : -(k + 1) / 2))
              .filter(moved -> NormalForm.provesZero(growth(moved.term()).minus(gap)))
              .findFirst();
      if (aligned.isPresent()) {
        group.add(aligned.get());
        return;
      }
    }
    groups.add(new ArrayList<>(List.of(tail)));
  }

  /** The logarithmic derivative, which for cₙxⁿ is n/x. */
  private Expr growth(Expr term) {
    return Expr.sum(
        term.factors().stream()
            .filter(factor -> factor.has(x))
            .map(factor -> factor.derivative(x).over(factor))
            .toList());
  }

  /** Writes out the terms before the common start, and tests those from there on. */
  private boolean cancels(List<Tail> group) {
    int start = group.stream().mapToInt(Tail::start).max().orElseThrow();
    for (Tail tail : group) {
      IntStream.range(tail.start(), start)
          .forEach(
              n -> writtenOut.add(withLowestGammas(tail.term().substitute(N, Rational.of(n)))));
    }
    return NormalForm.provesZero(
        withLowestGammas(Expr.sum(group.stream().map(Tail::term).toList())));
  }

  /** Writes each Γ(u + k), for a whole k, through Γ(u), and 1/Γ at its poles as 0. */
  private static Expr withLowestGammas(Expr expression) {
    Map<Expr, Expr> changes = new HashMap<>();
    for (Expr gamma : expression.find(node -> node.is(GAMMA))) {
      Expr z = Expansion.of(gamma.parts().get(0));
      Rational k =
          z.terms().stream()
              .filter(Rational.class::isInstance)
              .map(Rational.class::cast)
              .findFirst()
              .orElse(ZERO)
              .floor();
      if (z.equals(k)) {
        changes.put(gamma.pow(-1), k.signum() > 0 ? gamma.pow(-1) : ZERO);
      } else if (k.isIntegerWithin(2 * LATEST_START)) {
        Expr u = z.minus(k);
        Expr rising =
            Expr.product(
                IntStream.range(Math.min(0, k.intValue()), Math.max(0, k.intValue()))
                    .mapToObj(j -> u.plus(Rational.of(j)))
                    .toList());
        changes.put(gamma, GAMMA.of(u).times(rising.pow(k.signum())));
      }
    }
    return expression.substitute(changes);
  }
}
