package dev.wronski.verify.identity;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.Series;
import dev.wronski.problem.Evidence;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/** Tests whether two formulas are the same function, by the standards that answers are held to. */
public final class Identity {
  private static final long STEPS = 6_000_000;
  private static final int MOST_BITS = 8192;
  private static final int MOST_POINTS = 64;
  private static final int POINTS = 12;
  private static final int ENOUGH_POINTS = 6;

  /** The open interval of a symbol. Its ends may hold the symbols of earlier ranges. */
  public record Range(Symbol symbol, Expr from, Expr to) {}

  private final Evaluator evaluator = new Evaluator(new Budget(STEPS));
  private final List<Range> ranges;
  private final Expr domain;

  /**
   * Tests within these ranges, wherever the domain's formula is real. Every other symbol is taken
   * as positive. One instance has one budget, so it serves one answer.
   */
  public Identity(List<Range> ranges, Expr domain) {
    this.ranges = List.copyOf(ranges);
    this.domain = domain;
  }

  /** Whether the evidence is that two formulas agree. */
  public static boolean holds(Evidence evidence) {
    return evidence == Evidence.PROVED || evidence == Evidence.TESTED;
  }

  /** Proved or tested if the two agree, refuted if they differ somewhere, else undecided. */
  public Evidence of(Expr typed, Expr right) {
    try {
      return compare(Sum.difference(typed, right));
    } catch (LimitExceededException | UndefinedException beyondReach) {
      return Evidence.UNDECIDED;
    }
  }

  private Evidence compare(Expr difference) {
    boolean constant = difference.symbols().isEmpty();
    int held = 0;
    boolean triedProof = false;
    for (int round = 0; round < (constant ? 1 : MOST_POINTS) && held < POINTS; round++) {
      Map<Symbol, Rational> point = point(difference, round);
      if (!probe(domain, point, 0).isDefined()) {
        continue;
      }
      Probe probe = probe(difference, point, MOST_BITS);
      if (probe.is(Probe.Outcome.DIFFERS) && !probe.conventional()) {
        return Evidence.REFUTED;
      } else if (probe.isDefined() && !probe.is(Probe.Outcome.DIFFERS) && !triedProof) {
        triedProof = true;
        if (NormalForm.provesZero(difference.canonical())) {
          return Evidence.PROVED;
        }
      }
      held += probe.is(Probe.Outcome.VANISHES) ? 1 : 0;
    }
    return held >= (constant ? 1 : ENOUGH_POINTS) ? Evidence.TESTED : Evidence.UNDECIDED;
  }

  private Map<Symbol, Rational> point(Expr difference, int round) {
    SplittableRandom random = new SplittableRandom(round);
    Set<Symbol> symbols = new LinkedHashSet<>(difference.symbols());
    symbols.addAll(domain.symbols());
    ranges.forEach(range -> symbols.addAll(Sum.difference(range.to(), range.from()).symbols()));
    Map<Symbol, Rational> point = new HashMap<>();
    symbols.forEach(symbol -> point.put(symbol, Point.exact(random.nextDouble(0.3, 2.5))));
    for (Range range : ranges) {
      double from = Signs.roughly(range.from().substituteAsGiven(point));
      double to = Signs.roughly(range.to().substituteAsGiven(point));
      if (!Double.isFinite(from) || !Double.isFinite(to)) {
        throw new UndefinedException("an end of the interval has no value");
      }
      point.put(range.symbol(), Point.exact(from + (to - from) * random.nextDouble(0.02, 0.98)));
    }
    return point;
  }

  private Probe probe(Expr quantity, Map<Symbol, Rational> point, int mostBits) {
    return Probe.of(
        precision -> {
          Map<Expr, Series> values = new HashMap<>();
          point.forEach(
              (symbol, value) -> values.put(symbol, Series.constant(Complex.of(value, precision))));
          return evaluator.at(values, 1, precision, node -> false);
        },
        at -> at.of(quantity).value(),
        mostBits);
  }
}
