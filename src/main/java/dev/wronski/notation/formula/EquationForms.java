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
import dev.wronski.notation.Notation;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.text.InputLimits;
import dev.wronski.notation.text.Source;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Problem;
import dev.wronski.problem.piecewise.Switches;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Brings the forms in which an equation is typed to the one with primes: d/dx is carried out, M dx
 * + N dy is divided by dx, and an operator P(D) is applied.
 */
public final class EquationForms {
  private static final int LARGEST_DERIVATIVE = 20_000;

  private final Source source;
  private final Roles roles;
  private static final Symbol OPERATOR = Symbol.of("D");
  private final List<Symbol> unknowns;
  private final Symbol unknown;
  private final Symbol variable;

  public EquationForms(Source source, Roles roles) {
    this.source = source;
    this.roles = roles;
    this.unknowns = roles.unknowns().stream().map(Symbol::of).toList();
    this.unknown = unknowns.get(0);
    this.variable = Symbol.of(roles.variable());
  }

  /**
   * The equations of a system, each given by its sides.
   *
   * @throws UnreadableException if one has no unknown, or none has a derivative
   */
  public List<Equation> system(List<List<Expr>> statements) {
    if (unknowns.size() != statements.size()) {
      throw source.error(
          0,
          "There are "
              + statements.size()
              + " equations for the "
              + unknowns.size()
              + " unknowns "
              + String.join(", ", roles.unknowns())
              + ". Give as many equations as unknowns, and a condition with its point, as in "
              + unknown
              + "(0) = 1.");
    }
    List<Equation> typed = statements.stream().map(this::primed).toList();
    List<Equation> equations =
        typed.stream().anyMatch(each -> FormulaSyntax.hasDerivative(each.difference()))
            ? typed
            : typed.stream()
                .map(each -> new Equation(applyOperator(each.left()), applyOperator(each.right())))
                .toList();
    GeneralProblem problem = GeneralProblem.of(variable, unknowns, equations, List.of());
    if (problem.order() == 0) {
      throw Unknowns.noDerivative(source);
    }
    if (problem.order() > InputLimits.ORDER) {
      throw source.error(
          0, "The orders add up to more than " + InputLimits.ORDER + ", which is the limit.");
    }
    for (Equation equation : equations) {
      if (!equation.difference().canonical().anyMatch(problem::isUnknown)) {
        throw source.error(
            0,
            "The unknowns cancel out of the equation "
                + Notation.TEXT.print(equation)
                + ". Check it.");
      }
    }
    return equations;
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
    boolean usesOperator =
        unknowns.size() == 1
            && typed.left().has(OPERATOR)
            && new Problem(typed, unknown, variable, List.of()).order() == 0;
    return usesOperator ? new Equation(applyOperator(typed.left()), typed.right()) : typed;
  }

  /** Carries out each d/dx and each prime on a bracket. */
  private Expr differentiate(Expr typed) {
    Expr inner = typed.mapAsGiven(this::differentiate);
    if (!inner.is(DERIVATIVE)) {
      return inner;
    }
    Expr derivative =
        Switches.derivative(
            inner.parts().get(0).canonical(), variable, Set.copyOf(roles.unknowns()));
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

  /** Writes (D^2 + 1)y as y'' + y, and (D - 1)x + Dy as x' - x + y'. */
  private Expr applyOperator(Expr side) {
    if (!side.has(OPERATOR)) {
      return side;
    }
    Expr whole = side.canonical();
    List<Expr> terms = new ArrayList<>();
    for (Symbol function : unknowns) {
      List<Expr> coefficients =
          Polynomial.in(whole.derivative(function), OPERATOR)
              .map(Polynomial::coefficients)
              .orElse(List.of(variable));
      for (int k = 0; k < coefficients.size(); k++) {
        Expr coefficient = coefficients.get(k);
        if (coefficient.has(variable) || unknowns.stream().anyMatch(coefficient::has)) {
          throw misplacedOperator();
        }
        terms.add(coefficient.times(function.withPrimes(k)));
      }
    }
    Expr rest =
        whole.substitute(
            unknowns.stream().collect(Collectors.toMap(function -> function, function -> ZERO)));
    if (rest.has(OPERATOR)) {
      throw misplacedOperator();
    }
    return Expr.sum(terms).plus(rest);
  }

  private UnreadableException misplacedOperator() {
    return source.error(
        0,
        "The operator D is read only in P(D)"
            + unknown
            + " with constant coefficients. Type primes instead.");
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
