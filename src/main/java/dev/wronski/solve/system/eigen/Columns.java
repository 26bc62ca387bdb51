package dev.wronski.solve.system.eigen;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.solve.form.Forms;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Arithmetic on lists of canonical expressions. */
final class Columns {
  private Columns() {}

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

  /** The least factor that clears the entries of their denominators with letters. */
  static Expr commonDenominator(List<Expr> entries) {
    Expr factor = ONE;
    for (Expr entry : entries) {
      if (entry.anyMatch(Forms::isDivisor)) {
        factor = factor.times(Simplifier.ratio(entry.times(factor)).denominator());
      }
    }
    return factor;
  }

  /**
   * The number that leaves the expanded entries whole and coprime, and the first without a minus
   * sign.
   */
  static Rational content(List<Expr> entries) {
    List<Expr> terms =
        entries.stream()
            .filter(entry -> !entry.isZero())
            .flatMap(entry -> entry.terms().stream())
            .toList();
    Rational size = Forms.content(terms);
    return terms.get(0).coefficient().signum() < 0 ? size.negate() : size;
  }

  /** The product in lowest terms. */
  static Expr cancelled(Expr factor, Expr entry) {
    Expr product = factor.times(entry);
    return factor instanceof Rational ? product : Simplifier.normal(product);
  }
}
