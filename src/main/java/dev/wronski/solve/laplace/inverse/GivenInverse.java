package dev.wronski.solve.laplace.inverse;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GIVEN;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.piecewise.Linear;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.List;

/** Inverts a transform that is given only by name: F(s) is the image of f(t). */
record GivenInverse(LaplaceSheet sheet) {
  /** Whether the term is a constant multiple of one such transform. */
  boolean takes(Expr term) {
    return Forms.factorsWhere(term, factor -> factor.has(sheet.s())).is(GIVEN);
  }

  /** F⁽ᵏ⁾(ms + c) is the image of (-t/m)ᵏ e^(-ct/m) f(t/m)/m. */
  Expr of(Expr term) {
    Call call = (Call) Forms.factorsWhere(term, factor -> factor.has(sheet.s()));
    Symbol name = (Symbol) call.parts().get(0);
    Linear line =
        Linear.of(call.argument(), sheet.s())
            .filter(found -> sheet.assumePositive(found.slope()))
            .orElseThrow(() -> UndelayedInverse.missing(term));
    Expr time = sheet.t().over(line.slope());
    Expr function =
        Expr.product(
            List.of(
                time.negate().pow(name.primes()),
                EXP.of(time.times(line.offset()).negate()),
                GIVEN.of(sheet.partner(name), time),
                line.slope().pow(-1)));
    sheet.cite(LaplaceSheet.TABLE, LaplaceSheet.original(call), function);
    return function.times(term.over(call));
  }
}
