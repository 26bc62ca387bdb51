package dev.wronski.solve.laplace.forward;

import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.DERIVATIVE;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.GammaValues;
import dev.wronski.solve.laplace.table.ImageLayout;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import dev.wronski.solve.laplace.table.TransformTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Transforms a function term by term. The core of each term comes from the table, a factor tᵏ
 * differentiates its image k times, and a factor eᵃᵗ shifts that by a.
 *
 * @param integrals transforms a core that holds an integral
 * @param recurring transforms a core that has endless junctions
 */
record TermTransform(
    LaplaceSheet sheet, UnaryOperator<Expr> integrals, UnaryOperator<Expr> recurring) {

  private static final int HIGHEST_POWER = 60;

  /** Terms whose sum is the image. */
  List<Expr> of(Expr function) {
    Symbol t = sheet.t();
    List<TimeTerm> terms = TimeTerm.all(function, sheet);
    sheet.cite(
        Sentence.of("Write the function as a sum of terms that the table has."),
        function,
        TimeTerm.sum(terms, t));
    return of(terms);
  }

  List<Expr> of(List<TimeTerm> terms) {
    Quotients quotients = new Quotients(sheet, this);
    List<TimeTerm> divided = terms.stream().filter(quotients::takes).toList();
    List<TimeTerm> others = terms.stream().filter(term -> !divided.contains(term)).toList();
    List<Expr> unshifted = others.stream().map(this::unshifted).toList();
    List<Expr> images = new ArrayList<>();
    for (int k = 0; k < others.size(); k++) {
      images.add(shifted(others.get(k), unshifted.get(k)).times(others.get(k).weight()));
    }
    if (!divided.isEmpty()) {
      images.add(quotients.of(divided));
    }
    return images;
  }

  /** The table has eᵃᵗ itself, so that needs no line for L{1}. */
  private Expr unshifted(TimeTerm term) {
    return term.isExponential() ? sheet.s().pow(-1) : ofProduct(term.power(), term.core());
  }

  private Expr shifted(TimeTerm term, Expr image) {
    if (term.rate().isZero()) {
      return image;
    }
    Symbol s = sheet.s();
    Expr moved = s.minus(term.rate());
    Expr shifted = image.substitute(s, moved);
    sheet.cite(
        term.isExponential()
            ? LaplaceSheet.TABLE
            : Sentence.of(
                "By the first shift, the factor {} replaces {} by {}.",
                EXP.of(term.rate().times(sheet.t())),
                s,
                moved),
        LaplaceSheet.image(term.shape(sheet.t())),
        shifted);
    return shifted;
  }

  /** The image of t^power · core. */
  private Expr ofProduct(Expr power, Expr core) {
    Symbol t = sheet.t();
    Expr function = t.pow(power).times(core);
    Optional<Expr> frequency = new TimeTerm(ONE, power, ZERO, core).frequency(t);
    if (core.equals(ONE) || (frequency.isPresent() && !TimeTerm.isNatural(power))) {
      if (!sheet.assumePositive(power.plus(core.is(SIN) ? TWO : ONE))) {
        throw missing(function);
      }
      return cited(function, ofPower(power, core, frequency.orElse(ZERO), sheet.s()));
    } else if (power.isZero() && frequency.isPresent()) {
      return cited(function, ofWave(0, core, frequency.get()));
    } else if (power.isZero() && core.calls(DEFINITE_INTEGRAL)) {
      return integrals.apply(core);
    } else if (power.isZero() && Shift.recursIn(core, t)) {
      return recurring.apply(core);
    } else if (core.is(GIVEN) && (power.isZero() || power.equals(MINUS_ONE))) {
      return new GivenTransform(sheet).of((Call) core, power.isZero());
    }
    boolean isSpecial =
        frequency.isEmpty() && !core.calls(DEFINITE_INTEGRAL) && !Switches.occurIn(core, t);
    return (isSpecial ? TransformTable.image(function, sheet) : Optional.<Expr>empty())
        .map(image -> cited(function, image))
        .orElseGet(() -> differentiated(power, core, frequency));
  }

  private Expr cited(Expr function, Expr image) {
    sheet.cite(LaplaceSheet.TABLE, LaplaceSheet.image(function), image);
    return image;
  }

  /**
   * L{tᵖ} = Γ(p + 1)/sᵖ⁺¹. With a cosine or a sine of bt as the core, it is the real or the
   * imaginary part of that at s - ib.
   */
  static Expr ofPower(Expr power, Expr core, Expr frequency, Expr s) {
    Expr order = power.plus(ONE);
    Expr gamma = GammaValues.of(order);
    return core.equals(ONE)
        ? gamma.times(s.pow(order.negate()))
        : gamma
            .times(((Call) core).function().of(order.times(ATAN.of(frequency.over(s)))))
            .times(s.pow(2).plus(frequency.pow(2)).pow(order.over(-2)));
  }

  /**
   * The image of tᵏ times a cosine or a sine of bt is the real or the imaginary part of k! (s +
   * ib)ᵏ⁺¹/(s² + b²)ᵏ⁺¹. For a cosh or a sinh, i² is 1.
   */
  private Expr ofWave(int k, Expr core, Expr b) {
    Symbol s = sheet.s();
    Expr square = b.pow(2).times(core.is(SIN) || core.is(COS) ? -1 : 1);
    int odd = core.is(SIN) || core.is(SINH) ? 1 : 0;
    int spare = (k + 1 - odd) % 2;
    List<Expr> terms = new ArrayList<>();
    for (int j = odd; j <= k + 1; j += 2) {
      terms.add(
          Expr.product(
              List.of(Rational.binomial(k + 1L, j), s.pow(k + 1L - j - spare), square.pow(j / 2))));
    }
    Rational content = Forms.content(terms);
    return Expr.product(
        List.of(
            Rational.factorial(k).multiply(content),
            b.pow(odd),
            s.pow(spare),
            Expr.sum(terms.stream().map(term -> term.over(content)).toList()),
            s.pow(2).minus(square).pow(-1L - k)));
  }

  /** L{t g} = -G'(s). */
  private Expr differentiated(Expr power, Expr core, Optional<Expr> frequency) {
    Symbol s = sheet.s();
    Expr function = sheet.t().pow(power).times(core);
    if (!(power instanceof Rational number) || number.signum() <= 0) {
      throw missing(function);
    } else if (!number.floor().isIntegerWithin(HIGHEST_POWER)) {
      throw new LimitExceededException("a power of " + sheet.t() + " is above " + HIGHEST_POWER);
    }
    Expr lower = ofProduct(power.minus(ONE), core);
    Expr image =
        frequency
            .map(b -> ofWave(number.intValue(), core, b))
            .orElseGet(() -> ImageLayout.simplified(lower.derivative(s).negate(), s));
    sheet.cite(
        Sentence.of("A factor {} differentiates the transform, and changes its sign.", sheet.t()),
        LaplaceSheet.image(function),
        new Product(List.of(MINUS_ONE, Call.asGiven(DERIVATIVE, lower, s))),
        image);
    return image;
  }

  static DeadEndException missing(Expr function) {
    return new DeadEndException("no rule fits " + Notation.TEXT.print(function));
  }
}
