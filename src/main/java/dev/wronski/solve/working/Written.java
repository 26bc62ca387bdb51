package dev.wronski.solve.working;

import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.form.Forms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the lines of a calculation as they are written by hand, with nothing worked out. */
public final class Written {
  private Written() {}

  /** The product in this order, with no bracket opened, and without factors that are 1. */
  public static Expr product(Expr... factors) {
    List<Expr> kept =
        Stream.of(factors)
            .flatMap(factor -> factor.factors().stream())
            .filter(factor -> !factor.equals(ONE))
            .toList();
    return kept.contains(ZERO) ? ZERO : Product.asGiven(kept);
  }

  /** The sum in this order, with nothing collected, and without terms that are 0. */
  public static Expr sum(Expr... terms) {
    return Sum.asGiven(
        Stream.of(terms)
            .flatMap(term -> term.terms().stream())
            .filter(term -> !term.isZero())
            .toList());
  }

  /** A coefficient times a value that was put in for a letter, in brackets where it needs them. */
  public static Expr multiple(Expr coefficient, Expr value) {
    boolean merges =
        value.factors().get(0) instanceof Rational
            || value.factors().stream().anyMatch(Forms::isDivisor);
    Expr product = product(coefficient, merges ? new Sum(List.of(value)) : value);
    return product instanceof Sum ? new Product(List.of(product)) : product;
  }

  /** A number times a bracket, multiplied out. Anything else stays as it is. */
  public static Expr opened(Expr value) {
    return value.withoutCoefficient() instanceof Sum bracket
        ? bracket.map(term -> term.times(value.coefficient()))
        : value;
  }

  /** The polynomial in falling powers, each with its whole coefficient in front. */
  public static Expr falling(Polynomial polynomial, Expr x) {
    List<Expr> terms = new ArrayList<>();
    for (int k = polynomial.degree(); k >= 0; k--) {
      if (!polynomial.coefficient(k).isZero()) {
        terms.addAll(product(polynomial.coefficient(k), x.pow(k)).terms());
      }
    }
    return Sum.asGiven(terms);
  }

  /** The product of so many factors s(s - 1)(s - 2)…, which differentiating a power brings down. */
  public static Expr fallingPower(Expr s, int count) {
    return product(
        IntStream.range(0, count).mapToObj(k -> s.minus(Rational.of(k))).toArray(Expr[]::new));
  }

  /** The formula with a value in the place of a letter, and nothing worked out. */
  public static Expr at(Expr formula, Symbol letter, Expr value) {
    if (Binding.binds(formula) || formula.equals(letter)) {
      return formula.substituteAsGiven(Map.of(letter, value));
    }
    // Only a whole number above 1 that is alone above its bar cannot merge with the factors beside
    // it.
    boolean standsAlone =
        value instanceof Rational number
            && number.isInteger()
            && number.compareTo(ONE) > 0
            && formula.factors().stream()
                .filter(factor -> !factor.equals(letter))
                .allMatch(
                    factor ->
                        factor instanceof Rational other
                            ? other.numerator().abs().equals(BigInteger.ONE)
                            : Forms.isDivisor(factor));
    Expr asFactor = standsAlone || value instanceof Sum ? value : new Sum(List.of(value));
    return formula.mapAsGiven(
        part ->
            formula instanceof Product && part.equals(letter) ? asFactor : at(part, letter, value));
  }

  /** The left side of a linear equation, with the highest derivative first. */
  public static Expr leftSide(LinearEquation equation, Symbol y) {
    return Sum.asGiven(
        IntStream.iterate(equation.order(), k -> k >= 0, k -> k - 1)
            .filter(k -> !equation.coefficient(k).isZero())
            .mapToObj(k -> product(equation.coefficient(k), y.withPrimes(k)))
            .toList());
  }

  /** The integral, not yet worked out. */
  public static Expr integral(Expr integrand, Symbol variable) {
    return Call.asGiven(INTEGRAL, integrand, variable);
  }

  /** The chain a = b = c, without a side that repeats the one before it. */
  public static Sentence.Formula chain(Expr... sides) {
    List<Expr> kept = new ArrayList<>();
    String last = "";
    for (Expr side : sides) {
      String text = Notation.TEXT.print(side);
      if (!text.equals(last)) {
        kept.add(side);
      }
      last = text;
    }
    return new Sentence.Formula(kept, Sentence.Relation.EQUAL);
  }
}
