package dev.wronski.testkit;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.notation.Notation;
import java.util.List;

/**
 * The problem y'' + p(x) y' + q(x) y = f(x) with y(0) and y'(0) given, built from the polynomial
 * that solves it. Each list holds the coefficients of 1, x, x², and so on; the rest are 0.
 */
public record KnownSeries(
    List<Rational> p, List<Rational> q, List<Rational> f, List<Rational> solution) {
  public KnownSeries {
    p = List.copyOf(p);
    q = List.copyOf(q);
    f = List.copyOf(f);
    solution = List.copyOf(solution);
  }

  /** The coefficient of xᵏ in the solution: y(0) for k = 0, and y'(0) for k = 1. */
  public Rational coefficient(int k) {
    return k < solution.size() ? solution.get(k) : ZERO;
  }

  /** The problem in the notation of the command line. */
  public String problem() {
    Expr left = Operators.written(List.of(Operators.polynomial(q), Operators.polynomial(p), ONE));
    return Operators.text(left, Operators.polynomial(f))
        + (", y(0) = " + Notation.TEXT.print(coefficient(0)))
        + (", y'(0) = " + Notation.TEXT.print(coefficient(1)));
  }

  @Override
  public String toString() {
    return new KnownProblem(problem(), Operators.text(Operators.Y, Operators.polynomial(solution)))
        .toString();
  }
}
