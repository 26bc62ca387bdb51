package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.QuasiPolynomial.Wave;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Applies 1/P(D) to the forcing term by term, and explains each by the simplest rule that fits.
 *
 * @param d the letter for the derivative with respect to x
 */
record InverseOperator(Polynomial operator, Symbol d, Symbol x, Worksheet sheet) {
  Expr applyTo(QuasiPolynomial forcing) {
    return Expr.sum(forcing.waves().stream().map(this::applyTo).toList());
  }

  private Expr applyTo(Wave wave) {
    Polynomial shifted = operator.shifted(wave.rate());
    Expr result = wave.dividedBy(operator).at(x);
    Expr forcing = Layout.tidy(wave.at(x), x);
    Formula conclusion = Formula.equal(inverse(operator, forcing), Layout.tidy(result, x));
    boolean simple = wave.amplitude().degree() == 0 && shifted.lowestPower() == 0;
    if (wave.rate().isZero()) {
      series(operator, wave.amplitude(), conclusion);
    } else if (simple && (wave.frequency().isZero() || (wave.growth().isZero() && isEven()))) {
      boolean real = wave.frequency().isZero();
      sheet
          .explain(
              "On {}, replace {} by {}; the operator becomes {}.",
              forcing,
              real ? d : d.pow(2),
              real ? wave.rate() : wave.frequency().pow(2).negate(),
              shifted.coefficient(0))
          .show(conclusion);
    } else {
      shift(wave, shifted, forcing, conclusion);
    }
    return result;
  }

  private boolean isEven() {
    return IntStream.rangeClosed(0, operator.degree())
        .allMatch(k -> k % 2 == 0 || operator.coefficient(k).isZero());
  }

  private Expr inverse(Polynomial p, Expr function) {
    return Layout.applied(new Power(p.at(d), MINUS_ONE), function);
  }

  private void shift(Wave wave, Polynomial shifted, Expr forcing, Formula conclusion) {
    boolean imaginary = !wave.frequency().isZero() && wave.cosinePart().isZero();
    Polynomial amplitude = imaginary ? wave.sinePart() : wave.amplitude();
    Expr exponential = EXP.of(wave.rate().times(x).plus(wave.phase().times(Constant.I)));
    Expr complex = amplitude.at(x).times(exponential);
    String part = imaginary ? "imaginary" : "real";
    if (!wave.frequency().isZero()) {
      sheet.explain("The term {} is the {} part of {}, so work with that.", forcing, part, complex);
    }
    int resonance = shifted.lowestPower();
    Expr inner = inverse(shifted, amplitude.at(x));
    sheet
        .explain(
            "Move the exponential to the front, which turns {} into {}.{}",
            d,
            d.plus(wave.rate()),
            resonance == 0
                ? ""
                : Sentence.of(
                    " There is resonance: {} is a root, so the new operator has the factor {}.",
                    wave.rate(),
                    d.pow(resonance)))
        .show(inverse(operator, complex), new Product(List.of(exponential, inner)));
    series(
        shifted,
        amplitude,
        Formula.equal(inner, wave.with(amplitude).dividedBy(operator).amplitude().at(x)));
    sheet
        .explain(
            wave.frequency().isZero()
                ? "Multiply by the exponential."
                : "Multiply by the exponential and take the " + part + " part.")
        .show(conclusion);
  }

  /** The series ends because a high enough derivative of a polynomial is zero. */
  private void series(Polynomial p, Polynomial amplitude, Formula conclusion) {
    int resonance = p.lowestPower();
    Polynomial regular = p.raised(-resonance);
    Sentence integrate =
        resonance == 0
            ? Sentence.of("")
            : Sentence.of(
                " The factor {} integrates {}, with no constant.",
                d.pow(-resonance),
                resonance == 1 ? "once" : resonance == 2 ? "twice" : resonance + " times");
    if (amplitude.degree() == 0 || regular.degree() == 0) {
      sheet.step(
          regular.equals(Polynomial.of(ONE))
              ? Sentence.of("Apply the operator.{}", integrate)
              : Sentence.of(
                  "On {} the operator {} acts as the number {}.{}",
                  amplitude.at(x),
                  regular.at(d).pow(-1),
                  Simplifier.normal(regular.coefficient(0).pow(-1)),
                  integrate),
          conclusion);
      return;
    }
    Polynomial series = regular.reciprocalSeries(amplitude.degree());
    Expr ascending =
        Forms.combination(
            series.coefficients(),
            IntStream.rangeClosed(0, series.degree()).mapToObj(d::pow).toList());
    sheet
        .explain(
            "Expand {} in powers of {}. Powers above {} turn {} into 0, so only {} is needed.{}",
            regular.at(d).pow(-1),
            d,
            d.pow(amplitude.degree()),
            amplitude.at(x),
            ascending,
            integrate)
        .show(conclusion);
  }
}
