package dev.wronski.algebra;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SEC;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.canonical.Calls;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Solves an equation for a symbol by undoing one operation at a time. It takes principal values and
 * may gain or lose solutions, so what it returns are candidates.
 */
public final class Isolation {
  private static final int DEEPEST = 12;
  private static final Map<Function, Function> INVERSES = inverses();

  private final Symbol target;

  /** The periods in which circular functions are inverted; none for the principal value alone. */
  private final List<Integer> periods;

  private Isolation(Symbol target, List<Integer> periods) {
    this.periods = periods;
    this.target = target;
  }

  private static Map<Function, Function> inverses() {
    Map<Function, Function> both = new EnumMap<>(Calls.INVERSE);
    both.put(EXP, LOG);
    Map.copyOf(both).forEach((f, inverse) -> both.put(inverse, f));
    return both;
  }

  /** Values of the target for which the canonical expression is zero; empty if none were found. */
  public static List<Expr> solve(Expr expression, Symbol target) {
    return new Isolation(target, List.of()).roots(expression);
  }

  /** Likewise, with every solution of a sine or cosine within one period. */
  public static List<Expr> solveInPeriod(Expr expression, Symbol target) {
    return new Isolation(target, List.of(0)).roots(expression);
  }

  /**
   * Likewise, with the solutions of a circular function in the periods next to the principal one
   * too.
   */
  public static List<Expr> solveNear(Expr expression, Symbol target) {
    return new Isolation(target, List.of(0, 1, -1, 2, -2)).roots(expression);
  }

  private List<Expr> roots(Expr expression) {
    try {
      return solve(expression, ZERO, 0).stream().distinct().toList();
    } catch (UndefinedException | LimitExceededException stuck) {
      return List.of();
    }
  }

  private List<Expr> solve(Expr left, Expr right, int depth) {
    if (left.equals(target)) {
      return List.of(right);
    } else if (!left.has(target) || depth > DEEPEST) {
      return List.of();
    }
    List<Expr> holding = left.parts().stream().filter(part -> part.has(target)).toList();
    List<Expr> free = left.parts().stream().filter(part -> !part.has(target)).toList();
    if (left instanceof Sum && !free.isEmpty()) {
      return solve(Expr.sum(holding), right.minus(Expr.sum(free)), depth);
    } else if (left instanceof Product && !free.isEmpty()) {
      return solve(Expr.product(holding), right.over(Expr.product(free)), depth);
    } else if (left instanceof Product && right.isZero()) {
      return holding.stream().flatMap(factor -> solve(factor, ZERO, depth + 1).stream()).toList();
    } else if (holding.size() == 1) {
      return undo(left, right).stream()
          .flatMap(value -> solve(holding.get(0), value, depth + 1).stream())
          .toList();
    }
    Stream<Supplier<List<Expr>>> ways =
        Stream.of(
            () -> logarithms(left, right, depth),
            () -> commonPower(left, right, depth),
            () -> polynomial(left.minus(right), depth),
            () -> rationalised(left.minus(right), depth));
    return ways.map(Supplier::get).filter(found -> !found.isEmpty()).findFirst().orElse(List.of());
  }

  /** The values of the one part of a power or call that holds the target. */
  private List<Expr> undo(Expr left, Expr right) {
    if (left instanceof Call call) {
      Function inverse = INVERSES.get(call.function());
      if (call.is(ABS)) {
        return List.of(right, right.negate());
      } else if (call.is(EXP) && (right.isZero() || Signs.of(right) < 0)) {
        return List.of();
      }
      if (inverse != null && call.function().isCircular() && !periods.isEmpty()) {
        Expr angle = inverse.of(right);
        List<Expr> within =
            call.is(SIN)
                ? List.of(angle, PI.minus(angle))
                : call.is(COS) || call.is(SEC) ? List.of(angle, angle.negate()) : List.of(angle);
        return periods.stream()
            .flatMap(k -> within.stream().map(PI.times((long) k * within.size())::plus))
            .toList();
      }
      return inverse == null
          ? List.of()
          : call.is(COSH) || call.is(COS)
              ? List.of(inverse.of(right), inverse.of(right).negate())
              : List.of(inverse.of(right));
    } else if (!(left instanceof Power)
        || (right.isZero() && Signs.assuming(left.exponent(), symbol -> true) < 0)) {
      return List.of();
    } else if (left.exponent().has(target)) {
      return right.isZero() ? List.of() : List.of(LOG.of(right).over(LOG.of(left.base())));
    }
    Expr root = right.isZero() ? ZERO : right.pow(left.exponent().pow(-1));
    return left.exponent() instanceof Rational power && !power.numerator().testBit(0)
        ? List.of(root, root.negate())
        : List.of(root);
  }

  /** Σ cᵢ ln uᵢ = r becomes Π uᵢ^(cᵢ/c) = e^(r/c). */
  private List<Expr> logarithms(Expr left, Expr right, int depth) {
    Map<Expr, Expr> terms = Expansion.collect(left, factor -> factor.has(target));
    if (!terms.keySet().stream().allMatch(term -> term.is(LOG))) {
      return List.of();
    }
    Expr first = terms.values().iterator().next();
    List<Expr> factors = new ArrayList<>();
    terms.forEach(
        (log, weight) ->
            factors.add(log.parts().get(0).pow(Simplifier.normal(weight.over(first)))));
    return solve(Expr.product(factors), EXP.of(right.over(first)), depth + 1);
  }

  /** Clears fractional exponents from a product by raising both sides. */
  private List<Expr> commonPower(Expr left, Expr right, int depth) {
    Rational measure =
        left.factors().stream()
            .map(factor -> factor.exponent() instanceof Rational power ? power : ONE)
            .reduce(ZERO, Rational::commonMeasure);
    if (!(left instanceof Product) || measure.isOne()) {
      return List.of();
    }
    Expr inner = left.map(factor -> factor.base().pow(factor.exponent().over(measure)));
    return undo(new Power(inner, measure), right).stream()
        .flatMap(value -> solve(inner, value, depth + 1).stream())
        .toList();
  }

  /** An equation that is linear, quadratic or binomial in one part that holds the target. */
  private List<Expr> polynomial(Expr equation, int depth) {
    List<Expr> roots = new ArrayList<>();
    Expr numerator = Simplifier.numerator(equation);
    for (Expr factor : Simplifier.factor(numerator).factors()) {
      Map<Expr, Expr> terms =
          factor.has(target) && !factor.is(EXP)
              ? Expansion.collect(factor.base(), part -> part.has(target))
              : Map.of();
      List<Expr> powers = terms.keySet().stream().filter(key -> !key.equals(ONE)).toList();
      Expr constant = terms.getOrDefault(ONE, ZERO);
      if (powers.size() == 1 && !(powers.get(0) instanceof Product && depth > 3)) {
        roots.addAll(
            solve(
                powers.get(0),
                constant.over(requireNonNull(terms.get(powers.get(0)))).negate(),
                depth + 3));
      } else if (powers.size() == 2
          && powers.stream().anyMatch(power -> powers.contains(power.pow(2)))) {
        Expr lower = powers.get(powers.get(0).pow(2).equals(powers.get(1)) ? 0 : 1);
        for (Expr value :
            quadratic(
                requireNonNull(terms.get(lower.pow(2))),
                requireNonNull(terms.get(lower)),
                constant)) {
          roots.addAll(solve(lower, value, depth + 3));
        }
      } else if (!powers.isEmpty()) {
        return List.of();
      }
    }
    return roots;
  }

  private static List<Expr> quadratic(Expr a, Expr b, Expr c) {
    Expr root = Simplifier.simplify(Simplifier.normal(b.pow(2).minus(a.times(c).times(4))).sqrt());
    return Stream.of(root, root.negate()).map(signed -> signed.minus(b).over(a.times(2))).toList();
  }

  /** a + b√q = 0 becomes a² = b²q. */
  private List<Expr> rationalised(Expr equation, int depth) {
    Expr numerator = Simplifier.numerator(equation);
    Set<Expr> roots = numerator.find(node -> node.exponent().equals(HALF) && node.has(target));
    if (roots.size() != 1) {
      return List.of();
    }
    Expr root = roots.iterator().next();
    return Polynomial.in(numerator, root)
        .filter(line -> line.degree() == 1)
        .map(
            line ->
                polynomial(
                    line.coefficient(0).pow(2).minus(line.coefficient(1).pow(2).times(root.base())),
                    depth + 1))
        .orElse(List.of());
  }
}
