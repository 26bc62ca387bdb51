package dev.wronski.solve.equilibria.location;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.solve.DeadEndException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Clears a root, or a numbered root, from an equation. The new equation has all solutions of the
 * old one, and those for the other values of the root.
 */
final class Radical {
  private Radical() {}

  /** A root that passes the test and stands in no other root or call. */
  static Optional<Expr> outermost(Expr equation, Predicate<Expr> test) {
    if (equation.is(Function.POLYROOT) || isRoot(equation)) {
      return Optional.of(equation).filter(test);
    }
    return equation instanceof Call
        ? Optional.empty()
        : equation.parts().stream()
            .flatMap(part -> outermost(part, test).stream())
            .max(Comparator.comparingInt(Expr::size));
  }

  private static boolean isRoot(Expr node) {
    return node.exponent() instanceof Rational power && !power.isInteger();
  }

  /**
   * The resultant with the equation that defines the root. All roots of the same base go at once.
   */
  static Expr eliminated(Expr equation, Expr root) {
    Symbol w = Symbol.of("~radical");
    if (root instanceof Call) {
      return Atoms.resultant(equation.substitute(root, w), Polynomial.defining(root).at(w), w);
    }
    Set<Expr> alike = equation.find(node -> isRoot(node) && node.base().equals(root.base()));
    Rational unit =
        alike.stream()
            .map(node -> (Rational) node.exponent())
            .reduce(Rational.ONE, Rational::commonMeasure);
    Map<Expr, Expr> powers = new HashMap<>();
    alike.forEach(node -> powers.put(node, w.pow(node.exponent().over(unit))));
    Expr inW = equation.substitute(powers);
    if (Atoms.coefficients(Atoms.numerator(inW), w).isEmpty()) {
      throw new DeadEndException("a root stands both inside and outside a function");
    }
    return Atoms.resultant(inW, w.pow(unit.reciprocal()).minus(root.base()), w);
  }
}
