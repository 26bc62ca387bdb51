package dev.wronski.solve.working;

import dev.wronski.algebra.Sum;
import java.util.ArrayList;
import dev.wronski.notation.Notation;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.LinearEquation;
import static dev.wronski.algebra.Rational.ONE;
import dev.wronski.algebra.Product;
import java.util.stream.IntStream;
import dev.wronski.algebra.Call;
import static dev.wronski.algebra.Rational.ZERO;
import dev.wronski.algebra.Expr;
import java.util.stream.Stream;
import dev.wronski.algebra.Polynomial;
import dev.wronski.problem.Sentence;
import java.util.List;
import static dev.wronski.algebra.Function.INTEGRAL;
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
    return Sum.asGiven(Stream.of(terms).flatMap(term -> term.terms().stream()).filter(term -> !term.isZero()).toList());
  }

  /** A coefficient times a value that was put in for a letter, and so keeps its brackets. */
  public static Expr multiple(Expr coefficient, Expr value) {
    Expr bracketed = value instanceof Sum ? value : new Sum(List.of(value));
    return Product.asGiven(
        Stream.concat(coefficient.factors().stream(), Stream.of(bracketed))
            .filter(factor -> !factor.equals(ONE))
            .toList());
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
