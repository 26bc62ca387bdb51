package dev.wronski.testkit;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Linear operators in y and x, each a list of its coefficients from that of y upwards. */
final class Operators {
  static final Symbol X = Symbol.of("x");
  static final Symbol Y = Symbol.of("y");

  private Operators() {}

  /** The left side of its equation, from the highest derivative down. */
  static Expr written(List<Expr> coefficients) {
    List<Expr> terms = new ArrayList<>();
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      Expr coefficient = coefficients.get(k);
      if (!coefficient.isZero()) {
        terms.add(
            Product.asGiven(
                Stream.concat(
                        coefficient.factors().stream().filter(factor -> !factor.equals(ONE)),
                        Stream.of(Y.withPrimes(k)))
                    .toList()));
      }
    }
    return Sum.asGiven(terms);
  }

  /** What it makes of a function. */
  static Expr applied(List<Expr> coefficients, Expr function) {
    return Expansion.of(new LinearEquation(coefficients, ZERO).applyTo(function, X));
  }

  static Expr polynomial(List<Rational> coefficients) {
    return new Polynomial(List.copyOf(coefficients)).at(X);
  }

  static String text(Expr left, Expr right) {
    return Notation.TEXT.print(new Equation(left, right));
  }
}
