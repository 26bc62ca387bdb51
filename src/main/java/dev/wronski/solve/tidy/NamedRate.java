package dev.wronski.solve.tidy;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A name for a frequency or a rate with a higher root or the root of a sum of letters in it, such
 * as μ = √(4km - c²)/(2m), which a solution would otherwise repeat.
 *
 * @param root the root in the value
 */
public record NamedRate(Symbol name, Expr value, Expr root, Symbol variable) {
  /** A name must save this much ink. It does for two of √(a² - b²), and not for two of √(a - 1). */
  private static final int WORTHWHILE = 13;

  /**
   * A name for each rate whose root the solutions repeat: the first of the letters that is free,
   * with an index if there are several.
   */
  public static List<NamedRate> of(
      GeneralProblem problem, List<Equation> solutions, List<String> letters) {
    Expr all = new Tuple(solutions.stream().map(Equation::right).toList());
    Symbol t = problem.variable();
    Predicate<Expr> isRoot =
        node -> isLongRoot(node) && problem.parameters().containsAll(node.symbols());
    if (!all.anyMatch(isRoot)) {
      return List.of();
    }
    Map<Expr, Expr> values = new LinkedHashMap<>();
    all.find(node -> isWave(node) && node.has(t) && node.anyMatch(isRoot)).stream()
        .map(wave -> Expansion.of(wave.parts().get(0).canonical().derivative(t)))
        .filter(rate -> !rate.has(t))
        .flatMap(rate -> rate.terms().stream())
        .filter(term -> term.factors().stream().filter(isRoot).count() == 1)
        .forEach(
            term ->
                values.putIfAbsent(
                    Forms.factorsWhere(term, isRoot), term.times(term.coefficient().signum())));
    values
        .entrySet()
        .removeIf(
            rate ->
                (occurrences(rate.getKey(), all) - 1) * Simplifier.length(rate.getValue())
                    < WORTHWHILE);
    List<NamedRate> rates = new ArrayList<>();
    letters.stream()
        .filter(
            letter ->
                problem.parameters().stream().noneMatch(used -> used.name().startsWith(letter))
                    && !problem.varies(Symbol.of(letter)))
        .findFirst()
        .ifPresent(
            letter ->
                values.forEach(
                    (root, value) ->
                        rates.add(
                            new NamedRate(
                                Symbol.of(
                                    values.size() == 1 ? letter : letter + (rates.size() + 1)),
                                value,
                                root,
                                t))));
    return rates;
  }

  private static boolean isLongRoot(Expr node) {
    return Forms.isRoot(node)
        && !node.symbols().isEmpty()
        && (node.exponent().equals(HALF)
            ? node.base().anyMatch(Sum.class::isInstance)
            : node.exponent().coefficient().abs().compareTo(HALF) < 0);
  }

  private static boolean isWave(Expr node) {
    return node instanceof Call call
        && (call.is(EXP) || call.function().isCircular() || call.function().isHyperbolic());
  }

  private static boolean isPowerOf(Expr root, Expr node) {
    return node.exponent() instanceof Rational power
        && !power.isInteger()
        && Forms.isWhole(power.over(root.exponent()))
        && node.base().canonical().equals(root.base());
  }

  private static int occurrences(Expr root, Expr node) {
    return isPowerOf(root, node)
        ? 1
        : node.parts().stream().mapToInt(part -> occurrences(root, part)).sum();
  }

  public static List<Equation> definitions(List<NamedRate> rates) {
    return rates.stream().map(rate -> new Equation(rate.name, underOneRoot(rate.value))).toList();
  }

  /** Real square roots may always be joined: √k√(m + M)/√m is √(k(m + M)/m). */
  private static Expr underOneRoot(Expr value) {
    Expr roots =
        Forms.factorsWhere(
            value,
            factor -> factor.exponent() instanceof Rational power && power.abs().equals(HALF));
    return roots instanceof Product
        ? new Product(List.of(value.over(roots), new Power(roots.pow(2), HALF)))
        : value;
  }

  /** The solutions with the names put in. */
  public static List<Equation> put(List<NamedRate> rates, List<Equation> solutions) {
    List<Equation> named = solutions;
    for (NamedRate rate : rates) {
      named = named.stream().map(line -> Equations.onBothSides(line, rate::in)).toList();
    }
    return named;
  }

  /** The layout stays, and the constant factors of each product are multiplied anew. */
  private Expr in(Expr node) {
    if (occurrences(root, node) == 0) {
      return node;
    } else if (isFixed(node)) {
      Expr named =
          node.rewrite(
              part ->
                  isPowerOf(root, part)
                      ? name.times(root).over(value).pow(part.exponent().over(root.exponent()))
                      : part);
      return named.anyMatch(part -> part instanceof Sum && part.has(name))
          ? Forms.shortest(Stream.of(named, Expansion.of(named)))
          : named;
    } else if (!(node instanceof Product)) {
      return node.mapAsGiven(this::in);
    }
    Expr fixed = Product.asGiven(node.factors().stream().filter(this::isFixed).toList());
    Stream<Expr> others = node.factors().stream().filter(factor -> !isFixed(factor)).map(this::in);
    return Product.asGiven(
        Stream.concat(in(fixed).factors().stream().filter(factor -> !factor.equals(ONE)), others)
            .toList());
  }

  private boolean isFixed(Expr node) {
    return !node.has(variable);
  }
}
