package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.EXP;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.identity.Asymptotics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The divergent series that Leibniz's rule gives at n = −s for x^p e^(qx), where it does not end.
 */
final class AsymptoticSeries {
  private static final int TERMS = 4;

  private AsymptoticSeries() {}

  /** The series with its warning, if the function has this form and the series checks. */
  static Optional<Sentence> remark(Expr f, Symbol x, int s) {
    Expr power =
        Expr.product(f.factors().stream().filter(factor -> factor.base().equals(x)).toList());
    Expr rest = f.over(power);
    List<Expr> varying = rest.factors().stream().filter(factor -> factor.has(x)).toList();
    Expr p = power.exponent();
    if ((p instanceof Rational whole && whole.isInteger() && whole.signum() > 0)
        || p.has(x)
        || varying.size() != 1
        || !varying.get(0).is(EXP)) {
      return Optional.empty();
    }
    return Decomposition.slope(varying.get(0).parts().get(0), x)
        .map(q -> List.of(f.over(q.pow(s)), partialSum(p, q.times(x), s)))
        .filter(factors -> Asymptotics.isIntegralAtInfinity(Expr.product(factors), s, f, x, TERMS))
        .map(
            factors ->
                Sentence.of(
                    "{} {} Leibniz's rule gives a divergent asymptotic series, which begins"
                        + " {}. It converges for no {}: its first terms only approximate an"
                        + " antiderivative where {} is large.",
                    p.symbols().isEmpty()
                        ? "At"
                        : Sentence.of("Unless {} is 0 or a positive whole number, at", p),
                    Sentence.Formula.equal(Leibniz.letters(f).get(0), Rational.of(-s)),
                    Product.asGiven(factors),
                    x,
                    ABS.of(x)));
  }

  /** The first terms of ₂F₀(s, −p;; 1/z). */
  private static Expr partialSum(Expr p, Expr z, int s) {
    return Sum.asGiven(
        IntStream.range(0, TERMS)
            .mapToObj(i -> Rational.binomial(-s, i).times(Gammas.falling(p, i)).over(z.pow(i)))
            .toList());
  }
}
