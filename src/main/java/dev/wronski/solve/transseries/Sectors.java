package dev.wronski.solve.transseries;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.IM;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.series.Algebraic;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.numeric.Complex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Open sectors of arg x on a covering of the plane, on which angles repeat after 2π·sheets.
 *
 * @param arcs in ascending order
 */
public record Sectors(int sheets, List<Arc> arcs) {
  private static final double TOUCHING = 1e-10;
  private static final int MOST_ARCS = 2_000;

  /** An exact angle, and its approximate ratio to π. */
  public record Angle(Expr exact, double halfTurns) {
    Angle plus(Rational more) {
      return new Angle(exact.plus(PI.times(more)), halfTurns + more.doubleValue());
    }

    Angle over(Rational divisor) {
      return new Angle(Expansion.of(exact.over(divisor)), halfTurns / divisor.doubleValue());
    }
  }

  /** The angles strictly between two others. */
  public record Arc(Angle from, Angle to) {}

  /** Where exp∫φ is small: Re(βx^p/p) is negative for φ = βx^(p − 1) + …. */
  static Sectors ofDecay(Puiseux rate, int sheets) {
    Rational p = level(rate);
    Rational number = p.abs().multiply(Rational.of(sheets));
    if (!number.isIntegerWithin(MOST_ARCS)) {
      throw new LimitExceededException("there are more than " + MOST_ARCS + " sectors");
    }
    Angle phase = argument(rate.leading().times(p.reciprocal())).over(MINUS_ONE);
    List<Arc> arcs = new ArrayList<>();
    for (int j = -number.intValue() - 1; j <= number.intValue(); j++) {
      Angle centre = phase.plus(Rational.of(2L * j + 1)).over(p);
      if (-sheets + TOUCHING < centre.halfTurns() && centre.halfTurns() < sheets + TOUCHING) {
        Rational half = HALF.divide(p.abs());
        arcs.add(new Arc(centre.plus(half.negate()), centre.plus(half)));
      }
    }
    return sorted(sheets, arcs);
  }

  /** The exponential order p of exp∫φ, for φ = βx^(p − 1) + …. */
  static Rational level(Puiseux rate) {
    return rate.inX(rate.valuation()).add(ONE);
  }

  private static Sectors sorted(int sheets, List<Arc> arcs) {
    return new Sectors(
        sheets,
        arcs.stream().sorted(Comparator.comparingDouble(arc -> arc.from().halfTurns())).toList());
  }

  /** A fraction of π if a power of the number is seen to be real; otherwise Im ln. */
  private static Angle argument(Algebraic number) {
    Expr exact = number.expression();
    Approximate value =
        Approximate.of(exact)
            .filter(z -> z.abs() > 0 && Double.isFinite(z.abs()))
            .orElseThrow(
                () -> new NoSeriesException("the leading coefficient is not a known number"));
    double halfTurns = value.arg() / Math.PI;
    boolean real = isReal(number);
    for (int n = 1; n <= 48; n++) {
      long k = Math.round(halfTurns * n);
      if (Math.abs(halfTurns * n - (double) k) < TOUCHING
          && (real || number.pow(n).isPlainlyReal() || isReal(number.pow(n)))) {
        return new Angle(PI.times(Rational.of(k, n)), (double) k / n);
      }
    }
    return new Angle(Call.asGiven(IM, Call.asGiven(LOG, exact)), halfTurns);
  }

  private static boolean isReal(Algebraic number) {
    return Approximate.ball(number.expression(), 128).filter(Complex::isReal).isPresent();
  }

  /** The part of these sectors that lies in others, whose covering this one covers. */
  Sectors within(Sectors outer) {
    List<Arc> common = new ArrayList<>();
    int reach = sheets / outer.sheets + 1;
    for (int turn = -reach; turn <= reach; turn++) {
      Rational shift = Rational.of(2L * turn * outer.sheets);
      for (Arc other : outer.arcs) {
        Budget.stopIfInterrupted();
        Angle low = other.from().plus(shift);
        Angle high = other.to().plus(shift);
        for (Arc arc : arcs) {
          Angle from = low.halfTurns() > arc.from().halfTurns() ? low : arc.from();
          Angle to = high.halfTurns() < arc.to().halfTurns() ? high : arc.to();
          if (to.halfTurns() - from.halfTurns() > TOUCHING) {
            common.add(new Arc(from, to));
          }
        }
      }
    }
    return sorted(sheets, common);
  }

  /** The least multiple of a number of sheets on which the series has one value. */
  static int sheets(Puiseux series, int sheets) {
    Rational measure =
        series.terms().keySet().stream().reduce(Rational.of(1, sheets), Rational::commonMeasure);
    if (!measure.reciprocal().isIntegerWithin(MOST_ARCS)) {
      throw new LimitExceededException("the covering has more than " + MOST_ARCS + " sheets");
    }
    return measure.reciprocal().intValue();
  }
}
