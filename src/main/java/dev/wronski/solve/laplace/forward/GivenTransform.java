package dev.wronski.solve.laplace.forward;

import static dev.wronski.algebra.Constant.INFINITY;
import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Linear;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.ArrayList;
import java.util.List;

/** Transforms a function that is given only by name: L{f} = F(s), and L{f'} = sF(s) - f(0). */
record GivenTransform(LaplaceSheet sheet) {
  /** The image of f⁽ᵏ⁾(ct), or of that divided by t. */
  Expr of(Call call, boolean undivided) {
    Symbol s = sheet.s();
    Symbol name = (Symbol) call.parts().get(0);
    Expr scale =
        Linear.of(call.argument(), sheet.t())
            .filter(line -> line.offset().isZero() && sheet.assumePositive(line.slope()))
            .orElseThrow(() -> TermTransform.missing(call))
            .slope();
    boolean isNew = !sheet.partners().containsKey(name.name());
    Expr plain = GIVEN.of(sheet.partner(name), s);
    List<Expr> terms = new ArrayList<>(List.of(plain.times(s.pow(name.primes()))));
    for (int k = 0; k < name.primes(); k++) {
      terms.add(GIVEN.of(name.withPrimes(k), ZERO).times(s.pow(name.primes() - 1L - k)).negate());
    }
    Expr unscaled = call.at(sheet.t());
    Sentence rule =
        Sentence.of(
            "Write {} for the transform of {}.{}",
            plain,
            GIVEN.of(name.withPrimes(0), sheet.t()),
            name.primes() == 0
                ? ""
                : Sentence.of(
                    " Each derivative multiplies it by {}, and takes away an initial value.", s));
    if (name.primes() > 0 || isNew) {
      sheet.cite(rule, LaplaceSheet.image(unscaled), Sum.asGiven(terms));
    }
    Expr image = Expr.sum(terms).substitute(s, s.over(scale)).over(scale);
    if (!scale.equals(ONE)) {
      sheet.cite(Sentence.of("Change the scale."), LaplaceSheet.image(call), image);
    }
    if (undivided) {
      return image;
    }
    Symbol r = Binding.unusedLetter(image, s, sheet.t());
    Expr integral = DEFINITE_INTEGRAL.of(image.substitute(s, r), r, s, INFINITY);
    sheet.cite(
        Sentence.of(
            "Dividing by {} integrates the transform, if the quotient is integrable at 0.",
            sheet.t()),
        LaplaceSheet.image(call.over(sheet.t())),
        integral);
    return integral;
  }
}
