package dev.wronski.solve.laplace.table;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.canonical.Calls;
import dev.wronski.problem.piecewise.Linear;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lays out functions of s as a book does. */
public final class ImageLayout {
  private static final Symbol DELAY = Symbol.of("z of a delay");

  private ImageLayout() {}

  /**
   * The sum of the terms, gathered by their factors e⁻ᵃˢ and then by denominator. It is not
   * canonical.
   */
  public static Expr arranged(List<Expr> terms, Symbol s) {
    Map<Expr, Map<Expr, List<Expr>>> numerators = new LinkedHashMap<>();
    for (Expr term : terms) {
      Expr delay = Forms.factorsWhere(term, factor -> factor.is(EXP) && factor.has(s));
      Expr divisor = Forms.factorsWhere(term, factor -> Forms.isDivisor(factor) && factor.has(s));
      numerators
          .computeIfAbsent(delay, key -> new LinkedHashMap<>())
          .computeIfAbsent(divisor, key -> new ArrayList<>())
          .add(
              Forms.factorsWhere(
                  term, factor -> !factor.has(s) || !(factor.is(EXP) || Forms.isDivisor(factor))));
    }
    List<Expr> groups = new ArrayList<>();
    numerators.forEach(
        (delay, byDivisor) -> {
          List<Expr> fractions = new ArrayList<>();
          byDivisor.forEach((divisor, tops) -> fractions.addAll(fraction(tops, divisor, s)));
          if (delay.equals(ONE) || fractions.size() < 2) {
            fractions.forEach(fraction -> groups.add(fraction.times(delay)));
          } else {
            boolean negative = fractions.stream().allMatch(ImageLayout::isNegative);
            Expr inside =
                Sum.asGiven(fractions.stream().map(f -> negative ? f.negate() : f).toList());
            groups.add(new Product(List.of(negative ? MINUS_ONE : ONE, delay, inside)));
          }
        });
    return inBookOrder(Sum.asGiven(groups), s);
  }

  /** The terms of the numerators' sum over a divisor: one, or none if they cancel. */
  private static List<Expr> fraction(List<Expr> tops, Expr divisor, Symbol s) {
    Expr top = tops.size() == 1 ? tops.get(0) : Expansion.of(Expr.sum(tops));
    if (top.isZero()) {
      return List.of();
    } else if (divisor.equals(ONE)) {
      return top.terms();
    } else if (top instanceof Sum) {
      boolean negative =
          inBookOrder(top, s).terms().stream()
              .limit(top.calls(EXP) ? 1 : Long.MAX_VALUE)
              .allMatch(ImageLayout::isNegative);
      Rational content = Forms.content(top.terms()).multiply(negative ? MINUS_ONE : ONE);
      return List.of(Expr.product(List.of(content, Expansion.of(top.over(content)), divisor)));
    }
    return List.of(top.times(divisor));
  }

  /** Writes 1 + e⁻ˢ and 1/sⁿ⁺¹, and starts a sum with a positive term if it can. */
  public static Expr inBookOrder(Expr node, Symbol s) {
    if (!node.has(s) || node instanceof Call) {
      return node;
    } else if (node instanceof Power
        && !(node.exponent() instanceof Rational)
        && Calls.looksNegative(node.exponent())) {
      return new Power(new Power(node.base(), node.exponent().negate()), MINUS_ONE);
    }
    Expr inner = node.mapAsGiven(part -> inBookOrder(part, s));
    if (!(inner instanceof Sum)) {
      return inner;
    }
    List<Expr> terms = new ArrayList<>(inner.terms());
    if (inner.calls(EXP)) {
      terms.sort(Comparator.comparingDouble(term -> delay(term, s)));
    } else {
      terms.stream()
          .filter(term -> !isNegative(term))
          .findFirst()
          .filter(terms::remove)
          .ifPresent(term -> terms.add(0, term));
    }
    return new Sum(terms);
  }

  /** Roughly the a of a term's factor e⁻ᵃˢ. One with letters counts as later than all numbers. */
  private static double delay(Expr term, Symbol s) {
    return term.factors().stream()
        .filter(factor -> factor.is(EXP) && factor.has(s))
        .mapToDouble(factor -> -Signs.roughly(factor.parts().get(0).derivative(s)))
        .sum();
  }

  private static boolean isNegative(Expr term) {
    return term.coefficient().signum() < 0;
  }

  /** One fraction in lowest terms, with its exponentials written as e⁻ᵃˢ, as in 1/(1 - e⁻ˢ). */
  public static Expr simplified(Expr image, Symbol s) {
    if (image.calls(GIVEN)) {
      return Expansion.of(image);
    }
    List<Expr> exponents =
        image.find(node -> node.is(EXP) && node.has(s)).stream()
            .map(call -> call.parts().get(0))
            .toList();
    if (exponents.isEmpty()) {
      Expr shortest = Simplifier.simplify(image);
      boolean stacked =
          shortest.factors().stream().anyMatch(factor -> factor.base().anyMatch(Forms::isDivisor));
      return stacked ? Simplifier.factor(image) : shortest;
    }
    Expr kind = exponents.get(0).withoutCoefficient();
    if (kind instanceof Sum
        || Linear.of(kind, s).isEmpty()
        || !exponents.stream().allMatch(exponent -> exponent.withoutCoefficient().equals(kind))) {
      return image;
    }
    Rational unit = Forms.content(exponents).negate();
    Map<Expr, Expr> powers = new HashMap<>();
    exponents.forEach(
        exponent -> powers.put(EXP.of(exponent), DELAY.pow(exponent.coefficient().divide(unit))));
    Expr inDelay =
        Forms.eachFactor(Simplifier.factor(image.substitute(powers)), ImageLayout::upright);
    Expr below =
        Forms.factorsWhere(
            inDelay,
            factor -> Forms.isDivisor(factor) && factor.base() instanceof Sum && !factor.has(s));
    Expr joined = Expansion.of(below.pow(-1));
    Expr shorter =
        (joined.terms().size() == 2 ? inDelay.over(below).over(joined) : inDelay)
            .substitute(DELAY, EXP.of(kind.times(unit)));
    return Simplifier.length(shorter) <= Simplifier.length(image) + 8 ? shorter : image;
  }

  /** The same factor, with its base negated if the part without a delay has a minus sign. */
  private static Expr upright(Expr factor) {
    Expr base = factor.base();
    return base instanceof Sum
            && base.has(DELAY)
            && Calls.looksNegative(base.substitute(DELAY, ZERO))
        ? base.negate().pow(factor.exponent()).times(MINUS_ONE.pow(factor.exponent()))
        : factor;
  }
}
