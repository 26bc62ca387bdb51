package dev.wronski.solve.laplace.inverse;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction.Part;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import dev.wronski.solve.working.SplitFraction;
import dev.wronski.solve.working.SplittingSteps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes down how a rational function is split and inverted, in the order of a textbook. */
record FractionSteps(LaplaceSheet sheet, Expr fraction, SplitFraction split) {
  void writeSplit() {
    for (Step step : new SplittingSteps(fraction, split, sheet.s(), fraction.symbols()).steps()) {
      sheet.step(step.explanation(), step.formulas().toArray(Formula[]::new));
    }
  }

  /** Writes down the inverse of the polynomial part, and that of each partial fraction. */
  void writeInverses(Expr impulses, List<Expr> functions) {
    if (!impulses.isZero()) {
      sheet.cite(LaplaceSheet.TABLE, LaplaceSheet.original(split.whole().at(sheet.s())), impulses);
    }
    if (split.isSimple() && split.parts().size() == 1 && !isMonic()) {
      sheet.cite(
          Sentence.of(
              "Divide above and below the bar, so that the denominator starts as those of the table"
                  + " do."),
          fraction,
          SplittingSteps.written(split.parts().get(0), sheet.s()));
    }
    for (int k = 0; k < functions.size(); k++) {
      completeSquare(split.parts().get(k), functions.get(k));
    }
    for (int k = 0; k < functions.size(); k++) {
      Part part = split.parts().get(k);
      sheet.cite(
          rule(part),
          LaplaceSheet.original(
              split.isSimple() ? fraction : SplittingSteps.written(part, sheet.s())),
          TimeLayout.asSum(functions.get(k), sheet.t()));
    }
  }

  private boolean isMonic() {
    return fraction.factors().stream()
        .filter(factor -> Forms.isDivisor(factor) && factor.has(sheet.s()))
        .flatMap(factor -> Polynomial.in(factor.base(), sheet.s()).stream())
        .allMatch(base -> base.leading().equals(ONE));
  }

  private Sentence rule(Part part) {
    if (part.factor().degree() > 2) {
      return Sentence.of(
          "The factor {} does not split further over the rationals. Each of its roots {} gives a"
              + " multiple of {}, which is the residue there, and complex roots are taken in"
              + " pairs.",
          part.factor().at(sheet.s()),
          Symbol.of("r"),
          EXP.of(Symbol.of("r").times(sheet.t())));
    }
    return part.factor().degree() == 2 && part.power() > 1
        ? Sentence.of(
            "A repeated quadratic factor comes of differentiating a simple one, which gives a"
                + " factor {}.",
            sheet.t().negate())
        : LaplaceSheet.TABLE;
  }

  private void completeSquare(Part part, Expr function) {
    Polynomial p = part.factor();
    if (p.degree() != 2 || p.coefficient(1).isZero()) {
      return;
    }
    Expr centre = p.coefficient(1).over(-2);
    Expr moved = TimeLayout.lag(sheet.s(), centre);
    Expr square = new Sum(List.of(new Power(moved, TWO), p.shifted(centre).coefficient(0)));
    Expr below = new Power(square, Rational.of(-part.power()));
    Polynomial top = part.numerator().shifted(centre);
    List<Expr> terms = new ArrayList<>();
    for (int k = top.degree(); k >= 0; k--) {
      if (!top.coefficient(k).isZero()) {
        terms.add(new Product(List.of(top.coefficient(k), k == 0 ? ONE : moved, below)));
      }
    }
    sheet.cite(
        Sentence.of("Complete the square, for the first shift."),
        SplittingSteps.written(part, sheet.s()),
        Sum.asGiven(terms));
    if (part.power() == 1 && terms.size() == 2) {
      invertApart(terms, function);
    }
  }

  /** The term with s above its bar gives the cosine, and the other the sine over its frequency. */
  private void invertApart(List<Expr> fractions, Expr function) {
    Map<Boolean, List<Expr>> bySine =
        function.terms().stream()
            .collect(
                Collectors.partitioningBy(
                    term ->
                        term.factors().stream()
                            .anyMatch(
                                factor ->
                                    (factor.is(SIN) || factor.is(SINH)) && factor.has(sheet.t()))));
    for (int k = 0; k < 2; k++) {
      sheet.cite(
          Sentence.of(
              "Invert each term. The table's sine has its frequency above the bar, so divide by"
                  + " that."),
          LaplaceSheet.original(fractions.get(k)),
          Expr.sum(requireNonNull(bySine.get(k == 1))));
    }
  }
}
