package dev.wronski.solve.system.eigen;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.solve.form.Forms;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Arithmetic on lists of canonical expressions. */
final class Vectors {
  private Vectors() {}

  static List<Expr> zero(int size) {
    return Collections.nCopies(size, ZERO);
  }

  static boolean isZero(List<Expr> vector) {
    return vector.stream().allMatch(Expr::isZero);
  }

  static List<Expr> map(List<Expr> vector, UnaryOperator<Expr> change) {
    return vector.stream().map(change).toList();
  }

  static List<Expr> times(Expr factor, List<Expr> vector) {
    return map(vector, factor::times);
  }

  static List<Expr> sum(List<Expr> one, List<Expr> other) {
    return IntStream.range(0, one.size()).mapToObj(i -> one.get(i).plus(other.get(i))).toList();
  }

  static Expr dot(List<Expr> one, List<Expr> other) {
    return Expr.sum(
        IntStream.range(0, one.size()).mapToObj(i -> one.get(i).times(other.get(i))).toList());
  }

  /**
   * The factor that leaves the vector with no denominator and no common number, and its first entry
   * without a minus sign.
   */
  static Expr clearingFactor(List<Expr> vector) {
    Expr factor = ONE;
    for (Expr entry : vector) {
      if (entry.anyMatch(Forms::isDivisor)) {
        factor = factor.times(Simplifier.ratio(entry.times(factor)).denominator());
      }
    }
    Expr clearing = factor;
    List<Expr> terms =
        vector.stream()
            .filter(entry -> !entry.isZero())
            .flatMap(entry -> tidyProduct(clearing, entry).terms().stream())
            .toList();
    return factor.over(Forms.content(terms)).times(terms.get(0).coefficient().signum());
  }

  /** The product, cancelled and multiplied out. */
  static Expr tidyProduct(Expr factor, Expr entry) {
    Expr product = factor.times(entry);
    return Expansion.of(factor instanceof Rational ? product : Simplifier.normal(product));
  }
}
