package dev.wronski.solve.tidy;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gathers the terms that share a denominator, and takes out what they have in common: F(cos wt -
 * cos w0t)/(w0² - w²), and (mg/k)(1 - e^(-kt/m)). The results are not canonical.
 *
 * @param equations the problem's equations; a function that occurs there comes first
 */
record CommonFactors(Symbol t, Expr equations, RootsOfLetters roots) {
  /** A function of the variable, with its constant weight. */
  private record Term(Expr weight, Expr shape) {
    Term over(Expr constant, Expr function) {
      return new Term(weight.over(constant), shape.over(function));
    }
  }

  /** For a canonical formula whose roots are split. */
  Expr gathered(Expr formula) {
    List<Term> terms =
        Expansion.collect(formula, factor -> factor.has(t)).entrySet().stream()
            .map(term -> new Term(factored(term.getValue()), term.getKey()))
            .filter(term -> !term.weight().isZero())
            .sorted(
                Comparator.comparing(
                        (Term term) -> !term.shape().has(t) || !equations.has(term.shape()))
                    .thenComparing(term -> term.shape().calls(EXP))
                    .thenComparing(term -> term.shape().has(t))
                    .thenComparing(term -> term.shape().calls(SIN) || term.shape().calls(SINH)))
            .toList();
    return sum(
        groups(terms, term -> Forms.eachFactor(divisors(term.weight()), Expr::base)).stream()
            .map(this::overOneDivisor));
  }

  /** Fully factored, unless that would leave both a root and its radicand. */
  private Expr factored(Expr weight) {
    Expr shortest = roots.shortened(weight);
    return Forms.eachFactor(
        shortest,
        factor ->
            Forms.isRoot(factor) || factor.anyMatch(Call.class::isInstance)
                ? factor
                : Forms.eachFactor(roots.split(Simplifier.factor(factor)), CommonFactors::upright));
  }

  /** Of the brackets a - b and b - a, always the same one is taken. */
  private static Expr upright(Expr factor) {
    boolean isNegated =
        factor.base() instanceof Sum sum
            && Forms.isWhole(factor.exponent())
            && Collections.min(
                        sum.terms(),
                        Comparator.comparing(term -> term.withoutCoefficient().toString()))
                    .coefficient()
                    .signum()
                < 0;
    return isNegated
        ? factor.base().negate().pow(factor.exponent()).times(MINUS_ONE.pow(factor.exponent()))
        : factor;
  }

  private Expr overOneDivisor(List<Term> terms) {
    return sumOfSquares(divisors(terms.get(0).weight()).pow(-1), terms)
        .map(
            squares ->
                product(
                    bracketed(
                        terms.stream()
                            .map(
                                term ->
                                    new Term(factored(term.weight().times(squares)), term.shape()))
                            .toList()),
                    squares.pow(-1)))
        .orElseGet(() -> bracketed(terms));
  }

  private static Expr divisors(Expr weight) {
    return Forms.factorsWhere(
        weight,
        factor -> factor.base() instanceof Sum && Forms.isDivisor(factor) && !Forms.isRoot(factor));
  }

  private static List<List<Term>> groups(List<Term> terms, Function<Term, Expr> key) {
    return List.copyOf(
        terms.stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  private Expr bracketed(List<Term> terms) {
    if (terms.size() == 1) {
      Expr weight = roots.shortened(terms.get(0).weight());
      return weight instanceof Sum
              && terms.get(0).shape().has(t)
              && weight.terms().stream().allMatch(term -> term.coefficient().signum() < 0)
          ? product(MINUS_ONE, weight.negate(), terms.get(0).shape())
          : product(weight, terms.get(0).shape());
    }
    Expr function = common(terms.stream().map(Term::shape).toList());
    Expr letters = common(terms.stream().map(term -> term.weight().withoutCoefficient()).toList());
    // A letter that only divides is not worth a bracket: (v0 - g/k)e^(-kt) + g/k.
    Expr worthwhile =
        Forms.factorsWhere(
            letters, factor -> !Forms.isDivisor(factor) || !(factor.base() instanceof Symbol));
    Expr constant =
        !worthwhile.anyMatch(node -> node instanceof Symbol || node.is(SINH) || node.is(COSH))
            ? ONE
            : letters.times(Forms.content(terms.stream().map(Term::weight).toList()));
    if (isToBeNegated(terms, constant, function)) {
      constant = constant.negate();
    }
    Expr taken = constant;
    List<Term> inner = terms.stream().map(term -> term.over(taken, function)).toList();
    List<List<Term>> byExponential =
        groups(inner, term -> Forms.factorsWhere(term.shape(), factor -> factor.is(EXP)));
    Expr bracket =
        sum(
            (byExponential.size() == 1 ? groups(inner, Term::shape) : byExponential)
                .stream().map(this::bracketed));
    return product(roots.shortened(constant), function, bracket);
  }

  /**
   * A minus sign is taken out if all terms have one, or if the forced term has and a divisor can
   * take it.
   */
  private boolean isToBeNegated(List<Term> terms, Expr constant, Expr function) {
    Predicate<Term> isNegative =
        term -> roots.shortened(term.weight().over(constant)).coefficient().signum() < 0;
    return (!constant.equals(ONE) || !function.equals(ONE))
        && (terms.stream().allMatch(isNegative)
            || (isNegative.test(terms.get(0))
                && divisors(constant)
                    .anyMatch(
                        node -> node instanceof Sum && Signs.assuming(node, letter -> true) == 0)));
  }

  /**
   * The response to a wave is (p cos wt + q sin wt)/(p² + q²) times a constant. So the weights show
   * that m²w⁴ + c²w² - 2kmw² + k² is (k - mw²)² + c²w².
   */
  private Optional<Expr> sumOfSquares(Expr divisor, List<Term> terms) {
    if (divisor.equals(ONE) || Signs.of(divisor.base()) != 0) {
      return Optional.empty();
    }
    return terms.stream()
        .filter(cosine -> cosine.shape().is(COS))
        .flatMap(
            cosine ->
                terms.stream()
                    .filter(sine -> sine.shape().equals(SIN.of(cosine.shape().parts().get(0))))
                    .map(sine -> Simplifier.ratio(cosine.weight().over(sine.weight())))
                    .map(
                        ratio ->
                            square(ratio.numerator(), cosine.shape())
                                .plus(square(ratio.denominator(), cosine.shape()))))
        .filter(
            squares -> !Simplifier.factor(squares.over(divisor)).anyMatch(Sum.class::isInstance))
        .findFirst()
        .or(
            () ->
                terms.stream()
                    .map(Term::shape)
                    .filter(shape -> shape.is(COS))
                    .findFirst()
                    .flatMap(wave -> completed(divisor, wave)));
  }

  /** The sum as a square plus one of its own terms, for a forcing that has both waves. */
  private static Optional<Expr> completed(Expr sum, Expr wave) {
    return sum.terms().stream()
        .filter(term -> sum instanceof Sum && Signs.of(term) > 0)
        .flatMap(
            term ->
                Stream.of(Simplifier.factor(sum.minus(term)))
                    .filter(rest -> rest.exponent().equals(TWO))
                    .map(rest -> square(rest.base(), wave).plus(term)))
        .findFirst();
  }

  /**
   * The square of k - mw² and not of mw² - k: the term without the frequency is the positive one.
   */
  private static Expr square(Expr part, Expr wave) {
    Rational content = Forms.content(part.terms());
    Expr bare = Expansion.of(part.over(content));
    boolean isNegated =
        bare.terms().stream()
            .anyMatch(
                term ->
                    !term.anyMatch(wave.symbols()::contains) && term.coefficient().signum() < 0);
    return (isNegated ? bare.negate() : bare).pow(2).times(content.pow(2));
  }

  /** Each base that is on the same side of the bar in all products, to its least power. */
  private static Expr common(List<Expr> products) {
    return Forms.eachFactor(
        products.get(0),
        factor -> {
          if (!(factor.exponent() instanceof Rational first)) {
            return ONE;
          }
          List<Rational> powers =
              products.stream()
                  .flatMap(product -> product.factors().stream())
                  .filter(
                      other ->
                          other.base().equals(factor.base())
                              && other.exponent() instanceof Rational power
                              && power.signum() == first.signum()
                              && power.subtract(first).isInteger())
                  .map(other -> other.exponent().coefficient())
                  .toList();
          return powers.size() < products.size()
              ? ONE
              : factor.base().pow(Collections.min(powers, Comparator.comparing(Rational::abs)));
        });
  }

  private static Expr product(Expr... parts) {
    List<Expr> factors =
        Stream.of(parts)
            .flatMap(part -> part.factors().stream())
            .filter(factor -> !factor.equals(ONE))
            .toList();
    return Product.asGiven(factors);
  }

  /** The sum, led by a positive term if it has one. */
  private static Expr sum(Stream<Expr> parts) {
    List<Expr> terms =
        parts
            .flatMap(part -> part.terms().stream())
            .collect(Collectors.toCollection(ArrayList::new));
    terms.stream()
        .filter(term -> term.coefficient().signum() > 0)
        .findFirst()
        .ifPresent(
            first -> {
              terms.remove(first);
              terms.add(0, first);
            });
    return Sum.asGiven(terms);
  }
}
