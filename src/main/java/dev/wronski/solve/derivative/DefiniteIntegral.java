package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.verify.identity.DerivativeComparison;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** Definite integrals as differences of an antiderivative, where that is shown to be allowed. */
final class DefiniteIntegral {
  static final int DIGITS = 20;

  private DefiniteIntegral() {}

  /** Refuses an integrand that may be singular between the limits. */
  static void requireSmooth(Expr f, Symbol x, Expr from, Expr to) {
    if (hasParameters(f, x, from, to)) {
      requireEntire(f, x);
      return;
    }
    IntegrationInterval interval = new IntegrationInterval(x, from, to);
    Optional<Ball> place = interval.obstacle(f);
    if (place.isPresent()) {
      throw new NoFormulaException(
          "The integral is refused: near {} = {} the integrand has a pole, is not real, or could"
              + " not be shown to be smooth.",
          x,
          place.get().containsZero() ? "0" : place.get().toDecimal(6));
    }
  }

  static boolean hasParameters(Expr f, Symbol x, Expr from, Expr to) {
    return !Set.of(x).containsAll(new Tuple(List.of(f, from, to)).symbols());
  }

  private static void requireEntire(Expr f, Symbol x) {
    if (f.anyMatch(node -> node.has(x) && !isEntire(node))) {
      throw new NoFormulaException(
          "With parameters, a singular point of {} between the limits cannot be ruled out. Give"
              + " numbers, or leave the limits out.",
          f);
    }
  }

  private static boolean isEntire(Expr node) {
    return node instanceof Power
        ? node.exponent() instanceof Rational p && p.isInteger() && p.signum() > 0
        : !(node instanceof Call) || isEntireCall(node);
  }

  static boolean isEntireCall(Expr node) {
    return Stream.of(EXP, SIN, COS, SINH, COSH).anyMatch(node::is);
  }

  /** The s-fold integral with every integration from the lower limit, at the upper one. */
  static Expr of(Expr f, Expr antiderivative, Symbol x, int s, Expr from, Expr to) {
    BinaryOperator<Expr> limit;
    if (hasParameters(f, x, from, to)) {
      requireEntire(antiderivative, x);
      limit = (function, end) -> function.substitute(x, end);
    } else {
      IntegrationInterval interval = new IntegrationInterval(x, from, to);
      if (!interval.samples().agree(antiderivative, s, f)) {
        throw notSmooth(antiderivative);
      }
      limit =
          (function, end) -> {
            if (interval.obstacle(function).isPresent()) {
              throw notSmooth(function);
            }
            return interval.limit(function, end);
          };
    }
    Expr value = limit.apply(antiderivative, to);
    Expr derivative = antiderivative;
    for (int k = 0; k < s; k++) {
      value =
          value.minus(
              limit
                  .apply(derivative, from)
                  .times(k == 0 ? ONE : to.minus(from).pow(k))
                  .over(Rational.factorial(k)));
      derivative = derivative.derivative(x);
    }
    return Simplifier.exactly(value);
  }

  private static NoFormulaException notSmooth(Expr antiderivative) {
    return new NoFormulaException(
        "The antiderivative {} could not be shown to be real and smooth between the limits, so its"
            + " difference is not to be trusted.",
        antiderivative);
  }

  /** The number, where its digits are certain. */
  static Optional<String> decimal(Expr value) {
    if (!value.symbols().isEmpty()) {
      return Optional.empty();
    }
    Complex number =
        new Evaluator(new Budget(100_000_000)).value(value, 4 * DerivativeComparison.BITS);
    return number.isReal() && (number.isExactZero() || number.accurateBits() > 5 * DIGITS)
        ? Optional.of(number.re().toDecimal(DIGITS))
        : Optional.empty();
  }
}
