package dev.wronski.solve.transseries;

import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.numeric.Complex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The Borel sum of Σ aⱼuʲ, where aⱼ grows like Γ(1 + κj): the integral of e^(−τ)·B(uτ^κ) over
 * positive τ, with a Padé approximant for B(w) = Σ aⱼwʲ/Γ(1 + κj).
 */
final class BorelPade {
  private static final int BITS = 768;
  private static final int NODES_PER_UNIT = 48;
  private static final int REACH = 5;

  private final List<Complex> borel = new ArrayList<>();
  private final double kappa;

  BorelPade(List<Expr> coefficients, Rational kappa) {
    this.kappa = kappa.doubleValue();
    for (int j = 0; j < coefficients.size(); j++) {
      Expr gamma = Call.asGiven(GAMMA, kappa.multiply(Rational.of(j)).add(ONE));
      borel.add(ball(coefficients.get(j)).divide(ball(gamma), BITS));
    }
  }

  private static Complex ball(Expr constant) {
    return Approximate.ball(constant, BITS)
        .orElseThrow(() -> new NoSeriesException("a coefficient could not be evaluated"));
  }

  /** The sum; its error is estimated from lower approximants and from a coarser quadrature. */
  Summation.Value at(Approximate u) {
    int degree = (borel.size() - 1) / 2;
    Approximate best = integral(u, degree, NODES_PER_UNIT);
    double error =
        best.distance(integral(u, degree, NODES_PER_UNIT / 2))
            + best.distance(integral(u, Math.max(0, degree - 1), NODES_PER_UNIT))
            + best.distance(integral(u, Math.max(0, degree - 3), NODES_PER_UNIT));
    return new Summation.Value(best, error, borel.size());
  }

  private Approximate integral(Approximate u, int degree, int nodes) {
    List<Complex> bottom = denominator(degree, degree);
    List<Complex> top = new ArrayList<>();
    for (int k = 0; k <= degree; k++) {
      Complex sum = Complex.ZERO;
      for (int j = 0; j <= k && j < bottom.size(); j++) {
        sum = sum.add(bottom.get(j).multiply(borel.get(k - j), BITS), BITS);
      }
      top.add(sum);
    }
    Approximate sum = new Approximate(0, 0);
    for (int k = -REACH * nodes; k <= REACH * nodes; k++) {
      Budget.stopIfInterrupted();
      double s = (double) k / nodes;
      double tau = Math.exp(s - Math.exp(-s));
      Complex w = u.times(Math.pow(tau, kappa)).ball();
      double weight = Math.exp(-tau) * tau * (1 + Math.exp(-s)) / nodes;
      sum = sum.plus(Approximate.of(value(top, w).divide(value(bottom, w), 128)).times(weight));
    }
    return sum;
  }

  private static Complex value(List<Complex> polynomial, Complex w) {
    Complex value = Complex.ZERO;
    for (int k = polynomial.size() - 1; k >= 0; k--) {
      value = value.multiply(w, 192).add(polynomial.get(k), 192);
    }
    return value;
  }

  /**
   * The denominator of the approximant [top/n], or of a lower one if its system is singular. The
   * elimination is not {@code BallEchelon}'s, because here a pivot with fewer than 96 good bits
   * must count as missing too.
   */
  private List<Complex> denominator(int top, int n) {
    Complex[][] rows = new Complex[n][n + 1];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        rows[i][j] = borel.get(top + i - j);
      }
      rows[i][n] = borel.get(top + i + 1).negate();
    }
    for (int j = 0; j < n; j++) {
      Budget.stopIfInterrupted();
      int pivot = j;
      while (pivot < n && (rows[pivot][j].containsZero() || rows[pivot][j].accurateBits() < 96)) {
        pivot++;
      }
      if (pivot == n) {
        return denominator(top, j);
      }
      Collections.swap(Arrays.asList(rows), j, pivot);
      for (int i = 0; i < n; i++) {
        Complex share = rows[i][j].divide(rows[j][j], BITS);
        for (int k = j; k <= n && i != j; k++) {
          rows[i][k] = rows[i][k].subtract(share.multiply(rows[j][k], BITS), BITS);
        }
      }
    }
    List<Complex> denominator = new ArrayList<>(List.of(Complex.ONE));
    for (int j = 0; j < n; j++) {
      denominator.add(rows[j][n].divide(rows[j][j], BITS));
    }
    return denominator;
  }
}
