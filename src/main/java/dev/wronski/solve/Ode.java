package dev.wronski.solve;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import java.util.List;
import java.util.Optional;

/** An equation as the methods see it: a canonical expression that is to vanish. */
public final class Ode {
  private final Expr difference;
  private final Symbol y;
  private final Symbol x;
  private final int order;
  private final Optional<LinearEquation> linear;

  public Ode(Expr difference, Symbol y, Symbol x) {
    this.difference = difference;
    this.y = y;
    this.x = x;
    this.order = problem().order();
    this.linear = LinearEquation.of(difference, y, order);
  }

  public static Ode of(Problem problem) {
    return new Ode(
        problem.equation().difference().canonical(), problem.unknown(), problem.variable());
  }

  /** The equation as a problem for the verifier. */
  public Problem problem() {
    return new Problem(new Equation(difference, ZERO), y, x, List.of());
  }

  public Expr difference() {
    return difference;
  }

  public Symbol y() {
    return y;
  }

  /** The unknown's derivative of this order. */
  public Symbol y(int derivative) {
    return y.withPrimes(derivative);
  }

  public Symbol x() {
    return x;
  }

  public int order() {
    return order;
  }

  public Optional<LinearEquation> linear() {
    return linear;
  }
}
