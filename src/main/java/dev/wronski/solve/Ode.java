package dev.wronski.solve;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.solve.form.Equations;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** An equation as the methods see it: a canonical expression that is to vanish. */
public final class Ode {
  private final Problem problem;
  private final Expr difference;
  private final int order;
  private final Optional<LinearEquation> linear;
  private final Supplier<Optional<LinearEquation>> monic;
  private final Supplier<Optional<FirstOrder>> firstOrder;
  private final Supplier<List<Ode>> factors = new Once<>(this::factored);

  private Ode(Problem problem, Expr difference) {
    this.problem = problem;
    this.difference = difference;
    this.order =
        difference.symbols().stream()
            .filter(problem::isUnknown)
            .mapToInt(Symbol::primes)
            .max()
            .orElse(0);
    this.linear = LinearEquation.of(difference, problem.unknown(), order);
    this.monic = new Once<>(() -> linear.map(LinearEquation::monic));
    this.firstOrder = new Once<>(() -> FirstOrder.of(this));
  }

  @Internal
  public static Ode of(Problem problem) {
    return new Ode(
        problem.withoutConditions(),
        Premises.of(problem).opened(problem.equation().difference()).canonical());
  }

  /** The equation {@code left = right} for y as a function of x; both sides are canonical. */
  public static Ode of(Expr left, Expr right, Symbol y, Symbol x) {
    return new Ode(new Problem(new Equation(left, right), y, x, List.of()), left.minus(right));
  }

  /** The equation for y as a function of x; both sides are canonical. */
  @Internal
  public static Ode of(Equation equation, Symbol y, Symbol x) {
    return of(equation.left(), equation.right(), y, x);
  }

  /** The equation with its derivatives replaced, as one for a new unknown and variable. */
  @Internal
  public Ode after(Map<Expr, Expr> change, Symbol unknown, Symbol variable) {
    return of(Equations.put(change, problem.equation()), unknown, variable);
  }

  /** The equation as a problem for the verifier, without conditions. */
  public Problem problem() {
    return problem;
  }

  public Expr difference() {
    return difference;
  }

  public Symbol y() {
    return problem.unknown();
  }

  /** The unknown's derivative of this order. */
  public Symbol y(int derivative) {
    return y().withPrimes(derivative);
  }

  public Symbol x() {
    return problem.variable();
  }

  public int order() {
    return order;
  }

  public Optional<LinearEquation> linear() {
    return linear;
  }

  /** The linear equation, divided by its leading coefficient. */
  public Optional<LinearEquation> monic() {
    return monic.get();
  }

  /** The equation as M + Ny' = 0, if it is of the first order and the first degree. */
  public Optional<FirstOrder> firstOrder() {
    return firstOrder.get();
  }

  /** An equation for each factor that holds the unknown and can vanish. */
  @Internal
  public List<Ode> factors() {
    return factors.get();
  }

  private List<Ode> factored() {
    return Simplifier.factor(difference).factors().stream()
        .filter(
            factor ->
                !factor.is(EXP)
                    && factor.exponent().coefficient().signum() > 0
                    && factor.anyMatch(problem::isUnknown))
        .map(factor -> of(factor.base(), ZERO, y(), x()))
        .toList();
  }
}
