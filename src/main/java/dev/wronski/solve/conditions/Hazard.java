package dev.wronski.solve.conditions;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.ASIN;
import static dev.wronski.algebra.Function.ATANH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.problem.Premises;
import dev.wronski.solve.form.Forms;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A function at whose zeros a formula may stop being real, finite or smooth.
 *
 * @param source the part of the formula that it comes from, such as a root or a logarithm
 */
public record Hazard(Expr vanishing, Expr source) {
  /** Those of a formula's parts that vary. */
  public static List<Hazard> in(Expr formula, Predicate<Expr> varies) {
    return Trigonometry.toSineAndCosine(formula)
        .find(node -> (node instanceof Power || node instanceof Call) && varies.test(node))
        .stream()
        .flatMap(node -> critical(node).filter(varies).map(part -> new Hazard(part, node)))
        .toList();
  }

  private static Stream<Expr> critical(Expr node) {
    if (!(node instanceof Call call)) {
      return Forms.isWhole(node.exponent()) && !Forms.isDivisor(node)
          ? Stream.empty()
          : Stream.of(node.base());
    }
    Expr u = call.argument();
    return switch (call.function()) {
      case LOG, ABS, SIGN, ACOT, COTH, CSCH, EI, CI, CHI, BESSEL_Y, BESSEL_K, HYPER_U ->
          Stream.of(u);
      case BESSEL_J, BESSEL_I -> Forms.isWhole(call.parts().get(0)) ? Stream.empty() : Stream.of(u);
      case ASIN, ACOS, ASEC, ACSC, ACOSH, ATANH, ACOTH, LI ->
          Stream.of(u, u.minus(ONE), u.plus(ONE));
      case HYPER ->
          call.parts().get(0).parts().size() > call.parts().get(1).parts().size()
              ? Stream.of(u.minus(ONE))
              : Stream.empty();
      case LAMBERT_W -> Stream.of(u.plus(EXP.of(MINUS_ONE)));
      default -> Stream.empty();
    };
  }

  /** A hazard for each factor that varies with x, once these values are put in. */
  Stream<Hazard> factors(Map<Expr, Expr> values, Symbol x) {
    Expr along = Trigonometry.toSineAndCosine(Signs.withoutBars(vanishing.substitute(values)));
    return Simplifier.factor(along).factors().stream()
        .flatMap(
            factor ->
                Forms.isRoot(factor) || factor.base().is(ABS)
                    ? Simplifier.factor(Signs.withoutBars(factor.base())).factors().stream()
                    : Stream.of(factor))
        .map(Expr::base)
        .filter(base -> base.has(x) && !Premises.NONE.isNonZero(base))
        .map(base -> new Hazard(base, source));
  }

  /** Whether the source has no value at all at a zero. */
  boolean isPole() {
    return Forms.isDivisor(source) || source.is(LOG);
  }

  /** Whether the source has no bounded slope in the unknown at a zero, as √y has none. */
  boolean isSteep(Predicate<Expr> isUnknown) {
    return source.anyMatch(isUnknown)
        && !source.is(ABS)
        && !(source.exponent() instanceof Rational power && power.compareTo(ONE) > 0);
  }
}
