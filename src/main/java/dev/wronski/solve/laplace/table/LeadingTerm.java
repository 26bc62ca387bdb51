package dev.wronski.solve.laplace.table;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ACOT;
import static dev.wronski.algebra.Function.ACOTH;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.ATANH;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.ExactScalars;
import dev.wronski.algebra.series.LogSeries;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.PowerSeries;
import dev.wronski.algebra.series.Shape;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a function behaves like near a point: coefficient · d^power · (ln d)^logarithms, where d is
 * the distance from the point, or the reciprocal of the variable if the point is infinity.
 */
public record LeadingTerm(Expr coefficient, Rational power, int logarithms) {
  /** Powers from this one on are not looked at, since they trouble no integral. */
  private static final int FIRST_HARMLESS_POWER = 1;

  /** The terms of power below 1, the largest first; empty if the function has no such series. */
  public static Optional<List<LeadingTerm>> all(Expr function, Centre centre) {
    Symbol v = centre.variable();
    Expr prepared =
        centre.point().isEmpty() ? function.rewrite(node -> forLarge(node, v)) : function;
    List<LeadingTerm> terms = new ArrayList<>();
    try {
      for (Map.Entry<Shape, PowerSeries<Expr>> part :
          LogSeries.of(new ExactScalars(), prepared, centre).parts().entrySet()) {
        if (!(part.getKey().exponent() instanceof Rational fraction)) {
          return Optional.empty();
        }
        for (int k = part.getValue().start(); k < FIRST_HARMLESS_POWER; k++) {
          Expr coefficient = part.getValue().coefficient(k);
          if (!coefficient.isZero()) {
            terms.add(
                new LeadingTerm(coefficient, fraction.add(Rational.of(k)), part.getKey().log()));
          }
        }
      }
    } catch (NoSeriesException none) {
      return Optional.empty();
    }
    terms.sort(Comparator.comparing(LeadingTerm::power).thenComparing(term -> -term.logarithms()));
    return Optional.of(terms);
  }

  /** The largest term, if there is one of power below 1. */
  public static Optional<LeadingTerm> of(Expr function, Centre centre) {
    return all(function, centre).flatMap(terms -> terms.stream().findFirst());
  }

  /** Whether the function is shown to have a finite integral just to the right of v = 0. */
  public static boolean isIntegrable(Expr function, Symbol v) {
    return all(function, Centre.at(v, ZERO))
        .filter(terms -> terms.stream().noneMatch(LeadingTerm::diverges))
        .isPresent();
  }

  /**
   * Writes √(v + 1) as √v √(1 + 1/v), and arctan v as π/2 - arctan(1/v), which have series in 1/v.
   */
  private static Expr forLarge(Expr node, Symbol v) {
    if (node.is(ACOT) || node.is(ACOTH)) {
      return (node.is(ACOT) ? ATAN : ATANH).of(node.parts().get(0).pow(-1));
    } else if (node.is(ATAN)) {
      Expr u = node.parts().get(0);
      return of(u, Centre.infinity(v))
          .filter(term -> term.power().signum() < 0)
          .map(term -> Signs.assuming(term.coefficient(), any -> true))
          .map(sign -> PI.over(2).times(sign).minus(ATAN.of(u.pow(-1))))
          .orElse(node);
    } else if (!node.is(LOG) && !Forms.isRoot(node)) {
      return node;
    }
    Expr inside = node.parts().get(0);
    Expr degree = Monic.highest(inside, v).map(Map.Entry::getKey).orElse(ZERO);
    Expr bounded = Expansion.of(inside.over(v.pow(degree)));
    return node.is(LOG)
        ? LOG.of(v).times(degree).plus(LOG.of(bounded))
        : v.pow(degree.times(node.exponent())).times(bounded.pow(node.exponent()));
  }

  /** Whether the term's integral up to a finite point is infinite. */
  public boolean diverges() {
    return power.compareTo(MINUS_ONE) <= 0;
  }

  /** The term, with this expression for d. */
  public Expr at(Expr distance) {
    return coefficient.times(distance.pow(power)).times(LOG.of(distance).pow(logarithms));
  }
}
