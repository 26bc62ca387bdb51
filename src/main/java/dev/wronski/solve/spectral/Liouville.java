package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Region;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.quantity.BoundaryForm;
import dev.wronski.solve.spectral.Regime.Threshold;
import java.util.List;
import java.util.Optional;

/**
 * Liouville's transformation of y'' + py' + (q + λcv)y = 0, where c is constant and v positive.
 * With t = ∫√v dx and y = gu, where g = v^(−1/4) exp(−∫p/2 dx), it becomes u'' + (Q + cλ)u = 0.
 * This serves if Q is constant, as it is for constant coefficients and for Cauchy-Euler equations.
 */
record Liouville(EigenProblem problem, LinearEquation monic) {
  Optional<Regimes> regimes() {
    Symbol x = problem.x();
    Region inside = problem.boundary().inside();
    Expr weight = Simplifier.factor(monic.coefficient(0).derivative(problem.letter()));
    Expr v = Forms.factorsWhere(weight, factor -> factor.has(x));
    Expr speed =
        Forms.eachFactor(
            v, factor -> inside.positive(factor.base()).pow(factor.exponent().over(2)));
    Expr slope = Simplifier.simplify(weight.over(speed.pow(2)));
    Expr p = monic.coefficient(1);
    // The logarithmic derivative of g.
    Expr rate = Simplifier.normal(p.plus(speed.derivative(x).over(speed)).over(-2));
    Expr free = monic.coefficient(0).substitute(problem.letter(), ZERO);
    Expr offset =
        Simplifier.simplify(
            Expr.sum(List.of(rate.derivative(x), rate.pow(2), p.times(rate), free))
                .over(speed.pow(2)));
    if (offset.has(x) || slope.has(x)) {
      return Optional.empty();
    }
    Expr time = integral(speed);
    Expr envelope = inside.exponential(integral(rate));
    if (time.calls(INTEGRAL) || envelope.calls(INTEGRAL)) {
      return Optional.empty();
    }
    return Optional.of(regimes(time, envelope, offset, slope));
  }

  private Expr integral(Expr function) {
    return Integrator.own()
        .integrate(function, problem.x())
        .rewrite(
            node ->
                node.is(ABS) ? problem.boundary().inside().positive(node.parts().get(0)) : node);
  }

  /** The new variable is 0 where that makes the eigenfunctions simplest. */
  private Regimes regimes(Expr time, Expr envelope, Expr offset, Expr slope) {
    Expr start = at(time, problem.left());
    Expr end = at(time, problem.right());
    boolean centred = BoundaryForm.joinEnds(problem.asked()) && start.plus(end).isZero();
    boolean backwards = problem.isSingularAt(problem.right());
    Expr t = centred ? time : backwards ? difference(end, time) : difference(time, start);
    Threshold threshold =
        new Threshold(problem, offset, slope, centred ? end : difference(end, start));
    Expr angle = problem.mu().times(t);
    return new Regimes(
        preparation(t, envelope, offset.plus(slope.times(problem.shown()))),
        List.of(
            threshold.where(-1, 2, value -> basis(envelope, COSH.of(angle), SINH.of(angle))),
            threshold.where(0, 2, value -> basis(envelope, ONE, t)),
            threshold.where(1, 2, value -> basis(envelope, COS.of(angle), SIN.of(angle)))));
  }

  private static List<Expr> basis(Expr envelope, Expr even, Expr odd) {
    return List.of(envelope.times(even), envelope.times(odd));
  }

  private Expr at(Expr time, Expr end) {
    return Tried.ifDefined(() -> time.substitute(problem.x(), end))
        .orElseThrow(
            () ->
                new DeadEndException(
                    "solutions oscillate without end towards a singular end point, so the spectrum"
                        + " is not a sequence of eigenvalues"));
  }

  /** With ln(b/a) for ln b − ln a. */
  private static Expr difference(Expr later, Expr earlier) {
    return later.is(LOG) && earlier.is(LOG)
        ? LOG.of(later.parts().get(0).over(earlier.parts().get(0)))
        : later.minus(earlier);
  }

  private List<Step> preparation(Expr t, Expr envelope, Expr quantity) {
    Symbol x = problem.x();
    Symbol y = problem.asked().unknown();
    if (!t.derivative(x).has(x) && monic.coefficients().stream().noneMatch(c -> c.has(x))) {
      Symbol r = problem.fresh("r", "s");
      Expr square = r.plus(monic.coefficient(1).over(2)).pow(2);
      return List.of(
          Step.of(
              Sentence.of(
                  "The form of the solutions depends on the sign of the right side in the"
                      + " characteristic equation."),
              Formula.equal(square, quantity.negate())));
    }
    Symbol u = problem.fresh("u", "v", "w");
    Symbol s = problem.fresh("t", "s", "tau");
    return List.of(
        Step.of(
            Sentence.of(
                "Write {}, where {} is a function of {}. The equation then has constant"
                    + " coefficients.",
                Formula.equal(y, envelope.times(u)),
                u,
                Formula.equal(s, t)),
            Formula.equal(new Sum(List.of(u.withPrimes(2), quantity.times(u))), ZERO)));
  }
}
