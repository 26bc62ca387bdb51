package dev.wronski.solve.laplace.inverse;

import static dev.wronski.algebra.Function.ACOT;
import static dev.wronski.algebra.Function.ACOTH;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.ATANH;
import static dev.wronski.algebra.Function.DERIVATIVE;
import static dev.wronski.algebra.Function.LOG;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import dev.wronski.solve.laplace.table.LeadingTerm;
import dev.wronski.solve.laplace.table.Monic;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Inverts logarithms and arctangents of rational functions, with polynomials in front. Some
 * derivative of their sum is rational, and each derivative multiplies the function by -t.
 */
record LogarithmInverse(LaplaceSheet sheet, UndelayedInverse inverse) {
  private static final Set<Function> LOGARITHMS = EnumSet.of(LOG, ATAN, ACOT, ATANH, ACOTH);
  private static final int MOST_DERIVATIVES = 8;

  boolean takes(Expr term) {
    Expr call = Forms.factorsWhere(term, this::isLogarithm);
    return isLogarithm(call) && Polynomial.in(term.over(call), sheet.s()).isPresent();
  }

  private boolean isLogarithm(Expr node) {
    return node instanceof Call call
        && LOGARITHMS.contains(call.function())
        && call.has(sheet.s())
        && RationalFunction.isRational(call.argument(), sheet.s());
  }

  /** What must be taken from the sum for it to tend to 0, such as π/2 from arctan s. */
  Expr polynomialPart(Expr sum) {
    Symbol s = sheet.s();
    return LeadingTerm.all(new Monic(s, sheet).of(sum), Centre.infinity(s))
        .filter(terms -> terms.stream().allMatch(term -> term.logarithms() == 0))
        .map(terms -> Expr.sum(terms.stream().map(term -> term.at(s.pow(-1))).toList()))
        .orElseThrow(() -> UndelayedInverse.missing(sum));
  }

  /** The inverse of a sum that tends to 0. */
  Expr of(Expr sum) {
    Symbol s = sheet.s();
    List<Expr> chain = new ArrayList<>(List.of(sum));
    while (!RationalFunction.isRational(chain.get(chain.size() - 1), s)) {
      if (chain.size() > MOST_DERIVATIVES) {
        throw UndelayedInverse.missing(sum);
      }
      Expr last = chain.get(chain.size() - 1);
      chain.add(Simplifier.normal(last.derivative(s)));
      sheet.cite(
          Sentence.of("Differentiate, to be rid of the logarithms and arctangents."),
          Call.asGiven(DERIVATIVE, last, s),
          chain.get(chain.size() - 1));
    }
    Expr factor = sheet.t().negate().pow(chain.size() - 1L);
    Expr function = Expansion.of(inverse.of(chain.get(chain.size() - 1)).over(factor));
    sheet.cite(
        Sentence.of(
            "Differentiating has multiplied the function by {}, so divide by that.", factor),
        LaplaceSheet.original(sum),
        TimeLayout.asSum(function, sheet.t()));
    return function;
  }
}
