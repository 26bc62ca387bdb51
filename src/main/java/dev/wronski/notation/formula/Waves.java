package dev.wronski.notation.formula;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import java.util.List;
import java.util.Optional;

/** Periodic functions and their kin, written with floor and sign. */
final class Waves {
  private static final Expr TURN = new Product(List.of(TWO, PI));

  private Waves() {}

  /** The remainder of u on division by a period. */
  static Expr modulo(Expr u, Expr period) {
    return reduced(u, ZERO, period);
  }

  /** The point of the period that begins at {@code start} which is whole periods away from u. */
  static Expr reduced(Expr u, Expr start, Expr period) {
    return Sum.difference(
        u,
        period.equals(ONE)
            ? periods(u, start, period)
            : new Product(List.of(period, periods(u, start, period))));
  }

  /** How many whole periods lie between the start and u. */
  static Expr periods(Expr u, Expr start, Expr period) {
    return Call.asGiven(
        Function.FLOOR, u.canonical().minus(start.canonical()).over(period.canonical()));
  }

  /**
   * The function of this name. As in MATLAB and SciPy, square and sawtooth have the period 2π and
   * run from −1 to 1. The three names that end in "wave" are Mathematica's, with the period 1.
   */
  static Optional<Expr> named(String name, Expr u) {
    return Optional.ofNullable(
        switch (name) {
          case "ceil" ->
              new Product(
                  List.of(
                      MINUS_ONE, Call.asGiven(Function.FLOOR, new Product(List.of(MINUS_ONE, u)))));
          case "frac", "sawtoothwave" -> modulo(u, ONE);
          case "ramp" -> new Product(List.of(u, Call.asGiven(Function.HEAVISIDE, u)));
          case "square" -> new Power(MINUS_ONE, periods(u, ZERO, PI));
          case "squarewave" -> new Power(MINUS_ONE, periods(u, ZERO, HALF));
          case "sawtooth" ->
              Sum.difference(new Product(List.of(modulo(u, TURN), new Power(PI, MINUS_ONE))), ONE);
          case "trianglewave" ->
              Sum.difference(
                  ONE,
                  Call.asGiven(
                      ABS,
                      Sum.difference(
                          new Product(List.of(Rational.of(4), reduced(u, Rational.of(-1, 4), ONE))),
                          ONE)));
          default -> null;
        });
  }
}
