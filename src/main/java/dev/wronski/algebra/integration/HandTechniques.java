package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.MINUS_ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.InnerParts;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a student would try on an integral. The rules of the integrator find it, without
 * integrating.
 */
@Internal
public final class HandTechniques {
  private HandTechniques() {}

  /** A part of the integrand that is to be the new variable, and the integrand in that variable. */
  public record ChangeOfVariable(Expr inner, Expr integrand) {}

  /**
   * Whether a function without a constant factor is in every table: a power or a basic function of
   * a linear argument, or the reciprocal of x² + a² or of the root of x² ± a².
   */
  public static boolean isTabulated(Expr f, Symbol x) {
    if (!f.has(x) || !f.base().has(x)) {
      return !f.exponent().derivative(x).has(x);
    } else if (f.base() instanceof Call call) {
      return Rule.slope(call.argument(), x).isPresent()
          && f.exponent() instanceof Rational power
          && power.isIntegerWithin(2)
          && ((power.isOne() && (call.is(SIN) || call.is(COS)))
              || StandardForms.table(call, power.intValue()).isPresent());
    }
    return !f.exponent().has(x)
        && Polynomial.in(f.base(), x)
            .filter(p -> p.degree() == 1 || isPureSquare(p, f.exponent()))
            .isPresent();
  }

  private static boolean isPureSquare(Polynomial p, Expr exponent) {
    return p.degree() == 2
        && p.coefficient(1).isZero()
        && (exponent.equals(HALF.negate())
            || (exponent.equals(MINUS_ONE) && Rule.sign(Rule.discriminant(p)) < 0));
  }

  /** The substitutions whose derivative is a factor of the integrand. */
  public static Stream<ChangeOfVariable> direct(Expr f, Symbol x, Symbol t) {
    return DirectSubstitution.candidates(f, x).stream()
        .flatMap(
            u ->
                DirectSubstitution.integrand(f, u, x, t)
                    .map(g -> new ChangeOfVariable(u, g))
                    .stream());
  }

  /** The substitutions that remove a root or an exponential. */
  public static Stream<ChangeOfVariable> inverse(Expr f, Symbol x, Symbol t) {
    return InnerParts.of(f, x).stream()
        .flatMap(
            u ->
                InverseSubstitution.integrand(f, u, x, t)
                    .map(g -> new ChangeOfVariable(u, g))
                    .stream());
  }

  /** The factor to differentiate in an integration by parts. */
  public static Optional<Expr> differentiatedByParts(Expr f, Symbol x) {
    return ByParts.differentiated(f, x);
  }
}
