package dev.wronski.algebra.normal;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.UndefinedException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A growing table of kernels, and arithmetic on fractions in them. Kernels are the parts of an
 * expression, such as x, e^x and sin x, that are treated as indeterminates. A kernel may obey one
 * relation, such as i² = -1 or sin² = 1 - cos², which is applied to every numerator. A numerator
 * that comes out empty proves an identity; one that does not proves nothing, since kernels may be
 * related in other ways.
 */
final class KernelTable {
  /** kernel^degree = value; exponents are kept from 0 up to the degree. */
  record Relation(Rational degree, Fraction value) {}

  /**
   * An indeterminate.
   *
   * @param head tells apart kernels with the same arguments
   * @param positive whether it is known to be positive
   */
  record Kernel(
      Object head,
      List<Fraction> arguments,
      Expr expression,
      boolean positive,
      @Nullable Relation relation) {}

  private static final int MOST_KERNELS = 400;

  private final Budget budget;
  private final List<Kernel> kernels = new ArrayList<>();
  private boolean hasRelations;

  KernelTable(Budget budget) {
    this.budget = budget;
  }

  Kernel kernel(int number) {
    return kernels.get(number);
  }

  /**
   * A power of the kernel with this head and equal arguments. The kernel is made if it is new, and
   * only then is its expression asked for.
   */
  Fraction power(
      Object head,
      List<Fraction> arguments,
      Supplier<Expr> expression,
      boolean positive,
      @Nullable Relation relation,
      Rational exponent) {
    for (int number = 0; number < kernels.size(); number++) {
      if (kernel(number).head().equals(head) && allEqual(kernel(number).arguments(), arguments)) {
        return power(number, exponent);
      }
    }
    if (kernels.size() == MOST_KERNELS) {
      throw new LimitExceededException("it has too many different parts");
    }
    kernels.add(new Kernel(head, arguments, expression.get(), positive, relation));
    hasRelations |= relation != null;
    return power(kernels.size() - 1, exponent);
  }

  /** The kernel itself, for one whose sign is not known. */
  Fraction opaque(
      Object head,
      List<Fraction> arguments,
      Supplier<Expr> expression,
      @Nullable Relation relation) {
    return power(head, arguments, expression, false, relation, ONE);
  }

  private boolean allEqual(List<Fraction> a, List<Fraction> b) {
    for (int i = 0; i < a.size(); i++) {
      boolean whole = a.get(i).denominator().isEmpty() && b.get(i).denominator().isEmpty();
      if (!a.get(i).equals(b.get(i))
          && (whole || !add(a.get(i), b.get(i).scaled(MINUS_ONE)).isZero())) {
        return false;
      }
    }
    return true;
  }

  /** A kernel to a power, reduced by its relation. */
  Fraction power(int kernel, Rational exponent) {
    return reduce(Terms.of(ONE, Monomial.of(kernel, exponent)));
  }

  Fraction add(Fraction a, Fraction b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    budget.spend(1 + (a.numerator().size() + b.numerator().size()) / 8);
    if (a.denominator().equals(b.denominator())) {
      return over(Fraction.of(a.numerator().plus(b.numerator())), a.denominator());
    }
    Map<Terms, Integer> common = new LinkedHashMap<>(a.denominator());
    b.denominator().forEach((factor, power) -> common.merge(factor, power, Math::max));
    return over(reduce(widened(a, common).plus(widened(b, common))), common);
  }

  private Terms widened(Fraction fraction, Map<Terms, Integer> denominator) {
    Terms numerator = fraction.numerator();
    for (Map.Entry<Terms, Integer> factor : denominator.entrySet()) {
      for (int k = fraction.denominator().getOrDefault(factor.getKey(), 0);
          k < factor.getValue();
          k++) {
        numerator = numerator.times(factor.getKey(), budget);
      }
    }
    return numerator;
  }

  Fraction multiply(Fraction a, Fraction b) {
    Map<Terms, Integer> denominator = new LinkedHashMap<>(a.denominator());
    b.denominator().forEach((factor, power) -> denominator.merge(factor, power, Integer::sum));
    return over(
        reduce(
            cancelled(a.numerator(), denominator)
                .times(cancelled(b.numerator(), denominator), budget)),
        denominator);
  }

  /** Cancels a numerator that is itself one of the denominator's factors. */
  private static Terms cancelled(Terms numerator, Map<Terms, Integer> denominator) {
    if (numerator.size() < 2
        || denominator.keySet().stream().noneMatch(factor -> factor.size() == numerator.size())) {
      return numerator;
    }
    Terms primitive = numerator.primitive();
    if (!denominator.containsKey(primitive)) {
      return numerator;
    }
    denominator.computeIfPresent(primitive, (factor, power) -> power == 1 ? null : power - 1);
    return Terms.of(numerator.content(), numerator.commonMonomial());
  }

  private static Fraction over(Fraction top, Map<Terms, Integer> denominator) {
    if (top.isZero() || denominator.isEmpty()) {
      return top.isZero() ? Fraction.NOUGHT : top;
    }
    Map<Terms, Integer> all = new LinkedHashMap<>(denominator);
    top.denominator().forEach((factor, power) -> all.merge(factor, power, Integer::sum));
    return new Fraction(top.numerator(), all);
  }

  Fraction raise(Fraction base, int exponent) {
    Fraction square = exponent < 0 ? invert(base) : base;
    Fraction result = Fraction.UNIT;
    for (int left = Math.abs(exponent); left > 0; left >>= 1) {
      result = (left & 1) == 1 ? multiply(result, square) : result;
      square = left > 1 ? multiply(square, square) : square;
    }
    return result;
  }

  Fraction invert(Fraction fraction) {
    Terms bottom = fraction.numerator();
    if (fraction.isZero()) {
      throw new UndefinedException("division by zero");
    }
    Fraction top = reduce(widened(Fraction.UNIT, fraction.denominator()));
    Optional<Terms> conjugate = conjugate(bottom);
    if (conjugate.isPresent()) {
      Fraction norm = reduce(bottom.times(conjugate.get(), budget));
      if (!norm.isZero()) {
        return multiply(multiply(top, Fraction.of(conjugate.get())), invert(norm));
      }
    }
    Map<Terms, Integer> denominator = new LinkedHashMap<>();
    Monomial inverse = bottom.commonMonomial().inverse();
    for (int kernel : Terms.of(ONE, inverse).kernels()) {
      // Through its relation 1/sin would become sin/(1 - cos²), so it stays below the bar.
      if (kernel(kernel).relation() != null
          && kernel(kernel).head() instanceof Function head
          && head != SIGN) {
        Rational power = inverse.degreeIn(kernel).negate();
        denominator.put(Terms.of(ONE, Monomial.of(kernel, ONE)), power.intValue());
        inverse = inverse.times(Monomial.of(kernel, power));
      }
    }
    if (bottom.size() > 1) {
      denominator.put(bottom.primitive(), 1);
    }
    return over(
        multiply(top, reduce(Terms.of(bottom.content().reciprocal(), inverse))), denominator);
  }

  /** For a sum that holds i, or only square roots of primes, the sum with one of them negated. */
  private Optional<Terms> conjugate(Terms sum) {
    if (sum.size() == 1 || !hasRelations) {
      return Optional.empty();
    }
    SortedSet<Integer> used = sum.kernels();
    boolean surds =
        used.size() <= 4
            && used.stream()
                .allMatch(
                    k ->
                        kernel(k).expression() instanceof Rational
                            && sum.map().keySet().stream()
                                .allMatch(
                                    monomial -> monomial.degreeIn(k).multiply(TWO).isInteger()));
    Optional<Integer> flipped =
        surds
            ? Optional.of(used.last())
            : used.stream().filter(k -> kernel(k).head() == Constant.I).findFirst();
    return flipped.map(
        k -> {
          Map<Monomial, Rational> terms = new LinkedHashMap<>(sum.map());
          terms.replaceAll(
              (monomial, coefficient) ->
                  monomial.degreeIn(k).isZero() ? coefficient : coefficient.negate());
          return new Terms(terms);
        });
  }

  /** Applies the kernels' relations until every exponent is in range. */
  Fraction reduce(Terms terms) {
    if (!hasRelations) {
      return Fraction.of(terms);
    }
    for (Monomial monomial : terms.map().keySet()) {
      for (int i = 0; i < monomial.length(); i++) {
        Relation relation = kernel(monomial.kernel(i)).relation();
        if (relation != null
            && (monomial.exponent(i).signum() < 0
                || monomial.exponent(i).compareTo(relation.degree()) >= 0)) {
          return reduce(terms, monomial.kernel(i), relation);
        }
      }
    }
    return Fraction.of(terms);
  }

  private Fraction reduce(Terms terms, int kernel, Relation relation) {
    Map<Rational, Map<Monomial, Rational>> byTurns = new TreeMap<>();
    terms
        .map()
        .forEach(
            (monomial, coefficient) -> {
              Rational turns = monomial.degreeIn(kernel).divide(relation.degree()).floor();
              Monomial rest =
                  monomial.times(Monomial.of(kernel, turns.multiply(relation.degree()).negate()));
              byTurns.computeIfAbsent(turns, key -> new LinkedHashMap<>()).put(rest, coefficient);
            });
    Fraction sum = Fraction.NOUGHT;
    for (Map.Entry<Rational, Map<Monomial, Rational>> group : byTurns.entrySet()) {
      if (!group.getKey().isIntegerWithin(1000)) {
        throw new LimitExceededException("a power is too high to multiply out");
      }
      sum =
          add(
              sum,
              multiply(
                  Fraction.of(new Terms(group.getValue())),
                  raise(relation.value(), group.getKey().intValue())));
    }
    return sum;
  }

  Expr expression(Monomial monomial) {
    List<Expr> factors = new ArrayList<>();
    for (int i = 0; i < monomial.length(); i++) {
      Kernel kernel = kernel(monomial.kernel(i));
      boolean direct =
          kernel.head() == EXP
              && !monomial.exponent(i).isOne()
              && !(kernel.positive()
                  && kernel.expression().is(EXP)
                  && !kernel.expression().has(Constant.I));
      factors.add(
          direct
              ? Abbreviations.asPower(
                  expression(kernel.arguments().get(0)).times(monomial.exponent(i)))
              : kernel.expression().pow(monomial.exponent(i)));
    }
    return Expr.product(factors);
  }

  Expr expression(Terms terms) {
    List<Expr> sum = new ArrayList<>();
    terms
        .map()
        .forEach((monomial, coefficient) -> sum.add(coefficient.times(expression(monomial))));
    return Expr.sum(sum);
  }

  Expr expression(Fraction fraction) {
    List<Expr> factors = new ArrayList<>(List.of(expression(fraction.numerator())));
    fraction.denominator().forEach((factor, power) -> factors.add(expression(factor).pow(-power)));
    return Expr.product(factors);
  }
}
