package dev.wronski.algebra;

import static dev.wronski.algebra.Rational.ONE;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Multiplies out brackets, but not inside functions, roots or denominators. */
public final class Expansion {
  private static final int HIGHEST_POWER = 100;
  private static final long STEPS = 50_000;

  private final Budget budget = new Budget(STEPS);

  private Expansion() {}

  /**
   * The canonical expression as a sum of products.
   *
   * @throws LimitExceededException if that would be very long
   */
  public static Expr of(Expr expression) {
    return new Expansion().expand(expression);
  }

  /**
   * The expansion's terms, grouped by the part of each that passes the test, with the rest summed.
   */
  public static Map<Expr, Expr> collect(Expr expression, Predicate<Expr> kept) {
    Map<Expr, List<Expr>> groups = new LinkedHashMap<>();
    for (Expr term : of(expression).terms()) {
      Map<Boolean, List<Expr>> parts =
          term.factors().stream().collect(Collectors.partitioningBy(kept));
      groups
          .computeIfAbsent(Expr.product(requireNonNull(parts.get(true))), key -> new ArrayList<>())
          .add(Expr.product(requireNonNull(parts.get(false))));
    }
    Map<Expr, Expr> collected = new LinkedHashMap<>();
    groups.forEach((key, terms) -> collected.put(key, Expr.sum(terms)));
    collected.values().removeIf(Expr::isZero);
    return collected;
  }

  private Expr expand(Expr node) {
    if (node instanceof Sum) {
      return node.map(this::expand);
    } else if (!hasBracket(node)) {
      return node;
    } else if (node instanceof Product) {
      return node.parts().stream().map(this::expand).reduce(ONE, this::multiply);
    }
    Expr base = expand(node.base());
    return Collections.nCopies(((Rational) node.exponent()).intValue(), base).stream()
        .reduce(ONE, this::multiply);
  }

  private static boolean hasBracket(Expr term) {
    for (Expr factor : term.factors()) {
      if (factor.base() instanceof Sum
          && factor.exponent() instanceof Rational power
          && power.signum() > 0
          && power.isIntegerWithin(HIGHEST_POWER)) {
        return true;
      }
    }
    return false;
  }

  private Expr multiply(Expr a, Expr b) {
    budget.spend((long) a.terms().size() * b.terms().size());
    List<Expr> terms = new ArrayList<>();
    for (Expr left : a.terms()) {
      for (Expr right : b.terms()) {
        terms.add(expand(left.times(right))); // two roots of a sum can multiply to the sum
      }
    }
    return Expr.sum(terms);
  }
}
