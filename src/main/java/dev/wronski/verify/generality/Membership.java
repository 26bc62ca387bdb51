package dev.wronski.verify.generality;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.problem.Equation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tests whether a curve in x and y belongs to a family with some of these constants. */
public record Membership(Symbol y, Symbol x, List<Symbol> constants) {
  /**
   * Whether values of the family's constants are found that turn it into the curve. Constants in
   * the curve are held fixed. If none are found, the curve may still be a member.
   */
  public boolean isShown(Equation curve, Equation family) {
    List<Symbol> own = constants.stream().filter(family.difference()::has).toList();
    List<Symbol> fixed = LinearSystem.unknowns(constants.size());
    Map<Symbol, Symbol> renamed = new HashMap<>();
    constants.forEach(constant -> renamed.put(constant, fixed.get(renamed.size())));
    Expr member = curve.difference().substitute(renamed);
    List<Expr> heights = Isolation.solve(member, y);
    Expr relation = family.difference();
    return holds(
        () ->
            heights.isEmpty()
                ? NormalForm.provesZeroGiven(
                    relation.substitute(LinearSystem.particular(Map.of(), own)), member, Set.of(y))
                : canVanish(relation.substitute(y, heights.get(0)), own));
  }

  /** Tries for each constant the value that makes the gap vanish, and zero. */
  private boolean canVanish(Expr gap, List<Symbol> free) {
    if (Simplifier.isZero(gap)) {
      return true;
    }
    for (Symbol constant : free) {
      List<Symbol> others = free.stream().filter(other -> !other.equals(constant)).toList();
      Stream<Expr> roots = Isolation.solve(gap, constant).stream().map(Simplifier::simplify);
      if (Stream.concat(Stream.of(ZERO), roots)
          .filter(value -> !value.has(x))
          .anyMatch(value -> holds(() -> canVanish(gap.substitute(constant, value), others)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(Supplier<Boolean> test) {
    try {
      return test.get();
    } catch (UndefinedException | LimitExceededException notShown) {
      return false;
    }
  }
}
