package dev.wronski.solve.series;

import static dev.wronski.algebra.Function.POLYROOT;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.ComplexParts;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Root;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.series.Shape;
import dev.wronski.numeric.Evaluator;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.linear.Roots;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The roots of an indicial polynomial, each as often as it occurs, the larger first. Those of an
 * irreducible rational factor of degree 3 or more are numbered roots, in whose field arithmetic is
 * exact and short.
 */
final class Exponents {
  private static final long STEPS = 2_000_000;
  private static final int PRECISION = 256;

  private Exponents() {}

  static List<Expr> of(Polynomial indicial) {
    List<Expr> roots = new ArrayList<>();
    indicial
        .factors()
        .forEach(
            (factor, power) ->
                ofFactor(factor.monic())
                    .forEach(root -> roots.addAll(Collections.nCopies(power, Shape.tidy(root)))));
    roots.sort(Comparator.comparingDouble(Exponents::size).reversed());
    return roots;
  }

  /** Roughly the real part, with every parameter taken as 1; only for putting roots in order. */
  private static double size(Expr root) {
    return ComplexParts.real(root).terms().stream()
        .mapToDouble(
            term ->
                term.symbols().isEmpty() ? Signs.roughly(term) : term.coefficient().doubleValue())
        .sum();
  }

  private static List<Expr> ofFactor(Polynomial p) {
    if (p.degree() == 1) {
      return List.of(p.coefficient(0).negate());
    } else if (p.degree() == 2) {
      Expr middle = p.coefficient(1).over(-2);
      Expr square = Simplifier.normal(middle.pow(2).minus(p.coefficient(0)));
      Expr spread =
          Signs.roughly(square) < 0 ? square.negate().sqrt().times(Constant.I) : square.sqrt();
      return List.of(middle.plus(spread), middle.minus(spread));
    }
    return p.isRational() ? p.numberedRoots() : inRadicals(p);
  }

  private static List<Expr> inRadicals(Polynomial p) {
    List<Expr> roots = new ArrayList<>();
    for (Map.Entry<Root, Integer> counted : new Roots(new Assumptions()).of(p).entrySet()) {
      Root root = counted.getKey();
      for (int sign : root.isReal() ? List.of(1) : List.of(1, -1)) {
        roots.addAll(
            Collections.nCopies(
                counted.getValue(),
                root.real().plus(root.imaginary().times(Constant.I).times(sign))));
      }
    }
    return roots;
  }

  /** The value in radicals of each numbered root that has one, matched by ball arithmetic. */
  static Map<Expr, Expr> radicals(List<Expr> exponents) {
    Map<Expr, Expr> radicals = new LinkedHashMap<>();
    Map<Polynomial, List<Expr>> solved = new LinkedHashMap<>();
    Evaluator evaluator = new Evaluator(new Budget(STEPS));
    for (Expr root : exponents) {
      if (root.is(POLYROOT)) {
        solved.computeIfAbsent(Polynomial.defining(root), Exponents::inRadicals).stream()
            .filter(value -> !value.calls(POLYROOT))
            .filter(value -> evaluator.value(value.minus(root), PRECISION).containsZero())
            .findFirst()
            .ifPresent(value -> radicals.put(root, value));
      }
    }
    return radicals;
  }
}
