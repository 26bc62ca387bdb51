package dev.wronski.solve.laplace.forward;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.BESSEL_I;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.EI;
import static dev.wronski.algebra.Function.ERFC;
import static dev.wronski.algebra.Function.ERFI;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.FLOOR;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Function.SUM;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.piecewise.Linear;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where the defining integral converges. A function that grows no faster than eᵃᵗ, up to slower
 * factors, has a transform for s > a. The rates a are read off the shape of its last piece.
 */
public record Abscissa(LaplaceSheet sheet) {
  private static final Symbol LAG = Symbol.of("the lag of an integral");

  /** The numbers that s must exceed; none if the integral converges for every s. */
  public List<Expr> of(Expr function) {
    Symbol t = sheet.t();
    boolean settles =
        Switches.occurIn(function, t)
            && !Shift.recursIn(function, t)
            && !function.calls(DEFINITE_INTEGRAL);
    List<Expr> bounds = new ArrayList<>();
    for (Expr rate :
        rates(settles ? Expansion.of(Piecewise.of(function, sheet.time()).last()) : function, t)) {
      if (bounds.stream().noneMatch(bound -> isAtLeast(bound, rate))) {
        bounds.removeIf(bound -> isAtLeast(rate, bound));
        bounds.add(rate);
      }
    }
    return bounds;
  }

  private boolean isAtLeast(Expr one, Expr other) {
    Expr gap = one.minus(other);
    return gap instanceof Rational number
        ? number.signum() >= 0
        : sheet.assumptions().premises().sign(gap) > 0;
  }

  private Set<Expr> rates(Expr node, Symbol t) {
    if (!node.has(t)) {
      return node.isZero() ? Set.of() : Set.of(ZERO);
    } else if (node instanceof Sum) {
      return union(node.parts().stream().map(term -> rates(term, t)));
    } else if (node instanceof Product) {
      return node.parts().stream()
          .map(factor -> rates(factor, t))
          .reduce(Set.of(ZERO), Abscissa::sums);
    } else if (node instanceof Power) {
      return node.base().has(t)
          ? union(rates(node.base(), t).stream().map(rate -> Set.of(rate.times(node.exponent()))))
          : ofExponent(node.exponent().times(LOG.of(size(node.base()))), t);
    }
    return node instanceof Call call ? ofCall(call, t) : Set.of(ZERO);
  }

  private Set<Expr> ofCall(Call call, Symbol t) {
    Expr u = call.argument();
    return switch (call.function()) {
      case EXP, EI -> ofExponent(u, t);
      case SINH, COSH, BESSEL_I -> union(ofExponent(u, t).stream().map(rate -> Set.of(size(rate))));
      case ERFI -> ofExponent(u.pow(2), t);
      case ERFC -> sheet.usualSign(u) > 0 ? ofExponent(u.pow(2).negate(), t) : Set.of(ZERO);
      case DEFINITE_INTEGRAL -> ofIntegral(Binding.of(call).orElseThrow(), t);
      case SUM -> ofSum(Binding.of(call).orElseThrow(), t);
      default -> Set.of(ZERO);
    };
  }

  /** A power of t above the first can stand in an exponent only with a minus sign. */
  private static Set<Expr> ofExponent(Expr exponent, Symbol t) {
    Expr steady = exponent.rewrite(node -> node.is(FLOOR) ? node.parts().get(0) : node);
    Map<Expr, Expr> powers = Forms.powers(steady, t).orElse(Map.of());
    return powers.keySet().stream()
            .anyMatch(power -> power instanceof Rational p && p.compareTo(ONE) > 0)
        ? Set.of()
        : Set.of(powers.getOrDefault(ONE, ZERO));
  }

  /** A convolution grows like the faster of its two functions. */
  private Set<Expr> ofIntegral(Binding integral, Symbol t) {
    Expr body = integral.body().substitute(t, LAG.plus(integral.letter()));
    return union(Stream.of(rates(body, LAG), rates(body, integral.letter())));
  }

  /** A sum of delayed terms grows like its first term, or like the one that has just begun. */
  private Set<Expr> ofSum(Binding sum, Symbol t) {
    return union(
        Stream.concat(
            Stream.of(rates(sum.at(sum.from()), t)),
            sum.body().find(Switches::isStep).stream()
                .flatMap(step -> Linear.of(((Call) step).argument(), sum.letter()).stream())
                .map(
                    line ->
                        rates(
                            withoutSteps(sum.body()).substitute(sum.letter(), line.reaches(HALF)),
                            t))));
  }

  private static Expr withoutSteps(Expr term) {
    return term.rewrite(node -> Switches.isStep(node) ? Symbol.of(node.toString()) : node);
  }

  private Expr size(Expr constant) {
    int sign = sheet.assumptions().premises().sign(constant);
    return sign == 0 ? ABS.of(constant) : constant.times(sign);
  }

  private static Set<Expr> sums(Set<Expr> left, Set<Expr> right) {
    return union(left.stream().flatMap(a -> right.stream().map(b -> Set.of(a.plus(b)))));
  }

  private static Set<Expr> union(Stream<Set<Expr>> sets) {
    return sets.flatMap(Set::stream).collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
