package dev.wronski.verify.fourier;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Periodic;
import dev.wronski.problem.piecewise.Switches;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A formula without series as a periodic function in pieces, if it has switches, plus a smooth
 * rest.
 */
public record PeriodicForcing(Optional<Periodic> periodic, Expr smooth) {
  /** Empty if the formula has switches that belong to no periodic function. */
  public static Optional<PeriodicForcing> of(Expr formula, NumberLine line) {
    Symbol x = line.variable();
    if (!Switches.occurIn(formula, x)) {
      return Optional.of(new PeriodicForcing(Optional.empty(), formula));
    }
    // The t of a sawtooth t − ⌊t⌋ is smooth, but belongs to the periodic function.
    Predicate<Expr> isSmooth = term -> !Switches.occurIn(term, x);
    return Stream.<Predicate<Expr>>of(
            term -> false, isSmooth.and(term -> Polynomial.in(term, x).isEmpty()), isSmooth)
        .map(isApart -> Expr.sum(formula.terms().stream().filter(isApart).toList()))
        .distinct()
        .flatMap(
            smooth ->
                Periodic.of(formula.minus(smooth), line)
                    .map(found -> new PeriodicForcing(Optional.of(found), smooth))
                    .stream())
        .findFirst();
  }
}
