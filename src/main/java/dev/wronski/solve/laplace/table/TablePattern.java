package dev.wronski.solve.laplace.table;

import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.formula.TypedFormula;
import dev.wronski.problem.piecewise.Linear;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One side of an entry of the table. To match a formula, the letters are guessed from those parts
 * of it that have the shape of one of the pattern's, and each guess is tested by dividing.
 */
record TablePattern(Expr formula) {
  private static final Symbol VARIABLE = Symbol.of("the variable of a table");
  private static final Symbol POSITIVE = Symbol.of("a of a table");
  private static final Symbol ANY = Symbol.of("b of a table");
  private static final Symbol ORDER = Symbol.of("n of a table");

  static TablePattern read(String text, String variable) {
    Map<Symbol, Symbol> letters =
        Map.of(Symbol.of("a"), POSITIVE, Symbol.of("b"), ANY, Symbol.of("n"), ORDER);
    return new TablePattern(
        TypedFormula.read(text.strip(), Symbol.of(variable), List.of())
            .values()
            .get(0)
            .substitute(letters)
            .substitute(Symbol.of(variable), VARIABLE));
  }

  /** If the target is a constant multiple of this pattern, the same multiple of the other one. */
  Optional<Expr> translate(
      Expr target, Symbol from, TablePattern other, Symbol to, LaplaceSheet sheet) {
    Expr pattern = formula.substitute(VARIABLE, from);
    Symbol letter = formula.has(ANY) ? ANY : POSITIVE;
    for (Expr value : formula.has(letter) ? guesses(pattern, letter, target, from) : Set.of(ONE)) {
      for (Expr order : formula.has(ORDER) ? orders(pattern, target, from) : Set.of(ZERO)) {
        if ((letter.equals(POSITIVE) && sheet.usualSign(value) < 0)
            || value.isZero()
            || sheet.usualSign(order.plus(ONE)) <= 0) {
          continue;
        }
        Map<Symbol, Expr> values = Map.of(letter, value, ORDER, order);
        Optional<Expr> multiple =
            Tried.ifDefined(
                    () ->
                        target.over(
                            PartialExpansion.withArgumentsExpanded(pattern.substitute(values))))
                .filter(ratio -> !ratio.has(from));
        if (multiple.isPresent() && (letter.equals(ANY) || sheet.assumePositive(value))) {
          Expr gap = order.minus(lowestOrder().max(other.lowestOrder()));
          if (formula.has(ORDER) && !sheet.assumePositive(gap)) {
            continue;
          }
          Expr partner = other.formula.substitute(VARIABLE, to).substitute(values);
          return Optional.of(GammaValues.in(multiple.get().times(partner)));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The number that n must exceed: -1, unless a divisor n or a factor Γ(n + 1/2) stops it sooner.
   */
  private Rational lowestOrder() {
    return formula.has(ORDER.pow(-1))
        ? ZERO
        : formula.has(GAMMA.of(ORDER.plus(HALF))) ? HALF.negate() : MINUS_ONE;
  }

  /**
   * The values of the letter for which an argument or a base of the pattern is one of the target's.
   */
  private static Set<Expr> guesses(Expr pattern, Symbol letter, Expr target, Symbol v) {
    Set<Expr> values = new LinkedHashSet<>();
    for (Expr inner : insides(pattern, v)) {
      Expr term = Expr.sum(inner.terms().stream().filter(part -> part.has(letter)).toList());
      Expr power = Forms.factorsWhere(term, factor -> factor.base().equals(letter));
      if (power.equals(ONE)) {
        continue;
      }
      for (Expr found : insides(target, v)) {
        Expr value = Expansion.of(found.minus(inner.minus(term)).over(term.over(power)));
        if (!value.has(v)
            && !value.isZero()
            && (power.equals(letter) || Signs.assuming(value, any -> true) >= 0)) {
          values.add(Simplifier.simplify(value.pow(power.exponent().pow(-1))));
        }
      }
    }
    return values;
  }

  /** The arguments, the bases and the factors that hold the variable. */
  private static List<Expr> insides(Expr formula, Symbol v) {
    return formula
        .find(node -> (node instanceof Call || node instanceof Power) && node.has(v))
        .stream()
        .map(node -> node instanceof Call call ? call.argument() : node.base())
        .toList();
  }

  /** The values of n for which an order or an exponent of the pattern is one of the target's. */
  private static Set<Expr> orders(Expr pattern, Expr target, Symbol v) {
    Set<Expr> values = new LinkedHashSet<>(List.of(ZERO, ONE));
    for (Expr index : indices(pattern, v)) {
      Linear.of(index, ORDER)
          .ifPresent(line -> indices(target, v).forEach(found -> values.add(line.reaches(found))));
    }
    return values;
  }

  private static List<Expr> indices(Expr formula, Symbol v) {
    return formula.factors().stream()
        .filter(factor -> factor.has(v))
        .map(
            factor ->
                factor instanceof Call call && call.function().isBessel()
                    ? call.parts().get(0)
                    : factor.exponent())
        .toList();
  }
}
