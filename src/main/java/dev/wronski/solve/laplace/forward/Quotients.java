package dev.wronski.solve.laplace.forward;

import static dev.wronski.algebra.Constant.INFINITY;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.ComplexParts;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.ImageLayout;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import dev.wronski.solve.laplace.table.LeadingTerm;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Transforms the terms that are divided by t or more, such as (eᵃᵗ - eᵇᵗ)/t, by L{g/t} = ∫ G from s
 * to ∞. Each term alone may diverge at 0, so they are taken together: each gives the finite part of
 * its integral, and the infinite parts cancel if the sum is integrable.
 */
record Quotients(LaplaceSheet sheet, TermTransform transform) {
  private static final int HIGHEST_POWER = 12;

  boolean takes(TimeTerm term) {
    return term.power() instanceof Rational power
        && power.compareTo(MINUS_ONE) <= 0
        && power.floor().isIntegerWithin(HIGHEST_POWER)
        && (term.core().equals(ONE) || term.frequency(sheet.t()).isPresent());
  }

  Expr of(List<TimeTerm> terms) {
    Symbol t = sheet.t();
    Symbol s = sheet.s();
    Expr function = TimeTerm.sum(terms, t);
    if (!LeadingTerm.isIntegrable(function, t)) {
      throw TermTransform.missing(function);
    }
    Expr image = withLogarithmsJoined(Expr.sum(terms.stream().map(this::finitePart).toList()));
    if (terms.stream().allMatch(term -> term.power().equals(MINUS_ONE))) {
      Expr numerator = ImageLayout.arranged(transform.of(Expansion.of(function.times(t))), s);
      Symbol r = Binding.unusedLetter(numerator, s, t);
      sheet.cite(
          Sentence.of("Dividing by {} integrates the transform from {} to infinity.", t, s),
          LaplaceSheet.image(function),
          Call.asGiven(
              DEFINITE_INTEGRAL, numerator.substituteAsGiven(Map.of(s, r)), r, s, INFINITY),
          image);
    } else {
      sheet.cite(
          Sentence.of(
              "Each division by {} integrates the transform from {} to infinity. These terms are"
                  + " taken together, since only their sum is integrable at 0.",
              t,
              s),
          LaplaceSheet.image(function),
          image);
    }
    return image;
  }

  /**
   * For e^(λt)/tᵐ⁺¹ it is -(-z)ᵐ (ln z - 1 - 1/2 - … - 1/m)/m!, with z = s - λ. A multiple of
   * Euler's constant is left out, as it cancels in an integrable sum.
   */
  private Expr finitePart(TimeTerm term) {
    Expr shifted = sheet.s().minus(term.rate());
    Expr b = term.frequency(sheet.t()).orElse(ZERO);
    if (!Forms.isWhole(term.power())) {
      return TermTransform.ofPower(term.power(), term.core(), b, shifted).times(term.weight());
    }
    int m = -((Rational) term.power()).intValue() - 1;
    Expr harmonic = Expr.sum(IntStream.rangeClosed(1, m).mapToObj(k -> Rational.of(1, k)).toList());
    Expr logarithm =
        b.isZero()
            ? LOG.of(shifted)
            : LOG.of(shifted.pow(2).plus(b.pow(2)))
                .over(2)
                .minus(ATAN.of(b.over(shifted)).times(Constant.I));
    Expr complex =
        b.times(Constant.I)
            .minus(shifted)
            .pow(m)
            .times(harmonic.minus(logarithm))
            .over(Rational.factorial(m));
    return Expansion.of(
        (term.core().is(SIN) ? ComplexParts.imaginary(complex) : ComplexParts.real(complex))
            .times(term.weight()));
  }

  /** Writes ln(s + b) - ln(s + a) as ln((s + b)/(s + a)). */
  private static Expr withLogarithmsJoined(Expr sum) {
    List<Expr> logarithms =
        sum.terms().stream().filter(term -> term.withoutCoefficient().is(LOG)).toList();
    if (logarithms.size() < 2) {
      return sum;
    }
    Rational unit = Forms.content(logarithms);
    Expr product =
        Expr.product(
            logarithms.stream()
                .map(
                    term ->
                        term.withoutCoefficient()
                            .parts()
                            .get(0)
                            .pow(term.coefficient().divide(unit)))
                .toList());
    return sum.minus(Expr.sum(logarithms)).plus(LOG.of(product).times(unit));
  }
}
