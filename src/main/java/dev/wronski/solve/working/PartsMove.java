package dev.wronski.solve.working;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.HandTechniques;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.form.Forms;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One integration by parts: ∫f = product − ∫left. */
record PartsMove(Sentence move, Expr product, Expr left) {
  /** The move that differentiates the factor u. The operator gives antiderivatives. */
  static PartsMove of(Expr f, Expr u, Symbol x, UnaryOperator<Expr> integral) {
    Expr v = integral.apply(f.over(u));
    Sentence move =
        Sentence.of(
            "Integrate by parts: differentiate {}, and integrate {} to {}.", u, f.over(u), v);
    return new PartsMove(move, u.times(v), Simplifier.simplify(v.times(u.derivative(x))));
  }

  /** The steps for e^(ax) cos bx and e^(ax) sin bx, which come back after two such moves. */
  static Optional<List<Step>> twice(Expr f, Symbol x, UnaryOperator<Expr> integral) {
    Expr exponential = Forms.factorsWhere(f, factor -> factor.is(EXP) && factor.has(x));
    Expr wave =
        Forms.factorsWhere(f, factor -> (factor.is(SIN) || factor.is(COS)) && factor.has(x));
    if (f.over(exponential).over(wave).has(x)
        || !Stream.of(exponential, wave)
            .allMatch(part -> part.has(x) && HandTechniques.isTabulated(part, x))) {
      return Optional.empty();
    }
    PartsMove first = of(f, wave, x, integral);
    Expr turned = Forms.factorsWhere(first.left, factor -> factor.has(x) && !factor.is(EXP));
    PartsMove second = of(first.left, turned, x, integral);
    Expr sought = Written.integral(f, x);
    Expr returned = Written.product(Simplifier.simplify(second.left.over(f)), sought);
    return Optional.of(
        List.of(
            Step.of(first.move, Formula.equal(sought, first.written(x))),
            Step.of(
                Sentence.of("Do the same with the new integral, which brings the first one back."),
                Formula.equal(
                    sought, Written.sum(first.product, second.product.negate(), returned))),
            Step.of(
                Sentence.of("Solve this equation for the integral."),
                Formula.equal(sought, integral.apply(f)))));
  }

  /** The right side, with the constant factor in front of its integral. */
  Expr written(Symbol x) {
    Expr constant = Forms.factorsWhere(left, factor -> !factor.has(x));
    return Written.sum(
        product, Written.product(constant.negate(), Written.integral(left.over(constant), x)));
  }
}
