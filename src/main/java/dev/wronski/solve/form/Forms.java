package dev.wronski.solve.form;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What can be read off an expression as it is written. */
public final class Forms {
  private Forms() {}

  /** Whether this is a sine, a cosine or one of their quotients. */
  public static boolean isCircular(Expr node) {
    return node instanceof Call call && call.function().isCircular();
  }

  /** Whether this is a power with a fraction as its exponent. */
  public static boolean isRoot(Expr node) {
    return node.exponent() instanceof Rational power && !power.isInteger();
  }

  /** Whether this is a whole number. */
  public static boolean isWhole(Expr node) {
    return node instanceof Rational number && number.isInteger();
  }

  /** Whether this is a power whose exponent is written with a minus sign. */
  public static boolean isDivisor(Expr node) {
    return node.exponent().coefficient().signum() < 0;
  }

  /** Whatever stands under a root. */
  public static List<Expr> radicands(Expr expression) {
    return expression.find(Forms::isRoot).stream().map(Expr::base).toList();
  }

  /** Whether no derivative with respect to one of the symbols holds any of them. */
  public static boolean isLinearIn(List<Symbol> symbols, Expr expression) {
    return symbols.stream()
        .noneMatch(symbol -> expression.derivative(symbol).anyMatch(symbols::contains));
  }

  /** The expression with all of these symbols put to zero. */
  public static Expr without(List<Symbol> symbols, Expr expression) {
    return expression.substitute(LinearSystem.particular(Map.of(), symbols));
  }

  /** The product of those factors that pass the test. */
  public static Expr factorsWhere(Expr product, Predicate<Expr> kept) {
    return Expr.product(product.factors().stream().filter(kept).toList());
  }

  /** The product with each of its factors changed. */
  public static Expr eachFactor(Expr product, UnaryOperator<Expr> change) {
    return Expr.product(product.factors().stream().map(change).toList());
  }

  /** The largest number of which the coefficients of all the terms are whole multiples. */
  public static Rational content(List<? extends Expr> terms) {
    return terms.stream().map(Expr::coefficient).reduce(ZERO, Rational::commonMeasure);
  }

  /** A sum of powers of a symbol as its coefficients by exponent; empty if it is something else. */
  public static Optional<Map<Expr, Expr>> powers(Expr sum, Symbol symbol) {
    Map<Expr, Expr> powers = new LinkedHashMap<>();
    for (Map.Entry<Expr, Expr> term :
        Expansion.collect(sum, factor -> factor.has(symbol)).entrySet()) {
      Expr power = term.getKey();
      if (!power.equals(ONE) && (!power.base().equals(symbol) || power.exponent().has(symbol))) {
        return Optional.empty();
      }
      powers.put(power.equals(ONE) ? ZERO : power.exponent(), term.getValue());
    }
    return Optional.of(powers);
  }

  /** The sum of the members, each times the weight in the same place. */
  public static Expr combination(List<? extends Expr> weights, List<Expr> members) {
    return Sum.asGiven(
        IntStream.range(0, members.size())
            .mapToObj(k -> members.get(k).times(weights.get(k)))
            .filter(term -> !term.isZero())
            .toList());
  }

  /** The first of the forms that take the least ink. There must be one. */
  public static Expr shortest(Stream<Expr> forms) {
    return forms.min(Comparator.comparingInt(Simplifier::length)).orElseThrow();
  }
}
