package dev.wronski.solve.equilibria.location;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.problem.Assumption;
import dev.wronski.verify.equilibria.ExactSigns;
import dev.wronski.verify.equilibria.OpenSignException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One of the cases into which an equation splits.
 *
 * @param quantity what is zero in this case, or the value that a root has
 * @param conditions what the letters must satisfy for the case to arise
 */
record Alternative(Expr quantity, List<Assumption> conditions) {
  static Alternative of(Expr quantity) {
    return new Alternative(quantity, List.of());
  }

  Alternative with(Expr other) {
    return new Alternative(other, conditions);
  }

  /** The case that arises from this one, under the conditions of both. */
  Alternative then(Alternative next) {
    return new Alternative(
        next.quantity, Stream.concat(conditions.stream(), next.conditions.stream()).toList());
  }

  /**
   * This case, unless a constant is negative. If that depends on the letters, it becomes a
   * condition.
   */
  Optional<Alternative> unlessNegative(Expr constant, ExactSigns signs) {
    ExactSigns known = signs.assuming(conditions);
    try {
      return known.sign(constant) < 0 ? Optional.empty() : Optional.of(this);
    } catch (OpenSignException open) {
      if (signs.numbers().isNumber(constant)) {
        throw open;
      }
      Expr unknown = Rational.ONE;
      for (Expr factor : Atoms.factored(constant).factors()) {
        unknown = unknown.times(known.knownSign(factor).<Expr>map(Rational::of).orElse(factor));
      }
      return Optional.of(
          then(new Alternative(quantity, List.of(new Assumption(Expansion.of(unknown), 1)))));
    }
  }
}
