package dev.wronski.solve.working;

import static dev.wronski.algebra.Rational.ONE;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.RationalFunction.Part;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.RealFactors;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A rational function with its partial fractions. The factors of its denominator are monic, coprime
 * and squarefree, and have no rational factor.
 *
 * @param whole the polynomial part
 * @param remainder the numerator that is left after that
 */
public record SplitFraction(
    Polynomial whole, Polynomial remainder, Map<Polynomial, Integer> factors, List<Part> parts) {
  private static final int HIGHEST_DEGREE = 40;

  /** Splits a canonical product that is rational in s. */
  public static SplitFraction of(Expr term, Symbol s) {
    boolean nested =
        term.factors().stream()
            .anyMatch(
                factor -> factor.base().anyMatch(node -> Forms.isDivisor(node) && node.has(s)));
    Polynomial numerator = Polynomial.of(ONE);
    Polynomial denominator = Polynomial.of(ONE);
    Map<Polynomial, Integer> factors = new LinkedHashMap<>();
    for (Expr factor : (nested ? Simplifier.factor(term) : term).factors()) {
      if (!factor.has(s)) {
        numerator = numerator.times(factor);
        continue;
      }
      Polynomial base = Polynomial.in(factor.base(), s).orElseThrow(SplitFraction::tooLong);
      Rational power = (Rational) factor.exponent();
      int room = HIGHEST_DEGREE - (power.signum() > 0 ? numerator : denominator).degree();
      if (!power.isIntegerWithin(room / Math.max(1, base.degree()))) {
        throw tooLong();
      } else if (power.signum() > 0) {
        numerator = numerator.times(base.pow(power.intValue()));
      } else {
        int count = -power.intValue();
        numerator = numerator.times(base.leading().pow(power));
        Polynomial monic = base.monic();
        denominator = denominator.times(monic.pow(count));
        irreducible(monic)
            .forEach((part, times) -> factors.merge(part, times * count, Integer::sum));
      }
    }
    if (!factors.keySet().stream().allMatch(Polynomial::isRational)) {
      separate(factors);
    }
    Polynomial.Division division = numerator.divide(denominator);
    Polynomial remainder = division.remainder();
    List<Polynomial> order = List.copyOf(factors.keySet());
    List<Part> parts =
        new ArrayList<>(new RationalFunction(remainder, denominator).partialFractions(factors));
    parts.sort(
        Comparator.comparing((Part part) -> order.indexOf(part.factor()))
            .thenComparing(Part::power));
    return new SplitFraction(division.quotient(), remainder, factors, parts);
  }

  private static LimitExceededException tooLong() {
    return new LimitExceededException(
        "a numerator or a denominator has a degree above " + HIGHEST_DEGREE);
  }

  private static Map<Polynomial, Integer> irreducible(Polynomial monic) {
    if (monic.degree() < 2) {
      return monic.degree() == 1 ? Map.of(monic, 1) : Map.of();
    } else if (monic.degree() == 2 && monic.isRational()) {
      Rational centre = (Rational) monic.coefficient(1).over(-2);
      Rational square = centre.multiply(centre).subtract((Rational) monic.coefficient(0));
      if (square.signum() < 0 || !(square.sqrt() instanceof Rational spread)) {
        return Map.of(monic, 1);
      }
      Map<Polynomial, Integer> lines = new LinkedHashMap<>();
      Stream.of(centre.add(spread), centre.subtract(spread))
          .forEach(root -> lines.merge(Polynomial.of(root.negate(), ONE), 1, Integer::sum));
      return lines;
    }
    Map<Polynomial, Integer> factors = new LinkedHashMap<>();
    monic
        .factors()
        .forEach(
            (factor, power) ->
                real(factor.monic()).forEach(part -> factors.merge(part, power, Integer::sum)));
    return factors;
  }

  private static List<Polynomial> real(Polynomial factor) {
    return Optional.of(factor)
        .filter(Polynomial::isRational)
        .flatMap(rational -> RealFactors.of(rational, Signs::of))
        .orElse(List.of(factor));
  }

  /** Factoring does not know that s - √2 divides s² - 2, nor that s² - 2√2 s + 2 is a square. */
  private static void separate(Map<Polynomial, Integer> factors) {
    for (Polynomial factor : List.copyOf(factors.keySet())) {
      Optional<Polynomial> common =
          Stream.concat(Stream.of(factor.derivative()), factors.keySet().stream())
              .filter(other -> factor.degree() > 1 && (hasSurd(factor) || hasSurd(other)))
              .map(factor::gcd)
              .filter(divisor -> divisor.degree() > 0 && divisor.degree() < factor.degree())
              .findFirst();
      if (common.isPresent()) {
        int power = requireNonNull(factors.remove(factor));
        factors.merge(common.get(), power, Integer::sum);
        factors.merge(factor.divide(common.get()).quotient(), power, Integer::sum);
        separate(factors);
        return;
      }
    }
  }

  private static boolean hasSurd(Polynomial polynomial) {
    return polynomial.coefficients().stream()
        .anyMatch(coefficient -> coefficient.anyMatch(Forms::isRoot));
  }

  /** Whether it was one partial fraction, or a polynomial, all along. */
  public boolean isSimple() {
    return whole.isZero() ? parts.size() <= 1 && factors.size() <= 1 : parts.isEmpty();
  }

  /** The same with 2x + 1 for the monic factor x + 1/2, as an integral is written. */
  SplitFraction withWholeCoefficients() {
    Map<Polynomial, Integer> cleared = new LinkedHashMap<>();
    Polynomial top = remainder;
    for (Map.Entry<Polynomial, Integer> factor : factors.entrySet()) {
      Expr scale = scale(factor.getKey());
      cleared.put(factor.getKey().times(scale), factor.getValue());
      top = top.times(scale.pow(factor.getValue()));
    }
    return new SplitFraction(
        whole, top, cleared, parts.stream().map(SplitFraction::cleared).toList());
  }

  private static Part cleared(Part part) {
    Expr scale = scale(part.factor());
    return new Part(
        part.numerator().times(scale.pow(part.power())), part.factor().times(scale), part.power());
  }

  private static Expr scale(Polynomial monic) {
    return monic.isRational() ? Forms.content(monic.coefficients()).reciprocal() : ONE;
  }
}
