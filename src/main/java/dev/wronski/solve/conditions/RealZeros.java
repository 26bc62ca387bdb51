package dev.wronski.solve.conditions;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ABS;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Estimate;
import dev.wronski.numeric.Zeros;
import dev.wronski.problem.Premises;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Finds the real zeros of a function of one letter: exactly where it can, else as decimals. */
final class RealZeros {
  /** Zeros that are closer than this, for their size, are taken as one. */
  private static final double APART = 1e-9;

  private RealZeros() {}

  /** A place on the line, with its exact value if that is known. */
  record Locus(double near, Optional<Expr> exact) {
    static Locus of(Expr exact) {
      return new Locus(
          estimate(exact, Symbol.of("no letter")).applyAsDouble(0), Optional.of(exact));
    }

    boolean isAt(double other) {
      return Math.abs(near - other) <= APART * Math.max(Math.abs(near), 1e-3);
    }

    boolean isAt(Locus other) {
      return isAt(other.near)
          && (exact.isEmpty()
              || other.exact.isEmpty()
              || Premises.NONE.sign(exact.get().canonical().minus(other.exact.get().canonical()))
                  == 0);
    }

    /** The number at this distance from the place. */
    Expr moved(double by) {
      return new Sum(
          List.of(
              exact.orElseGet(() -> Rational.of(new BigDecimal(near))),
              Rational.of(new BigDecimal(by))));
    }
  }

  static DoubleUnaryOperator estimate(Expr function, Symbol x) {
    return Estimate.of(function, x, Map.of(), new Budget(Long.MAX_VALUE));
  }

  /** The zeros that algebra finds, and those that a search outwards from the centre adds. */
  static List<Locus> of(Expr function, Symbol x, double centre) {
    DoubleUnaryOperator f = estimate(function, x);
    List<Locus> zeros = new ArrayList<>();
    for (Expr root : Isolation.solveNear(function, x)) {
      Tried.ifDefined(() -> Locus.of(Simplifier.exactly(root).rewrite(RealZeros::tidied)))
          .filter(place -> Double.isFinite(place.near()))
          .filter(
              place ->
                  Tried.passes(() -> NormalForm.provesZero(function.substitute(x, root)))
                      || crosses(f, place.near()))
          .ifPresent(zeros::add);
    }
    if (function.derivative(x).has(x)) {
      for (double found : Zeros.of(f, centre)) {
        if (crosses(f, found) && zeros.stream().noneMatch(known -> known.isAt(found))) {
          zeros.add(recognised(found, function, x));
        }
      }
    }
    return zeros;
  }

  /** A part of a number, without needless bars, and multiplied out under a root. */
  private static Expr tidied(Expr node) {
    return node.is(ABS) && Premises.NONE.sign(node.parts().get(0)) > 0
        ? node.parts().get(0)
        : Forms.isRoot(node) ? node.map(Expansion::of) : node;
  }

  /** Whether the function changes sign here by passing through zero, and not through a pole. */
  private static boolean crosses(DoubleUnaryOperator f, double place) {
    double step = 1e-7 * Math.max(Math.abs(place), 1e-3);
    double before = f.applyAsDouble(place - step);
    return before * f.applyAsDouble(place + step) < 0
        && Math.abs(before) < Math.abs(f.applyAsDouble(place - 16 * step));
  }

  /** The zero, which is exact if it proves to be a simple multiple of 1 or of π. */
  private static Locus recognised(double found, Expr function, Symbol x) {
    return Stream.of(Rational.of(1, 12), PI.over(12))
        .map(unit -> Locus.of(unit.times(Math.round(found / Signs.roughly(unit)))))
        .filter(place -> place.isAt(found))
        .filter(
            place ->
                Tried.passes(
                    () ->
                        NormalForm.provesZero(function.substitute(x, place.exact().orElseThrow()))))
        .findFirst()
        .orElse(new Locus(found, Optional.empty()));
  }
}
