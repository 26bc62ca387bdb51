package dev.wronski.course.variant;

import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;

/**
 * The functions that an author may apply to the values of parameters, beyond those of any formula.
 * Until the values are known, each stands in a formula as a given function of a tuple.
 */
public enum WholeNumbers {
  GCD(0),
  LCM(0),
  MIN(0),
  MAX(0),
  MOD(2),
  CEIL(1),
  ROUND(1);

  private final int arity;

  WholeNumbers(int arity) {
    this.arity = arity;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean takes(int arguments) {
    return arity == 0 ? arguments > 1 : arguments == arity;
  }

  /** How it is typed, as in gcd(a, b). */
  public String example() {
    return word() + (arity == 1 ? "(a)" : "(a, b)");
  }

  public Expr of(List<Expr> arguments) {
    return Call.asGiven(Function.GIVEN, Symbol.of(name()), new Tuple(arguments));
  }

  /**
   * The formula with these values, and with each of these functions worked out.
   *
   * @throws UndefinedException if one has no value there
   */
  public static Expr evaluated(Expr formula, Map<Symbol, Expr> values) {
    Expr filled = formula.substitute(values);
    return filled.calls(Function.GIVEN) ? filled.rewrite(WholeNumbers::workedOut) : filled;
  }

  private static Expr workedOut(Expr node) {
    if (node.is(Function.GIVEN) && node.parts().get(1) instanceof Tuple arguments) {
      return valueOf(((Symbol) node.parts().get(0)).name()).at(arguments.parts());
    }
    return node;
  }

  private Expr at(List<Expr> arguments) {
    Expr first = arguments.get(0);
    Expr last = arguments.get(arguments.size() - 1);
    return switch (this) {
      case GCD -> fold(arguments, (a, b) -> gcd(a, b));
      case LCM ->
          fold(
              arguments,
              (a, b) -> a.isZero() || b.isZero() ? ZERO : whole(a.times(b)).abs().over(gcd(a, b)));
      case MIN -> fold(arguments, (a, b) -> Demand.sign(a.minus(b)) > 0 ? b : a);
      case MAX -> fold(arguments, (a, b) -> Demand.sign(a.minus(b)) < 0 ? b : a);
      case MOD -> first.minus(last.times(floor(first.over(last))));
      case CEIL -> floor(first.negate()).negate();
      case ROUND -> floor(first.plus(HALF));
    };
  }

  private static Expr fold(List<Expr> arguments, BinaryOperator<Expr> operation) {
    return arguments.stream().reduce(operation).orElseThrow();
  }

  private static Expr floor(Expr number) {
    return new Call(Function.FLOOR, List.of(number)).canonical();
  }

  private static Rational gcd(Expr a, Expr b) {
    return Rational.of(whole(a).numerator().gcd(whole(b).numerator()));
  }

  private static Rational whole(Expr value) {
    if (value instanceof Rational number && number.isInteger()) {
      return number;
    }
    throw new UndefinedException("gcd and lcm take whole numbers");
  }
}
