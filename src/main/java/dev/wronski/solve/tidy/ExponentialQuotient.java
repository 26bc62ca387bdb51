package dev.wronski.solve.tidy;

import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.TANH;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A quotient (ae^u + b)/(ce^u + d), as logistic growth and a fall with drag give. A book writes it
 * as a/(c + de^(-u)) if b = 0, and with tanh(u/2) if c = d or if that spares it roots.
 */
record ExponentialQuotient(Expr u, Expr a, Expr b, Expr c, Expr d, RootsOfLetters roots) {
  private static final Symbol GROWTH = Symbol.of("the exponential of a quotient");

  /** For a canonical formula whose roots are split. */
  static Optional<ExponentialQuotient> of(Expr formula, Symbol t, RootsOfLetters roots) {
    List<Expr> exponentials = List.copyOf(formula.find(node -> node.is(EXP) && node.has(t)));
    if (exponentials.isEmpty()
        || exponentials.size() > 2
        || !formula.anyMatch(
            node -> Forms.isDivisor(node) && node.base() instanceof Sum && node.has(t))) {
      return Optional.empty();
    }
    // Of two exponentials, only their ratio may count.
    Expr other = exponentials.size() == 1 ? ONE : exponentials.get(1);
    Expr exponent = exponentials.get(0).over(other).parts().get(0);
    int sign = exponent.coefficient().signum();
    Expr u = roots.split(Simplifier.simplify(exponent));
    Simplifier.Ratio ratio =
        Simplifier.ratio(formula.substitute(exponentials.get(0), GROWTH.pow(sign).times(other)));
    if (ratio.numerator().has(t) || ratio.denominator().has(t)) {
      return Optional.empty();
    }
    return Polynomial.in(ratio.numerator(), GROWTH)
        .filter(top -> top.degree() == 1 || (top.degree() == 0 && exponentials.size() == 2))
        .flatMap(
            top ->
                Polynomial.in(ratio.denominator(), GROWTH)
                    .filter(bottom -> bottom.degree() == 1 && !bottom.coefficient(0).isZero())
                    .map(
                        bottom ->
                            new ExponentialQuotient(
                                    u.times(sign),
                                    top.coefficient(1),
                                    top.coefficient(0),
                                    bottom.leading(),
                                    bottom.coefficient(0),
                                    roots)
                                .centred()));
  }

  /** A start at t = 1 leaves e^t + e, which is e(e^(t - 1) + 1). */
  private ExponentialQuotient centred() {
    Expr shift = Forms.factorsWhere(d.over(c), factor -> factor.is(EXP));
    return shift.is(EXP)
        ? new ExponentialQuotient(
            Simplifier.factor(u.minus(shift.parts().get(0))),
            a,
            b.over(shift),
            c,
            d.over(shift),
            roots)
        : this;
  }

  /** The form that a book has whatever its length, if there is one. */
  Optional<Expr> usual() {
    if (b.isZero()) {
      Expr sign = Rational.of(c.coefficient().signum());
      return Optional.of(
          quotient(
              constant(a.times(sign)), line(c.times(sign), d.times(sign), EXP.of(u.negate()))));
    }
    return Simplifier.isZero(c.minus(d)) ? Optional.of(numeratorWithTanh()) : Optional.empty();
  }

  /** The equilibrium that is left, plus logistic growth towards the other one. */
  Expr fromEquilibrium() {
    Expr growth =
        quotient(constant(a.over(c).minus(b.over(d))), line(ONE, d.over(c), EXP.of(u.negate())));
    return Sum.asGiven(
        Stream.concat(constant(b.over(d)).terms().stream(), Stream.of(growth)).toList());
  }

  /** Other forms, which may be shorter. */
  Stream<Expr> others() {
    Expr top =
        Simplifier.isZero(a.plus(b))
            ? new Product(List.of(constant(b), line(ONE, MINUS_ONE, EXP.of(u))))
            : line(b, a, EXP.of(u));
    Expr gathered = quotient(top, line(d, c, EXP.of(u)));
    return new Tuple(List.of(a, b, c, d)).anyMatch(Forms::isRoot) && !Simplifier.isZero(c.plus(d))
        ? Stream.of(
            quotient(numeratorWithTanh(), line(ONE, c.minus(d).over(c.plus(d)), tanh())), gathered)
        : Stream.of(gathered);
  }

  private Expr numeratorWithTanh() {
    return line(a.plus(b).over(c.plus(d)), a.minus(b).over(c.plus(d)), tanh());
  }

  private Expr tanh() {
    return TANH.of(u.over(2));
  }

  private Expr line(Expr start, Expr weight, Expr function) {
    List<Expr> terms = new ArrayList<>(constant(start).terms());
    terms.add(
        terms.get(0).coefficient().signum() < 0 ? 0 : terms.size(),
        constant(weight).times(function));
    terms.removeIf(Expr::isZero);
    return Sum.asGiven(terms);
  }

  private Expr constant(Expr value) {
    return roots.shortened(roots.split(value));
  }

  private static Expr quotient(Expr top, Expr bottom) {
    return new Product(
        Stream.concat(top.factors().stream(), Stream.of(new Power(bottom, MINUS_ONE))).toList());
  }

  /** The integral of such a quotient: ln(e^u + 1) is u/2 + ln 2 + ln cosh(u/2). */
  static Expr withLogarithmOfCosh(Expr formula) {
    return formula.rewrite(
        node -> {
          Expr exponential = node.is(LOG) ? node.parts().get(0).minus(ONE) : ZERO;
          if (!exponential.is(EXP)) {
            return node;
          }
          Expr half = exponential.parts().get(0).over(2);
          return half.plus(LOG.of(TWO)).plus(LOG.of(COSH.of(half)));
        });
  }
}
