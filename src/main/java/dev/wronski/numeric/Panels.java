package dev.wronski.numeric;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Integrates an analytic function between exact real ends, by Petras's method. If |f| ≤ M on the
 * ellipse with foci ±1 whose half axes add up to ρ ≥ 2, then Gauss's rule with n nodes errs on [−1,
 * 1] by at most 6Mρ⁻²ⁿ. One evaluation on a complex box gives M and shows that f is analytic there.
 * A panel for which that fails, or needs too many nodes, is halved.
 */
final class Panels {
  private static final int MOST_TRIED = 400;
  private static final int[] DEGREES = {2, 4, 8, 16, 24, 32, 48, 64, 96};

  /** The values of log₂ρ that are tried, for as long as they need fewer nodes. */
  private static final int[] ELLIPSES = {2, 3, 4, 6, 10, 20};

  /** Gauss's rule of some degree on centre ± half, with a bound of its error. */
  private record Rule(Ball centre, Ball half, int degree, Series error) {}

  private final Evaluation at;
  private final Expr integrand;
  private final Symbol letter;
  private final int bits;

  /** The size of the integral, as far as it has been seen. The error is measured against it. */
  private Bound size = Bound.ZERO;

  private boolean real = true;

  private Panels(Evaluation at, Expr integrand, Symbol letter, int bits) {
    this.at = at;
    this.integrand = integrand;
    this.letter = letter;
    this.bits = bits;
  }

  /** The integral to about so many bits. Nothing in the integrand may bend or jump. */
  static Series integral(Evaluation at, Expr integrand, Symbol letter, Stretch range, int bits) {
    Panels panels = new Panels(at, integrand, letter, bits);
    Series total = Series.constant(Complex.ZERO);
    for (Rule rule : panels.plan(range)) {
      total = at.arithmetic().add(total, panels.apply(rule));
    }
    return total;
  }

  /** All panels are chosen first, so that a hopeless integral is given up at little cost. */
  private List<Rule> plan(Stretch range) {
    List<Rule> rules = new ArrayList<>();
    Deque<Stretch> open = new ArrayDeque<>(List.of(range));
    for (int tried = 0; !open.isEmpty(); tried++) {
      if (tried > MOST_TRIED) {
        throw new IndeterminateException("an integrand is singular or changes too fast");
      }
      Stretch panel = open.removeFirst();
      rule(panel).ifPresentOrElse(rules::add, () -> open.addAll(panel.halves()));
    }
    return rules;
  }

  private Optional<Rule> rule(Stretch panel) {
    Optional<Rule> best = Optional.empty();
    try {
      // The centre is often a zero of the integrand, which says nothing about its size.
      Series inside = value(Complex.of(panel.halves().get(0).halves().get(1).centre()));
      real &= inside.isReal();
      size = size.max(inside.upperBound().multiply(panel.half().upperBound()));
      for (int ellipse : ELLIPSES) {
        Optional<Rule> rule = rule(panel, ellipse);
        if (best.isPresent() && (rule.isEmpty() || rule.get().degree() >= best.get().degree())) {
          break;
        }
        best = rule;
      }
    } catch (IndeterminateException nearSingularity) {
      // The best rule on a smaller ellipse stands, if there is one.
    }
    return best.filter(rule -> rule.degree() <= 32 + bits / 5);
  }

  private Optional<Rule> rule(Stretch panel, int ellipse) {
    Bound half = panel.half().upperBound();
    Bound minor = half.scaleByPowerOfTwo(ellipse - 1L);
    Bound major = minor.add(half.scaleByPowerOfTwo(-ellipse - 1L));
    Series onBox = value(new Complex(panel.centre().widen(major), Ball.ZERO.widen(minor)));
    Bound factor = half.scaleByPowerOfTwo(3);
    Bound largest = onBox.upperBound().multiply(factor);
    size = size.isZero() ? largest : size;
    long excess = largest.isZero() ? 0 : largest.magnitude() - size.magnitude();
    for (int degree : DEGREES) {
      long gain = 2L * degree * ellipse;
      if (gain >= bits + excess) {
        Series error = onBox.asError(factor.scaleByPowerOfTwo(-gain), real);
        return Optional.of(new Rule(panel.centre(), panel.half(), degree, error));
      }
    }
    return Optional.empty();
  }

  private Series apply(Rule rule) {
    int prec = at.precision();
    GaussLegendre gauss = at.evaluator().gauss(rule.degree(), prec);
    Series sum = rule.error();
    for (int k = 0; k < rule.degree(); k++) {
      Ball node = rule.centre().add(rule.half().multiply(gauss.nodes().get(k), prec), prec);
      Ball weight = rule.half().multiply(gauss.weights().get(k), prec);
      sum = at.arithmetic().add(sum, value(Complex.of(node)).map(c -> c.multiply(weight, prec)));
    }
    return sum;
  }

  private Series value(Complex place) {
    return at.where(letter, Series.constant(place)).of(integrand);
  }
}
