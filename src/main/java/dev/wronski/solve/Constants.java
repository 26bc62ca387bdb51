package dev.wronski.solve;

import static dev.wronski.algebra.Function.EXP;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.solve.form.Forms;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Absorbs numbers into arbitrary constants, as a textbook does: 2e^(x + C) becomes Ce^x. */
public final class Constants {
  private final Symbol constant;
  private final Predicate<Expr> varies;

  private Constants(Symbol constant, Predicate<Expr> varies) {
    this.constant = constant;
    this.varies = varies;
  }

  /** The arbitrary constants in solutions of a problem, in the order C1, C2, …, C10. */
  @Internal
  public static List<Symbol> in(List<Equation> solutions, GeneralProblem problem) {
    Set<Symbol> parameters = problem.parameters();
    return solutions.stream()
        .flatMap(line -> line.difference().symbols().stream())
        .filter(letter -> !problem.varies(letter) && !parameters.contains(letter))
        .distinct()
        .sorted(
            Comparator.comparingInt((Symbol letter) -> letter.name().length())
                .thenComparing(Symbol::name))
        .toList();
  }

  /**
   * The same family with the constant renamed so that it is shorter.
   *
   * @param kept the symbols that must not be absorbed: the variables and the other constants
   */
  public static Expr absorb(Expr family, Symbol constant, Set<Symbol> kept) {
    Constants absorber = new Constants(constant, node -> node.anyMatch(kept::contains));
    Expr result = absorber.absorb(family);
    if (occurrences(result, constant) < 2) {
      return result;
    }
    // Ce^x/(1 + Ce^x) has its constant only once after C is replaced by 1/C.
    Expr inverted =
        absorber.absorb(Simplifier.simplify(result.substitute(constant, constant.pow(-1))));
    return length(inverted, constant) < length(result, constant) ? inverted : result;
  }

  /** A family's length, with a penalty for each time that it repeats the constant. */
  static int length(Expr family, Symbol constant) {
    return Simplifier.length(family) + 2 * occurrences(family, constant);
  }

  private static int occurrences(Expr node, Expr part) {
    return node.equals(part)
        ? 1
        : node.parts().stream().mapToInt(inner -> occurrences(inner, part)).sum();
  }

  private Expr absorb(Expr family) {
    Expr result = family;
    for (int round = 0; round < 4 && occurrences(result, constant) == 1; round++) {
      result = once(result);
    }
    return occurrences(result, constant) > 1 ? rescaled(unsquared(result)) : result;
  }

  /**
   * A constant that occurs only squared gives way to its square: C²(4x − C²)²/64 becomes C(x − C)².
   */
  private Expr unsquared(Expr family) {
    Map<Expr, Expr> halved = new HashMap<>();
    for (Expr power : family.find(node -> node.base().equals(constant))) {
      if (power.exponent() instanceof Rational p && p.isInteger() && !p.numerator().testBit(0)) {
        halved.put(power, constant.pow(p.over(2)));
      }
    }
    if (halved.keySet().stream().mapToInt(power -> occurrences(family, power)).sum()
        < occurrences(family, constant)) {
      return family;
    }
    Expr plain = Simplifier.factor(family.substitute(halved));
    Stream<Expr> scaled =
        plain.find(node -> node instanceof Sum && node.has(constant)).stream()
            .flatMap(sum -> sum.terms().stream())
            .map(
                term ->
                    Simplifier.factor(
                        plain.substitute(constant, constant.times(term.coefficient().abs()))));
    return Forms.shortest(Stream.concat(Stream.of(family.substitute(halved), plain), scaled));
  }

  /** For a constant that occurs once: whatever is fixed beside it, in a sum or a product, goes. */
  private Expr once(Expr node) {
    if (!node.has(constant) || !varies.test(node)) {
      return node.has(constant) ? constant : node;
    }
    Expr inner = node.map(this::once);
    if (inner.is(EXP) && inner.parts().get(0).terms().contains(constant)) {
      return constant.times(EXP.of(inner.parts().get(0).minus(constant)));
    } else if ((inner instanceof Sum || inner instanceof Product)
        && inner.parts().contains(constant)) {
      List<Expr> parts =
          inner.parts().stream()
              .filter(part -> part.equals(constant) || varies.test(part))
              .toList();
      return inner instanceof Sum ? Expr.sum(parts) : Expr.product(parts);
    } else if (inner instanceof Product && !inner.coefficient().isOne()) {
      return distributed(inner);
    }
    return inner;
  }

  /** 3(x/3 + C) is x + C, and -1/(x + C) is 1/(C - x). */
  private Expr distributed(Expr product) {
    for (Expr factor : product.factors()) {
      if (factor.base() instanceof Sum sum
          && sum.has(constant)
          && factor.exponent() instanceof Rational power
          && power.abs().isOne()) {
        Expr scaled = once(Expansion.of(sum.times(product.coefficient().raise(power.intValue()))));
        Expr other = product.withoutCoefficient().over(factor).times(scaled.pow(power));
        return Simplifier.length(other) <= Simplifier.length(product) ? other : product;
      }
    }
    return product;
  }

  /** For a constant that occurs several times: tries dividing it by each number that it carries. */
  private Expr rescaled(Expr family) {
    Stream<Expr> scaled =
        family.find(node -> node instanceof Product && node.parts().contains(constant)).stream()
            .filter(product -> !product.coefficient().isOne())
            .map(product -> family.substitute(constant, constant.over(product.coefficient())));
    return Forms.shortest(Stream.concat(Stream.of(family), scaled));
  }
}
