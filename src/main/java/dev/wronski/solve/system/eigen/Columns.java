package dev.wronski.solve.system.eigen;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.solve.form.Forms;
import java.util.Collections;
import java.util.Comparator;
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
   * The number and the letters that leave the expanded entries whole and coprime, and the first
   * without a minus sign.
   */
  static Expr content(List<Expr> entries) {
    List<Expr> terms =
        entries.stream()
            .filter(entry -> !entry.isZero())
            .flatMap(entry -> entry.terms().stream())
            .toList();
    Expr content = Forms.content(terms).times(terms.get(0).coefficient().signum());
    for (Expr letter : new Tuple(terms).find(node -> node instanceof Symbol || node == PI)) {
      content =
          content.times(
              letter.pow(
                  terms.stream()
                      .map(term -> powerOf(letter, term))
                      .min(Comparator.naturalOrder())
                      .orElseThrow()));
    }
    return content;
  }

  private static Rational powerOf(Expr letter, Expr term) {
    return Forms.factorsWhere(term, factor -> factor.base().equals(letter)) instanceof Power power
        ? (power.exponent() instanceof Rational exponent ? exponent : ZERO)
        : term.factors().contains(letter) ? ONE : ZERO;
  }

  /** The product in lowest terms. */
  static Expr cancelled(Expr factor, Expr entry) {
    Expr product = factor.times(entry);
    return factor instanceof Rational ? product : Simplifier.normal(product);
  }
}
