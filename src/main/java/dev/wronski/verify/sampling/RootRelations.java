package dev.wronski.verify.sampling;

import static dev.wronski.algebra.Constant.I;
import static dev.wronski.algebra.Function.IM;
import static dev.wronski.algebra.Function.POLYROOT;
import static dev.wronski.algebra.Function.RE;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Proves identities that rest on the equation of a numbered root, such as r³ − r − 1 = 0.
 *
 * <p>If r₁, r₂, … are distinct roots of p, then r₁ is a root of p, r₂ of p/(x − r₁), r₃ of that
 * over x − r₂, and so on. A polynomial in the roots is zero if nothing remains after dividing it by
 * these. A real or an imaginary part is first written with the root and its conjugate.
 */
public final class RootRelations {
  private static final int HIGHEST_DEGREE = 8;

  private final Polynomial polynomial;
  private final List<Expr> roots;
  private final List<Complex> values;

  /** A letter for each root that is needed. */
  private final Map<Expr, Symbol> letters = new LinkedHashMap<>();

  private RootRelations(Polynomial polynomial, List<Expr> roots, Budget budget) {
    Evaluator evaluator = new Evaluator(budget);
    this.polynomial = polynomial;
    this.roots = roots;
    this.values = roots.stream().map(root -> evaluator.value(root, Setting.PRECISION)).toList();
  }

  /** Whether the canonical expression is shown to be zero. Failing to show it refutes nothing. */
  public static boolean proveZero(Expr expression, Budget budget) {
    if (!expression.calls(POLYROOT)) {
      return false;
    }
    try {
      Map<Expr, RootRelations> known = new HashMap<>();
      for (Expr coefficient :
          Expansion.collect(
                  expression, factor -> !(factor instanceof Rational) && !isPart(factor.base()))
              .values()) {
        Expr rest = coefficient;
        for (Expr root : coefficient.find(node -> node.is(POLYROOT))) {
          Expr definition = root.parts().get(0);
          if (rest.has(root)) {
            rest = known.computeIfAbsent(definition, key -> of(root, budget)).reduced(rest);
          }
        }
        if (!NormalForm.provesZero(rest)) {
          return false;
        }
      }
      return true;
    } catch (LimitExceededException | UndefinedException | IndeterminateException beyondReach) {
      return false;
    }
  }

  /** Whether the node is a root, or its real or imaginary part. */
  private static boolean isPart(Expr node) {
    return node.is(POLYROOT) || ((node.is(RE) || node.is(IM)) && node.parts().get(0).is(POLYROOT));
  }

  private static RootRelations of(Expr root, Budget budget) {
    Polynomial polynomial = Polynomial.defining(root);
    if (!polynomial.isRational() || polynomial.degree() > HIGHEST_DEGREE) {
      throw notShown();
    }
    List<Expr> roots =
        IntStream.rangeClosed(1, polynomial.degree())
            .mapToObj(k -> POLYROOT.of(root.parts().get(0), Rational.of(k)))
            .toList();
    return new RootRelations(polynomial.monic(), roots, budget);
  }

  private Expr reduced(Expr coefficient) {
    Map<Expr, Expr> change = new HashMap<>();
    for (int k = 0; k < roots.size(); k++) {
      Expr root = roots.get(k);
      if (coefficient.has(root)) {
        Symbol own = letterAt(values.get(k));
        Symbol conjugate = letterAt(values.get(k).conjugate());
        change.put(root, own);
        change.put(Call.asGiven(RE, root), own.plus(conjugate).over(2));
        change.put(Call.asGiven(IM, root), conjugate.minus(own).times(I).over(2));
      }
    }
    Expr inLetters = Expansion.of(coefficient.substitute(change));
    return remainder(
        inLetters, letters.values().stream().filter(inLetters::has).toList(), polynomial);
  }

  /** The letter of the one root that this enclosure may hold. A multiple root has none. */
  private Symbol letterAt(Complex value) {
    List<Expr> near =
        IntStream.range(0, roots.size())
            .filter(k -> values.get(k).subtract(value, Setting.PRECISION).containsZero())
            .mapToObj(roots::get)
            .toList();
    if (near.size() != 1) {
      throw notShown();
    }
    return letters.computeIfAbsent(near.get(0), root -> Symbol.of("letter for " + root));
  }

  /** What remains of an expression in these distinct roots of a monic polynomial. */
  private static Expr remainder(Expr expression, List<Symbol> distinct, Polynomial monic) {
    if (distinct.isEmpty()) {
      return expression;
    }
    Symbol first = distinct.get(0);
    Polynomial others = monic.divide(Polynomial.of(first.negate(), ONE)).quotient();
    Expr rest = remainder(expression, distinct.subList(1, distinct.size()), others);
    return Polynomial.in(rest, first)
        .orElseThrow(RootRelations::notShown)
        .divide(monic)
        .remainder()
        .at(first);
  }

  private static LimitExceededException notShown() {
    return new LimitExceededException("the relations between its roots are out of reach");
  }
}
