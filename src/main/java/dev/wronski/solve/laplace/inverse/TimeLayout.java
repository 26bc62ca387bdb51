package dev.wronski.solve.laplace.inverse;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Summands;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.canonical.Calls;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Layout;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out functions of t as a book does. The results are for showing: they are not canonical. */
final class TimeLayout {
  private TimeLayout() {}

  /**
   * The function as a sum. Terms with the same brackets in their denominators are gathered, as in A
   * cos ωt + (cos at - cos ωt)/(ω² - a²).
   */
  static Expr asSum(Expr function, Symbol t) {
    Map<Set<Expr>, List<Expr>> groups = new LinkedHashMap<>();
    for (Expr summand : Summands.of(function, t::equals)) {
      Expr term =
          summand.anyMatch(Sum.class::isInstance)
              ? Forms.eachFactor(summand, TimeLayout::upright)
              : summand;
      Set<Expr> brackets =
          term.factors().stream()
              .filter(
                  factor ->
                      Forms.isDivisor(factor)
                          && factor.base() instanceof Sum
                          && !Forms.isRoot(factor))
              .map(Expr::base)
              .collect(Collectors.toSet());
      groups.computeIfAbsent(brackets, key -> new ArrayList<>()).add(term);
    }
    List<Expr> terms = new ArrayList<>();
    for (List<Expr> group : groups.values()) {
      Expr sum = Expr.sum(group);
      Expr common = group.size() == 1 ? ONE : commonFactor(sum, t);
      boolean mixed = !sum.terms().stream().allMatch(TimeLayout::isNegative);
      Expr positive = mixed && isNegative(common) ? common.negate() : common;
      terms.addAll(
          (common.symbols().isEmpty() ? tidy(sum, t) : bracketed(sum, positive, t)).terms());
    }
    terms.removeIf(Expr::isZero);
    return Sum.asGiven(terms);
  }

  /** The divisors a - b and b - a are written in the same way. */
  private static Expr upright(Expr factor) {
    return Forms.isDivisor(factor)
            && Forms.isWhole(factor.exponent())
            && factor.base() instanceof Sum sum
            && Calls.looksNegative(sum)
        ? sum.negate().pow(factor.exponent()).times(MINUS_ONE.pow(factor.exponent()))
        : factor;
  }

  /** The function as a product, with what its terms share in front of a bracket. */
  static Expr asFactor(Expr function, Symbol t) {
    return bracketed(function, commonFactor(function, t), t);
  }

  private static Expr bracketed(Expr function, Expr common, Symbol t) {
    Expr rest =
        tidy(
            Expr.sum(
                Summands.of(function, t::equals).stream().map(term -> term.over(common)).toList()),
            t);
    Rational content = rest.isZero() ? ONE : Forms.content(rest.terms());
    if (content.compareTo(ONE) > 0) {
      return bracketed(function, common.times(content), t); // Two exponentials have become a sinh.
    }
    Expr front = common.anyMatch(Sum.class::isInstance) ? Simplifier.simplify(common) : common;
    return common.equals(ONE) ? rest : new Product(List.of(front, rest));
  }

  /**
   * The constant that all terms share, with a divisor tᵏ if they share that. It may be negative.
   */
  static Expr commonFactor(Expr function, Symbol t) {
    List<Expr> terms = Expr.sum(Summands.of(function, t::equals)).terms();
    if (function.isZero() || terms.get(0).isZero()) {
      return ONE;
    }
    Expr leading = terms.stream().filter(term -> !term.has(t)).findFirst().orElse(terms.get(0));
    boolean negative =
        leading.has(t) ? Calls.looksNegative(Expr.sum(terms)) : leading.coefficient().signum() < 0;
    List<Expr> common = new ArrayList<>(List.of(Forms.content(terms), negative ? MINUS_ONE : ONE));
    for (Expr factor : terms.get(0).withoutCoefficient().factors()) {
      if (!factor.has(t) || (factor.base().equals(t) && Forms.isDivisor(factor))) {
        sharedPower(factor.base(), terms).ifPresent(power -> common.add(factor.base().pow(power)));
      }
    }
    return Expr.product(common);
  }

  /** The lowest power of the base, if every term has it above the bar or every term below. */
  private static Optional<Rational> sharedPower(Expr base, List<Expr> terms) {
    List<Rational> powers =
        terms.stream()
            .flatMap(
                term ->
                    term.withoutCoefficient().factors().stream()
                        .filter(f -> f.base().equals(base))
                        .limit(1))
            .map(Expr::exponent)
            .filter(Rational.class::isInstance)
            .map(Rational.class::cast)
            .sorted()
            .toList();
    return powers.size() == terms.size()
            && powers.get(0).signum() == powers.get(powers.size() - 1).signum()
        ? Optional.of(powers.get(0))
        : Optional.empty();
  }

  /** Gathered by exponential and wave, with any impulse first and no minus sign in front. */
  private static Expr tidy(Expr function, Symbol t) {
    boolean plain = function.terms().size() == 1 && !function.anyMatch(Sum.class::isInstance);
    List<Expr> terms = new ArrayList<>((plain ? function : Layout.tidy(function, t)).terms());
    if (isNegative(terms.get(0))) {
      terms.stream()
          .filter(term -> !isNegative(term))
          .min(Comparator.comparing(term -> term.has(t)))
          .filter(terms::remove)
          .ifPresent(term -> terms.add(0, term));
    }
    terms.sort(Comparator.comparing(term -> !term.anyMatch(Switches::isImpulse)));
    return Sum.asGiven(terms);
  }

  private static boolean isNegative(Expr term) {
    return term.coefficient().signum() < 0;
  }

  /** t - place, with t first. */
  static Expr lag(Symbol t, Expr place) {
    return place.isZero()
        ? t
        : new Sum(Stream.concat(Stream.of(t), place.negate().terms().stream()).toList());
  }

  /**
   * The function with t - place for t. A wave that moves by quarter turns is written in t again.
   */
  static Expr moved(Expr function, Symbol t, Expr place) {
    if (place.isZero() || !function.has(t)) {
      return function;
    } else if (function.is(SIN) || function.is(COS)) {
      Expr angle = function.parts().get(0);
      if (angle.over(t).times(place).times(2).over(PI) instanceof Rational quarters
          && quarters.isInteger()) {
        Expr phase = PI.times(quarters).over(2).plus(function.is(SIN) ? PI.over(2) : ZERO);
        return COS.of(angle).times(COS.of(phase)).plus(SIN.of(angle).times(SIN.of(phase)));
      }
    } else if (function.is(EXP) && function.parts().get(0) instanceof Sum exponent) {
      return EXP.of(Expansion.of(exponent.substitute(t, t.minus(place))));
    } else if (function instanceof Sum || function instanceof Product) {
      return function.mapAsGiven(part -> moved(part, t, place));
    }
    return function.substituteAsGiven(Map.of(t, lag(t, place)));
  }
}
