package dev.wronski.solve.tidy;

import static dev.wronski.algebra.Function.POLYROOT;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Premises;
import dev.wronski.solve.form.Forms;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes constants with square roots as a book does. For positive letters, √(gm)/√k is √(gm/k), and
 * √(gkm)/m is √(gk/m). A sum under a root loses its fractions: √(-(c²/4 - k)) is √(4k - c²)/2.
 */
record RootsOfLetters(Set<Symbol> parameters, Premises premises) {
  private boolean isFixed(Expr node) {
    return parameters.containsAll(node.symbols());
  }

  private boolean isRoot(Expr node) {
    return node.exponent() instanceof Rational power
        && power.denominator().equals(BigInteger.TWO)
        && !node.symbols().isEmpty()
        && isFixed(node);
  }

  private boolean isPositiveLetter(Expr node) {
    return node instanceof Symbol && premises.sign(node) > 0;
  }

  /**
   * The canonical formula with each positive letter under a root of its own, so that roots cancel.
   */
  Expr split(Expr formula) {
    return formula.anyMatch(this::isRoot)
        ? formula.rewrite(node -> isRoot(node) ? splitRoot(node) : node)
        : formula.canonical();
  }

  private Expr splitRoot(Expr root) {
    if (root.base().anyMatch(node -> node instanceof Call || Forms.isRoot(node))) {
      return root;
    }
    Expr factored = Simplifier.factor(root.base());
    Expr outside =
        Forms.factorsWhere(factored, factor -> isPositiveLetter(factor.base()))
            .times(factored.coefficient().abs());
    Expr inside = factored.over(outside);
    if (!inside.equals(ONE)
        && inside.factors().stream()
            .anyMatch(
                factor ->
                    Forms.isDivisor(factor)
                        || !(factor instanceof Sum || factor instanceof Rational))) {
      return root;
    }
    return raised(outside, root.exponent()).times(Expansion.of(inside).pow(root.exponent()));
  }

  /** The power of a product of positive factors, factor by factor. */
  private static Expr raised(Expr product, Expr power) {
    return Forms.eachFactor(product, factor -> factor.base().pow(factor.exponent().times(power)));
  }

  /** The shortest form of a constant whose roots are split. They stay so. */
  Expr shortened(Expr constant) {
    if (constant.calls(POLYROOT)) {
      return Simplifier.factor(constant);
    }
    Stream<Expr> overRoot =
        Forms.radicands(constant).stream()
            .filter(radicand -> radicand instanceof Sum || radicand instanceof Rational)
            .map(
                radicand ->
                    split(Simplifier.simplify(constant.times(radicand.sqrt())))
                        .over(radicand.sqrt()));
    return Forms.shortest(
        Stream.concat(Stream.of(split(Simplifier.simplify(constant)), constant), overRoot));
  }

  /** The formula as it is laid out, with the constant factors of each product under one root. */
  Expr joined(Expr node) {
    if (!node.anyMatch(this::isRoot)) {
      return node;
    } else if (isFixed(node) && !(node instanceof Call)) {
      Expr split = split(node);
      return underOneRoot(split.anyMatch(Call.class::isInstance) ? split : shortened(split));
    } else if (!(node instanceof Product)) {
      return node.mapAsGiven(this::joined);
    }
    Map<Boolean, List<Expr>> factors =
        node.factors().stream().collect(Collectors.partitioningBy(this::isFixed));
    Expr fixed = Product.asGiven(requireNonNull(factors.get(true)));
    List<Expr> others = requireNonNull(factors.get(false)).stream().map(this::joined).toList();
    return fixed.anyMatch(this::isRoot)
        ? Product.asGiven(
            Stream.concat(joined(fixed).factors().stream(), others.stream())
                .filter(factor -> !factor.equals(ONE))
                .toList())
        : node.mapAsGiven(this::joined);
  }

  private Expr underOneRoot(Expr node) {
    Predicate<Expr> isJoined =
        factor ->
            Forms.isRoot(factor)
                && factor.exponent().coefficient().denominator().equals(BigInteger.TWO)
                && (factor.base() instanceof Rational || isPositiveLetter(factor.base()));
    Expr roots = Forms.factorsWhere(node, isJoined);
    // Beside the root of a sum they stay apart, so that they cancel when that root is given a name.
    if (roots.factors().size() < 2
        || roots.symbols().isEmpty()
        || node.factors().stream()
            .anyMatch(factor -> isRoot(factor) && factor.base() instanceof Sum)) {
      return node.mapAsGiven(this::underOneRoot);
    }
    // A number goes below the bar if that clears a fraction: √(2k)/2 is √(k/2).
    Expr radicand =
        Forms.eachFactor(
            roots,
            root ->
                root.base()
                    .pow(
                        root.base() instanceof Rational number
                                && node.coefficient()
                                        .multiply(number)
                                        .denominator()
                                        .compareTo(node.coefficient().denominator())
                                    < 0
                            ? -1
                            : root.exponent().coefficient().signum()));
    Expr outside = node.over(raised(radicand, HALF));
    Expr root =
        radicand.factors().stream().allMatch(Forms::isDivisor)
            ? new Power(radicand.pow(-1), HALF.negate())
            : new Power(radicand, HALF);
    return Product.asGiven(
        Stream.concat(
                outside.factors().stream()
                    .filter(factor -> !factor.equals(ONE))
                    .map(this::underOneRoot),
                Stream.of(root))
            .toList());
  }
}
