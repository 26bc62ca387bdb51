package dev.wronski.verify.fourier;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import java.util.List;

/**
 * Tests one term of an eigenfunction expansion, for series whose eigenvalues have no formula. The
 * other terms are orthogonal to its eigenfunction, so what it leaves of the equation must be
 * orthogonal to that too. The integrals are enclosed by quadrature, with no antiderivative.
 */
public record TermCheck(LinearEquation equation, Piecewise forcing) {
  /** Whether ∫(L term − f)·test vanishes, where the test is the eigenfunction with its weight. */
  public Finding of(Expr term, Expr test) {
    Symbol x = forcing.line().variable();
    List<Expr> ends = forcing.line().range().ends();
    Expr given = new Projection(forcing).onto(test, Projection::unevaluated);
    Expr coefficient = Projection.constantFactor(term, x);
    Expr image = Simplifier.exactly(equation.applyTo(term.over(coefficient), x));
    Expr reached = Projection.unevaluated(image.times(test), x, ends).times(coefficient);
    Tally tally = new Tally();
    tally.add(Vanishing.of(reached.minus(given)), () -> Sentence.of("A coefficient is wrong."));
    return tally.finding(Reason.NOT_A_SOLUTION);
  }
}
