package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Rational.TWO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.numeric.Ball;
import dev.wronski.problem.Premises;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Bounds the positive zeros of a sum of terms c·μᵈ·e^(aμ), some of them times sines and cosines. If
 * a term without those outweighs all the others at some place, and none of them gains on it from
 * there on, there is no zero further out. So μ cosh μ − 2 sinh μ has none beyond 4.
 */
final class DominantTerm {
  private static final int MOST_DOUBLINGS = 14;

  private DominantTerm() {}

  /** A number beyond which the function has no zero; empty if no term dominates. */
  static Optional<Ball> bound(Expr function, Symbol mu) {
    List<Expr> steady = new ArrayList<>();
    List<Expr> sizes = new ArrayList<>();
    Expansion.collect(Trigonometry.toSineAndCosine(function), factor -> factor.has(mu))
        .forEach(
            (shape, weight) -> {
              Expr envelope = Forms.factorsWhere(shape, factor -> !Forms.isCircular(factor.base()));
              Expr size = envelope.times(weight).times(Premises.NONE.sign(weight) < 0 ? -1 : 1);
              (envelope.equals(shape) ? steady : sizes).add(size);
            });
    sizes.addAll(steady);
    for (int k = 0; k < MOST_DOUBLINGS; k++) {
      Rational place = Rational.of(1L << k);
      if (steady.stream().anyMatch(term -> dominates(term, sizes, mu, place))) {
        return Optional.of(Ball.of(1L << k));
      }
    }
    return Optional.empty();
  }

  /**
   * The ratio μᵈe^(aμ) of two terms has the logarithmic derivative d/μ + a, which is monotone. So
   * the ratio does not grow if that is not positive at the place and at infinity.
   */
  private static boolean dominates(Expr term, List<Expr> sizes, Symbol mu, Rational place) {
    List<Expr> ratios = sizes.stream().map(size -> size.over(term)).toList();
    for (Expr ratio : ratios) {
      Expr rate = Expansion.of(ratio.derivative(mu).over(ratio));
      Expr far = Expr.sum(rate.terms().stream().filter(part -> !part.has(mu)).toList());
      if (!isAtMostZero(far) || !isAtMostZero(rate.substitute(mu, place))) {
        return false;
      }
    }
    return Premises.NONE.sign(TWO.minus(Expr.sum(ratios).substitute(mu, place))) > 0;
  }

  private static boolean isAtMostZero(Expr number) {
    return number.isZero() || Premises.NONE.sign(number) < 0;
  }
}
