package dev.wronski.notation.formula;

import static dev.wronski.algebra.Function.DERIVATIVE;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.text.InputLimits;
import dev.wronski.notation.text.Source;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.piecewise.Switches;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Brings the forms in which an equation is typed to the one with primes: d/dx is carried out, M dx
 * + N dy is divided by dx, and an operator P(D) is applied.
 */
public final class EquationForms {
  private static final int LARGEST_DERIVATIVE = 20_000;

  private final Source source;
  private final Unknowns.Roles roles;
  private final Symbol unknown;
  private final Symbol variable;

  public EquationForms(Source source, Unknowns.Roles roles) {
    this.source = source;
    this.roles = roles;
    this.unknown = Symbol.of(roles.unknown());
    this.variable = Symbol.of(roles.variable());
  }

  /**
   * The equation with these sides.
   *
   * @throws UnreadableException if it is neither a differential nor an integral equation
   */
  public Equation equation(List<Expr> sides) {
    Equation equation = primed(sides);
    checkOrder(new Problem(equation, unknown, variable, List.of()));
    return equation;
  }

  private Equation primed(List<Expr> sides) {
    if (sides.size() > 2) {
      throw source.error(
          source.text().lastIndexOf('='),
          "The equation has more than one =. Put a comma before each condition.");
    }
    Equation typed =
        new Equation(
            differentiate(sides.get(0)), sides.size() == 2 ? differentiate(sides.get(1)) : ZERO);
    if (roles.differentials()) {
      return divideByDifferential(typed);
    }
    Symbol operator = Symbol.of("D");
    boolean usesOperator =
        typed.left().has(operator) && new Problem(typed, unknown, variable, List.of()).order() == 0;
    return usesOperator
        ? new Equation(applyOperator(typed.left(), operator), typed.right())
        : typed;
  }

  /** Carries out each d/dx and each prime on a bracket. */
  private Expr differentiate(Expr typed) {
    Expr inner = typed.mapAsGiven(this::differentiate);
    if (!inner.is(DERIVATIVE)) {
      return inner;
    }
    Expr derivative =
        Switches.derivative(inner.parts().get(0).canonical(), variable, Set.of(unknown.name()));
    if (derivative.size() > LARGEST_DERIVATIVE) {
      throw new LimitExceededException("its derivatives are too long to write out");
    }
    return derivative;
  }

  private Equation divideByDifferential(Equation typed) {
    Symbol dx = NameSyntax.differential(variable.name());
    Symbol dy = NameSyntax.differential(unknown.name());
    Expr whole = typed.difference().canonical();
    Expr euler = whole.derivative(dx).times(dx).plus(whole.derivative(dy).times(dy));
    if (IntStream.rangeClosed(0, 4)
        .noneMatch(degree -> NormalForm.provesZero(euler.minus(whole.times(degree))))) {
      throw source.error(
          0,
          "Some terms have a differential and some have none. Write the equation as M d"
              + variable
              + " + N d"
              + unknown
              + " = 0.");
    }
    Map<Expr, Expr> slope = Map.of(dx, ONE, dy, unknown.withPrimes(1));
    return new Equation(
        typed.left().substituteAsGiven(slope), typed.right().substituteAsGiven(slope));
  }

  /** Writes (D^2 + 1)y as y'' + y. */
  private Expr applyOperator(Expr left, Symbol operator) {
    List<Expr> coefficients =
        Polynomial.in(left.canonical().over(unknown), operator)
            .map(Polynomial::coefficients)
            .orElse(List.of(variable));
    if (coefficients.stream().anyMatch(c -> c.has(variable) || c.has(unknown))) {
      throw source.error(
          0,
          "The operator D is read only in P(D)"
              + unknown
              + " with constant coefficients. Type primes instead.");
    }
    return Expr.sum(
        IntStream.range(0, coefficients.size())
            .mapToObj(k -> coefficients.get(k).times(unknown.withPrimes(k)))
            .toList());
  }

  private void checkOrder(Problem problem) {
    if (problem.equation().difference().calls(VALUE_AT)) {
      return; // an integral equation
    } else if (problem.order() == 0) {
      throw Unknowns.noDerivative(source);
    } else if (problem.order() > InputLimits.ORDER) {
      throw source.error(0, "The order is above " + InputLimits.ORDER + ", which is the limit.");
    }
    Expr whole = problem.equation().difference().canonical();
    Symbol highest = unknown.withPrimes(problem.order());
    if (NormalForm.provesZero(whole.derivative(highest)) && !whole.calls(SIGN)) {
      throw source.error(
          0,
          "The highest derivative, "
              + highest
              + ", cancels out of the equation. Check it, or leave it out.");
    }
  }
}
