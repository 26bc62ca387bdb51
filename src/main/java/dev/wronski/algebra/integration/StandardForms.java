package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.COT;
import static dev.wronski.algebra.Function.COTH;
import static dev.wronski.algebra.Function.LI;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SEC;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Function.TAN;
import static dev.wronski.algebra.Function.TANH;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import java.util.Optional;

/** The table: powers and single functions of a linear argument, and polynomial × exp × trig. */
final class StandardForms implements Rule {
  private static final Polynomial D = Polynomial.of(ZERO, ONE);

  @Override
  public Optional<Expr> integrate(Expr f, Symbol x, Rest rest) {
    Expr base = f.base();
    if (!f.exponent().has(x) && !(base instanceof Call)) {
      Expr raised = f.exponent().plus(ONE);
      Optional<Expr> power =
          Rule.slope(base, x)
              .map(
                  slope ->
                      (raised.isZero() ? Rule.logAbs(base) : base.pow(raised).over(raised))
                          .over(slope));
      if (power.isPresent()) {
        return power;
      }
    }
    if (base instanceof Call call
        && f.exponent() instanceof Rational power
        && power.isIntegerWithin(2)) {
      Optional<Expr> listed =
          Rule.slope(call.argument(), x)
              .flatMap(slope -> table(call, power.intValue()).map(result -> result.over(slope)));
      if (listed.isPresent()) {
        return listed;
      }
    }
    return QuasiPolynomial.of(f, x)
        .map(sum -> Expr.sum(sum.waves().stream().map(wave -> wave.dividedBy(D).at(x)).toList()));
  }

  static Optional<Expr> table(Call call, int power) {
    Expr u = call.argument();
    if (call.is(Function.GIVEN)) {
      Symbol name = (Symbol) call.parts().get(0);
      return power == 1 && name.primes() > 0
          ? Optional.of(Function.GIVEN.of(name.withPrimes(name.primes() - 1), u))
          : Optional.empty();
    }
    return Optional.ofNullable(
        switch (call.function().spelling() + "^" + power) {
          case "exp^1" -> call;
          case "sinh^1" -> COSH.of(u);
          case "cosh^1" -> SINH.of(u);
          case "tan^1", "cot^-1" -> Rule.logAbs(COS.of(u)).negate();
          case "cot^1", "tan^-1" -> Rule.logAbs(SIN.of(u));
          case "sec^1", "cos^-1" -> Rule.logAbs(SEC.of(u).plus(TAN.of(u)));
          case "csc^1", "sin^-1" -> Rule.logAbs(TAN.of(u.over(2)));
          case "sec^2", "cos^-2" -> TAN.of(u);
          case "csc^2", "sin^-2" -> COT.of(u).negate();
          case "tan^2" -> TAN.of(u).minus(u);
          case "tanh^1", "coth^-1" -> LOG.of(COSH.of(u));
          case "coth^1", "tanh^-1" -> Rule.logAbs(SINH.of(u));
          case "sech^2", "cosh^-2" -> TANH.of(u);
          case "csch^2", "sinh^-2" -> COTH.of(u).negate();
          case "sech^1", "cosh^-1" -> ATAN.of(SINH.of(u));
          case "abs^1" -> u.times(call).over(2);
          case "sign^1" -> ABS.of(u);
          case "log^-1" -> LI.of(u);
          default -> null;
        });
  }
}
