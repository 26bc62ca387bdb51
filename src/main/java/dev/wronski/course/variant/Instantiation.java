package dev.wronski.course.variant;

import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.problem.Equation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Puts values for letters as one does by hand: the numbers are worked out, a factor 1 and a term 0
 * are left out, and everything else stays in the author's order. So y'' - (p + q)y' + p q y becomes
 * y'' + y' - 6y.
 */
final class Instantiation {
  private Instantiation() {}

  /**
   * The formula, laid out for printing.
   *
   * @throws UndefinedException if the values make part of it undefined
   */
  static Expr of(Expr formula, Map<Symbol, Expr> values) {
    if (!formula.anyMatch(values::containsKey)) {
      return formula;
    } else if (values.keySet().containsAll(formula.symbols())) {
      // A function of a number stays, since e^(2 ln 3) or sin(pi/6) may be the point of the
      // exercise.
      return formula instanceof Call
          ? formula.mapAsGiven(part -> of(part, values))
          : formula.substitute(values);
    }
    Expr filled = formula.mapAsGiven(part -> of(part, values));
    if (filled instanceof Sum) {
      return sum(filled.parts());
    } else if (filled instanceof Product) {
      return product(filled.parts());
    } else if (filled instanceof Power || filled instanceof Call) {
      boolean plain = filled.parts().stream().anyMatch(part -> part.isZero() || part.equals(ONE));
      return plain && !filled.is(VALUE_AT) ? simplified(filled) : filled;
    }
    return filled;
  }

  static Equation of(Equation equation, Map<Symbol, Expr> values) {
    return new Equation(of(equation.left(), values), of(equation.right(), values));
  }

  private static Expr simplified(Expr node) {
    return node instanceof Power && node.exponent().equals(ONE) ? node.base() : node.canonical();
  }

  private static Expr sum(List<Expr> parts) {
    List<Expr> terms = new ArrayList<>();
    int numberAt = -1;
    for (Expr term : parts.stream().flatMap(part -> part.terms().stream()).toList()) {
      if (term instanceof Rational number && numberAt >= 0) {
        terms.set(numberAt, terms.get(numberAt).plus(number));
      } else {
        numberAt = term instanceof Rational ? terms.size() : numberAt;
        terms.add(term);
      }
    }
    terms.removeIf(Expr::isZero);
    return Sum.asGiven(terms);
  }

  private static Expr product(List<Expr> parts) {
    Rational number = ONE;
    List<Expr> factors = new ArrayList<>();
    for (Expr factor : parts.stream().flatMap(part -> part.factors().stream()).toList()) {
      if (factor.symbols().isEmpty() && factor.canonical() instanceof Rational value) {
        number = number.multiply(value);
      } else {
        factors.add(factor);
      }
    }
    if (!number.isOne()) {
      factors.add(0, number);
    }
    return number.isZero() ? ZERO : Product.asGiven(factors);
  }
}
