package dev.wronski.solve.laplace.forward;

import static dev.wronski.algebra.Constant.INFINITY;
import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.DIRAC;
import static dev.wronski.algebra.Function.HEAVISIDE;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Impulse;
import dev.wronski.problem.piecewise.Linear;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.ImageLayout;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Transforms an infinite sum of delayed steps or impulses, such as Σ (-1)ⁿ H(t - n), term by term.
 * The images are nᵏ times a geometric sequence, and Σ nᵏ xⁿ is (x d/dx)ᵏ of the geometric series.
 */
record SumTransform(LaplaceSheet sheet, ForwardTransform transform) {
  private static final Symbol RATIO = Symbol.of("the ratio of a series");
  private static final int HIGHEST_POWER = 12;

  Expr of(Binding sum) {
    if (!(sum.from() instanceof Rational) || sum.to() != INFINITY) {
      throw TermTransform.missing(sum.expression());
    }
    List<Expr> images = new ArrayList<>();
    PartialExpansion.of(sum.body(), Switches::isStep)
        .forEach(term -> images.addAll(ofTerm(term, sum)));
    Expr general = Expansion.of(Expr.sum(images).rewrite(node -> atWholeTurns(node, sum.letter())));
    Expr image =
        ImageLayout.simplified(
            Expr.sum(general.terms().stream().map(term -> summed(term, sum)).toList()), sheet.s());
    sheet.cite(
        Sentence.of("Transform the sum term by term, and use the geometric series."),
        LaplaceSheet.image(sum.expression()),
        sum.with(ImageLayout.arranged(general.terms(), sheet.s())).expression(),
        ImageLayout.inBookOrder(image, sheet.s()));
    return image;
  }

  private List<Expr> ofTerm(Expr term, Binding sum) {
    Symbol t = sheet.t();
    Expr event = Forms.factorsWhere(term, Switches::isStep);
    Expr rest = term.over(event);
    Linear argument =
        Optional.of(event)
            .filter(step -> (step.is(HEAVISIDE) || step.is(DIRAC)) && !Switches.occurIn(rest, t))
            .flatMap(step -> Linear.of(step.parts().get(0), t))
            .orElseThrow(() -> TermTransform.missing(sum.expression()));
    Expr delay = argument.reaches(ZERO);
    boolean movesOn =
        Linear.of(delay, sum.letter())
            .filter(place -> sheet.time().sign(place.slope()) > 0)
            .filter(place -> sheet.time().sign(place.at(sum.from())) >= 0)
            .isPresent();
    if (!movesOn || !sheet.assumePositive(argument.slope())) {
      throw TermTransform.missing(sum.expression());
    }
    return event.is(HEAVISIDE)
        ? transform.ofOnset(delay, rest)
        : List.of(
            transform.ofImpulse(
                new Impulse(delay, 0, rest.substitute(t, delay).over(argument.slope()))));
  }

  /** sin nπ is 0, and cos nπ is (-1)ⁿ. */
  private static Expr atWholeTurns(Expr node, Symbol n) {
    if ((node.is(SIN) || node.is(COS)) && node.has(n)) {
      Expr halfTurns = Expansion.of(node.parts().get(0).over(PI));
      if (Linear.of(halfTurns, n).filter(line -> Forms.isWhole(line.slope())).isPresent()) {
        return node.substitute(n, ZERO).times(MINUS_ONE.pow(halfTurns.derivative(n)).pow(n));
      }
    }
    return node;
  }

  private Expr summed(Expr term, Binding sum) {
    Symbol n = sum.letter();
    Expr power = Forms.factorsWhere(term, factor -> factor.base().equals(n));
    Expr geometric = term.over(power);
    Expr ratio = Simplifier.normal(geometric.substitute(n, n.plus(ONE)).over(geometric));
    Expr degree = power.equals(ONE) ? ZERO : power.exponent();
    if (ratio.has(n)
        || !(degree instanceof Rational k && k.signum() >= 0 && k.isIntegerWithin(HIGHEST_POWER))) {
      throw TermTransform.missing(sum.expression());
    }
    Expr series = RATIO.pow(sum.from()).over(ONE.minus(RATIO));
    for (int j = 0; j < k.intValue(); j++) {
      series = Simplifier.normal(series.derivative(RATIO).times(RATIO));
    }
    return geometric.substitute(n, ZERO).times(series.substitute(RATIO, ratio));
  }
}
