package dev.wronski.solve.laplace.inverse;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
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
    for (Expr summand : PartialExpansion.of(function, t::equals)) {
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
                PartialExpansion.of(function, t::equals).stream()
                    .map(term -> term.over(common))
                    .toList()),
            t);
    Rational content = rest.isZero() ? ONE : Forms.content(rest.terms());
    if (content.isInteger() && !content.isOne()) {
      return bracketed(function, common.times(content), t); // Two exponentials have become a sinh.
    }
    Expr front = common.anyMatch(Sum.class::isInstance) ? Simplifier.simplify(common) : common;
    return common.equals(ONE) ? rest : new Product(List.of(front, rest));
  }

  /**
   * The constant that all terms share, with a divisor tᵏ if they share that. It may be negative.
   */
  static Expr commonFactor(Expr function, Symbol t) {
    List<Expr> terms = Expr.sum(PartialExpansion.of(function, t::equals)).terms();
    if (terms.get(0).isZero()) {
      return ONE;
    }
    List<Expr> factors = new ArrayList<>(List.of(Forms.content(terms)));
    for (Expr factor : terms.get(0).withoutCoefficient().factors()) {
      if (!factor.has(t) || (factor.base().equals(t) && Forms.isDivisor(factor))) {
        sharedPower(factor.base(), terms).ifPresent(power -> factors.add(factor.base().pow(power)));
      }
    }
    Expr common = Expr.product(factors);
    Expr rest = Expr.sum(terms.stream().map(term -> term.over(common)).toList());
    Expr leading = rest.terms().stream().filter(term -> !term.has(t)).findFirst().orElse(rest);
    if (leading instanceof Rational number
        && Simplifier.length(Expansion.of(rest.over(number))) < Simplifier.length(rest)) {
      return common.times(number);
    }
    return Calls.looksNegative(leading) ? common.negate() : common;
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

  /** Gathered by exponential and wave, with any impulse first. */
  private static Expr tidy(Expr function, Symbol t) {
    boolean plain = function.terms().size() == 1 && !function.anyMatch(Sum.class::isInstance);
    return inBookOrder(plain ? function : Layout.tidy(function, t), t);
  }

  /**
   * A sum starts with the term that grows fastest. If that has a minus sign, it starts with a
   * positive term, and with its constant if that will do.
   */
  private static Expr inBookOrder(Expr node, Symbol t) {
    if (!(node instanceof Sum || node instanceof Product)) {
      return node;
    }
    Expr inner = withRootsJoined(node.mapAsGiven(part -> inBookOrder(part, t)), t);
    List<Expr> terms = new ArrayList<>(inner.terms());
    terms.sort(Comparator.comparingDouble(term -> decay(term, t)));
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

  /**
   * The same function, with waves in t + place where that is a quarter turn on, or is shorter: sin
   * 2 cos t + cos 2 sin t is sin(t + 2). After the delay they are then waves in t, as in the
   * forcing.
   */
  static Expr rephased(Expr function, Symbol t, Expr place) {
    boolean hasPhases = function.anyMatch(node -> isWave(node) && !node.has(t));
    if (!hasPhases && !(place.has(PI) && function.anyMatch(TimeLayout::isWave))) {
      return function;
    }
    Map<List<Expr>, Expr> groups = new LinkedHashMap<>();
    for (Expr term :
        (hasPhases ? Expansion.of(function).terms() : PartialExpansion.of(function, t::equals))) {
      Expr wave = Forms.factorsWhere(term, factor -> isWave(factor) && factor.has(t));
      Expr envelope = Forms.factorsWhere(term.over(wave), factor -> factor.has(t));
      groups.merge(List.of(isWave(wave) ? wave.parts().get(0) : ZERO, envelope), term, Expr::plus);
    }
    List<Expr> terms = new ArrayList<>();
    groups.forEach(
        (kind, sum) -> {
          Expr phase = kind.get(0).substitute(t, place);
          Expr turned = turned(sum, kind.get(0), phase, t);
          terms.add(
              Forms.isWhole(phase.times(2).over(PI))
                  ? turned
                  : Forms.shortest(Stream.of(sum, turned)));
        });
    return Expr.sum(terms);
  }

  /** Roughly the a of a term's factor e⁻ᵃᵗ. One with letters is not a number, and so comes last. */
  private static double decay(Expr term, Symbol t) {
    double decay = 0;
    for (Expr factor : term.factors()) {
      decay -= factor.is(EXP) ? Signs.roughly(factor.parts().get(0).derivative(t)) : 0;
    }
    return decay;
  }

  /** Writes 1/√(πt). */
  private static Expr withRootsJoined(Expr term, Symbol t) {
    List<Expr> roots = Stream.of(PI, t).map(base -> base.pow(HALF.negate())).toList();
    if (!term.factors().containsAll(roots)) {
      return term;
    }
    List<Expr> factors = new ArrayList<>(term.factors());
    factors.removeAll(roots);
    factors.add(PI.times(t).pow(HALF.negate()));
    return new Product(factors);
  }

  private static boolean isWave(Expr node) {
    return node.is(SIN) || node.is(COS);
  }

  /** The sum with its waves of this angle written in angle + phase. */
  private static Expr turned(Expr sum, Expr angle, Expr phase, Symbol t) {
    if (angle.isZero()) {
      return sum;
    }
    Expr cos = COS.of(angle.plus(phase));
    Expr sin = SIN.of(angle.plus(phase));
    Map<Expr, Expr> waves =
        Map.of(
            SIN.of(angle), sin.times(COS.of(phase)).minus(cos.times(SIN.of(phase))),
            COS.of(angle), cos.times(COS.of(phase)).plus(sin.times(SIN.of(phase))));
    List<Expr> terms = new ArrayList<>();
    Expansion.collect(sum.substitute(waves), factor -> factor.has(t))
        .forEach((shape, weight) -> terms.add(Simplifier.normal(weight).times(shape)));
    return Expr.sum(terms);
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

  /** The function with t - place for t. An argument that is a sum is multiplied out. */
  static Expr moved(Expr function, Symbol t, Expr place) {
    if (place.isZero() || !function.has(t)) {
      return function;
    } else if (function instanceof Sum || function instanceof Product) {
      return function.mapAsGiven(part -> moved(part, t, place));
    }
    return (function.is(EXP) || isWave(function)) && function.parts().get(0) instanceof Sum
        ? PartialExpansion.withArgumentsExpanded(function.substitute(t, t.minus(place)))
        : function.substituteAsGiven(Map.of(t, lag(t, place)));
  }
}
