package dev.wronski.algebra.normal;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Algebra of rational functions in which each call and each root is an atom that is not looked
 * into. No rule about roots or logarithms is used, so a result equals the given expression wherever
 * that is defined, whatever the signs of the letters.
 */
public final class Atoms {
  private final Map<Expr, Symbol> names = new LinkedHashMap<>();

  private Atoms() {}

  /** One fraction in lowest terms. */
  public static Expr lowestTerms(Expr expression) {
    Atoms atoms = new Atoms();
    return atoms.shown(Simplifier.normal(atoms.hidden(expression)));
  }

  /**
   * A form for further arithmetic: one fraction, or for a number that is built from one numbered
   * root, a polynomial in it of the lowest degree.
   */
  public static Expr normal(Expr expression) {
    if (expression instanceof Rational) {
      return expression;
    }
    Expr fraction = lowestTerms(expanded(expression));
    Set<Expr> roots = fraction.find(Atoms::isAtom);
    Expr root = roots.stream().findFirst().orElse(fraction);
    if (roots.size() != 1
        || !root.is(Function.POLYROOT)
        || !fraction.symbols().isEmpty()
        || fraction.has(Constant.PI)
        || fraction.has(Constant.I)) {
      return fraction;
    }
    Symbol z = Symbol.of("~root");
    Polynomial modulus = Polynomial.defining(root);
    return RationalFunction.of(fraction.substitute(root, z), z)
        .filter(ratio -> ratio.denominator().gcd(modulus).degree() == 0)
        .map(ratio -> ratio.numerator().overModulo(ratio.denominator(), modulus).at(root))
        .orElse(fraction);
  }

  /** The numerator in lowest terms. */
  public static Expr numerator(Expr expression) {
    Atoms atoms = new Atoms();
    return atoms.shown(Simplifier.ratio(atoms.hidden(expression)).numerator());
  }

  /** The fraction factored over the rationals. */
  public static Expr factored(Expr expression) {
    Atoms atoms = new Atoms();
    return atoms.shown(Simplifier.factor(atoms.hidden(expression)));
  }

  /** The atoms that hold one of the letters, and those of the letters that stand outside them. */
  public static Set<Expr> holding(Expr expression, Collection<Symbol> letters) {
    Set<Expr> found = new LinkedHashSet<>();
    if (expression instanceof Symbol || isAtom(expression)) {
      if (letters.stream().anyMatch(expression::has)) {
        found.add(expression);
      }
    } else {
      expression.parts().forEach(part -> found.addAll(holding(part, letters)));
    }
    return found;
  }

  /**
   * The coefficients of a polynomial in a letter, from the constant term up. The last is not
   * plainly zero. Empty if the letter stands in an atom or a divisor.
   */
  public static Optional<List<Expr>> coefficients(Expr expression, Symbol letter) {
    if (!Set.of(letter).containsAll(holding(expression, List.of(letter)))) {
      return Optional.empty();
    }
    Atoms atoms = new Atoms();
    return Polynomial.in(atoms.hidden(expression), letter)
        .map(found -> found.coefficients().stream().map(atoms::shown).toList());
  }

  /** The polynomial with these coefficients, from the constant term up. */
  public static Expr polynomial(List<Expr> coefficients, Expr letter) {
    return Expr.sum(
        IntStream.range(0, coefficients.size())
            .mapToObj(k -> coefficients.get(k).times(letter.pow(k)))
            .toList());
  }

  /**
   * Something free of the letter that is zero wherever both expressions are: the resultant of their
   * numerators, up to a rational factor. The letter must stand in no atom.
   *
   * @throws LimitExceededException if it would be very large
   */
  public static Expr resultant(Expr one, Expr other, Symbol letter) {
    Atoms atoms = new Atoms();
    return atoms.shown(
        Resultant.of(atoms.hidden(numerator(one)), atoms.hidden(numerator(other)), letter));
  }

  private static boolean isAtom(Expr node) {
    return node instanceof Call
        || (node instanceof Power
            && !(node.exponent() instanceof Rational power && power.isInteger()));
  }

  /** Surds such as √2 stay in sight, since their arithmetic needs no assumption. */
  private Expr hidden(Expr node) {
    if (!isAtom(node)) {
      return node.map(this::hidden);
    } else if (node instanceof Power && node.exponent() instanceof Rational power) {
      return node.base() instanceof Rational
          ? node
          : name(new Power(node.base(), Rational.of(power.denominator()).reciprocal()))
              .pow(Rational.of(power.numerator()));
    }
    return name(node);
  }

  private Symbol name(Expr atom) {
    return names.computeIfAbsent(atom, key -> Symbol.of("~atom " + names.size()));
  }

  private Expr shown(Expr expression) {
    Map<Expr, Expr> meanings = new HashMap<>();
    names.forEach((atom, name) -> meanings.put(name, atom));
    return meanings.isEmpty() ? expression : expression.substitute(meanings);
  }

  /** The expression multiplied out, with each u^(3/2) written as u√u and u multiplied out too. */
  public static Expr expanded(Expr expression) {
    List<Expr> terms = new ArrayList<>();
    for (Expr term : Expansion.of(expression).terms()) {
      Optional<Expr> high =
          term.factors().stream()
              .filter(
                  factor ->
                      factor.base() instanceof Sum
                          && factor.exponent() instanceof Rational power
                          && !power.isInteger()
                          && power.compareTo(Rational.ONE) > 0)
              .findFirst();
      if (high.isEmpty()) {
        terms.add(term);
      } else {
        Expr rest = term.over(high.get().base());
        high.get().base().terms().forEach(part -> terms.add(expanded(part.times(rest))));
      }
    }
    return Expr.sum(terms);
  }

  /** A bound of the number of values that the roots and numbered roots in a formula can give it. */
  public static double conjugates(Expr formula) {
    return formula.find(node -> node.is(Function.POLYROOT) || node instanceof Power).stream()
        .mapToDouble(
            node ->
                node instanceof Call
                    ? node.parts().get(0).parts().size() - 1
                    : node.exponent().coefficient().denominator().doubleValue())
        .reduce(1, (a, b) -> a * b);
  }
}
