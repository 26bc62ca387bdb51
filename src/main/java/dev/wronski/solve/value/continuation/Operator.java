package dev.wronski.solve.value.continuation;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Definitions;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.DeadEndException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A linear equation with its denominators cleared, so that its poles are zeros of the leading
 * coefficient.
 *
 * @param functions the coefficients from a₀ up, then the forcing
 * @param polynomials the same, with whole numbers for fractions, if all are polynomials; else empty
 */
public record Operator(List<Expr> functions, List<List<Expr>> polynomials, Symbol x) {
  public static final int HIGHEST_ORDER = 20;
  private static final int HIGHEST_DEGREE = 500;
  private static final int MOST_DENOMINATORS = 40;

  public static Operator of(LinearEquation equation, Symbol x) {
    return of(equation, x, denominator -> denominator.has(x));
  }

  /**
   * For work that starts only at these points. A transcendental denominator that vanishes at none
   * of them stays, since as a leading coefficient it would shorten every step.
   */
  public static Operator of(LinearEquation equation, Symbol x, List<Expr> points) {
    return of(
        equation,
        x,
        denominator ->
            denominator.has(x)
                && (RationalFunction.isRational(denominator, x)
                    || points.stream().anyMatch(point -> vanishes(denominator, x, point))));
  }

  private static Operator of(LinearEquation equation, Symbol x, Predicate<Expr> clears) {
    if (equation.order() < 1 || equation.order() > HIGHEST_ORDER) {
      throw new DeadEndException("the order must be from 1 to " + HIGHEST_ORDER);
    }
    List<Expr> given = new ArrayList<>(equation.coefficients());
    given.add(equation.forcing());
    List<Expr> functions = cleared(given.stream().map(Operator::withQuotients).toList(), clears);
    if (functions.get(equation.order()).isZero()) {
      throw new DeadEndException("the highest derivative cancels out of the equation");
    }
    List<List<Expr>> polynomials =
        functions.stream()
            .filter(function -> RationalFunction.isRational(function, x))
            .flatMap(function -> coefficientsOf(function, x).stream())
            .toList();
    return new Operator(
        functions, polynomials.size() == functions.size() ? whole(polynomials) : List.of(), x);
  }

  /** With tan x as sin x/cos x, and so on. */
  private static Expr withQuotients(Expr function) {
    return function.rewrite(
        node ->
            node instanceof Call call
                    && (call.function().isCircular()
                        || call.is(Function.COTH)
                        || call.is(Function.CSCH))
                ? Definitions.of(call).map(Expr::canonical).orElse(node)
                : node);
  }

  private static List<Expr> cleared(List<Expr> given, Predicate<Expr> clears) {
    List<Expr> functions = given;
    for (int round = 0; round < MOST_DENOMINATORS; round++) {
      Optional<Expr> pole = functions.stream().flatMap(f -> poleOf(f, clears).stream()).findFirst();
      if (pole.isEmpty()) {
        break;
      }
      Expr denominator = pole.get().pow(-1);
      functions = functions.stream().map(f -> multiplied(f, denominator, clears)).toList();
    }
    return functions;
  }

  /** A negative whole power that is a factor of some term, at any depth of brackets. */
  private static Optional<Expr> poleOf(Expr node, Predicate<Expr> clears) {
    if (node.exponent() instanceof Rational p && p.isInteger() && p.signum() < 0) {
      return Optional.of(node).filter(pole -> clears.test(pole.base()));
    }
    List<Expr> parts = node.terms().size() > 1 ? node.terms() : node.factors();
    return parts.size() == 1
        ? Optional.empty()
        : parts.stream().flatMap(part -> poleOf(part, clears).stream()).findFirst();
  }

  /** The product, with the factor taken into the brackets that hold a pole. */
  private static Expr multiplied(Expr node, Expr factor, Predicate<Expr> clears) {
    if (node.terms().size() > 1 && poleOf(node, clears).isPresent()) {
      return Expr.sum(node.terms().stream().map(term -> multiplied(term, factor, clears)).toList());
    }
    List<Expr> factors = new ArrayList<>(node.factors());
    if (factors.stream().noneMatch(part -> part.base().equals(factor.base()))) {
      for (int k = 0; k < factors.size(); k++) {
        if (factors.get(k).terms().size() > 1 && poleOf(factors.get(k), clears).isPresent()) {
          factors.set(k, multiplied(factors.get(k), factor, clears));
          return Expr.product(factors);
        }
      }
    }
    return node.times(factor);
  }

  /** Not through a Polynomial, whose normal form is only formal: it takes asin(sin 3) for 3. */
  private static Optional<List<Expr>> coefficientsOf(Expr function, Symbol x) {
    List<Expr> coefficients = new ArrayList<>();
    for (Map.Entry<Expr, Expr> term :
        Expansion.collect(function, factor -> factor.has(x)).entrySet()) {
      Expr key = term.getKey();
      Expr power = key.equals(Rational.ONE) ? Rational.ZERO : key.exponent();
      if (!((power.isZero() || key.base().equals(x))
          && power instanceof Rational degree
          && degree.signum() >= 0
          && degree.isIntegerWithin(HIGHEST_DEGREE))) {
        return Optional.empty();
      }
      while (coefficients.size() <= degree.intValue()) {
        coefficients.add(Rational.ZERO);
      }
      coefficients.set(degree.intValue(), term.getValue());
    }
    return Optional.of(coefficients);
  }

  private static List<List<Expr>> whole(List<List<Expr>> polynomials) {
    Rational measure =
        polynomials.stream()
            .flatMap(List::stream)
            .filter(coefficient -> !coefficient.isZero())
            .map(Expr::coefficient)
            .reduce(Rational.ONE, Rational::commonMeasure);
    return polynomials.stream()
        .map(polynomial -> polynomial.stream().map(c -> c.over(measure)).toList())
        .toList();
  }

  public int order() {
    return functions.size() - 2;
  }

  boolean isPolynomial() {
    return !polynomials.isEmpty();
  }

  public Evidence evidence() {
    return isPolynomial() ? Evidence.PROVED : Evidence.TESTED;
  }

  public void requireOrdinary(Expr point) {
    if (isSingularAt(point)) {
      throw new DeadEndException("the equation is singular at " + x + " = " + Places.of(point));
    }
  }

  /** Whether the leading coefficient is proved to vanish at the point. */
  public boolean isSingularAt(Expr point) {
    return vanishes(functions.get(order()), x, point);
  }

  private static boolean vanishes(Expr function, Symbol x, Expr point) {
    try {
      return NormalForm.provesZero(function.substitute(x, point));
    } catch (UndefinedException undefined) {
      return true;
    }
  }
}
