package dev.wronski.solve.first;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Superposition;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.working.Written;
import java.util.List;
import java.util.Optional;

/**
 * y' + p(x)y = q(x) by the integrating factor μ = e^∫p, which makes the left side (μy)'. Example:
 * xy' + 2y = 4x² has μ = x², and y = x² + C/x².
 */
record LinearFactor(Symbol x, Symbol y, Expr p, Expr q) {
  static Optional<LinearFactor> of(Ode ode) {
    return ode.firstOrder()
        .flatMap(Bernoulli.Form::of)
        .filter(form -> form.n().isZero())
        .map(
            form ->
                new LinearFactor(
                    form.x(),
                    form.y(),
                    Simplifier.simplify(form.a()),
                    Simplifier.simplify(form.b())));
  }

  FirstOrder standardForm() {
    return new FirstOrder(x, y, p.times(y).minus(q), ONE, q.minus(p.times(y)));
  }

  /** Writes down the standard form, and finds the factor that is to have this name. */
  Expr factor(Symbol name, Worksheet sheet) {
    Symbol slope = y.withPrimes(1);
    sheet
        .explain("The equation is linear. In standard form, with 1 in front of {}, it is", slope)
        .show(Written.leftSide(new LinearEquation(List.of(p, ONE), q), y), q);

    Expr exponent =
        sheet.integrateInSteps(Sentence.of("Integrate the coefficient of {}.", y), p, x);
    Expr mu = Simplifier.simplify(sheet.region(x).exponential(exponent));
    sheet
        .explain(
            "The integrating factor is the exponential of that.{}",
            exponent.calls(ABS)
                ? " Any constant multiple of it will do, so its sign does not matter."
                : "")
        .show(Written.chain(name, Call.asGiven(EXP, exponent), mu));

    return mu;
  }

  /** The solution for y, with a new constant. */
  Equation solve(Worksheet sheet) {
    Symbol name = sheet.letter("mu", "nu");
    Expr mu = factor(name, sheet);
    Expr source = Simplifier.simplify(mu.times(q));
    Expr product = Written.product(mu, y);
    sheet
        .explain("Multiply both sides by {}.", name)
        .show(
            Written.leftSide(
                new LinearEquation(List.of(Simplifier.simplify(mu.times(p)), mu), source), y),
            source);

    Expr opened = Written.integral(source, x);
    sheet
        .explain(
            "By the product rule, the left side is the derivative of {}. Integrate both sides.",
            product)
        .show(product, opened);
    Expr integral = Simplifier.simplify(sheet.integrateInSteps(source, x));
    Symbol constant = sheet.constant();
    sheet
        .explain("With the constant of integration, that is")
        .show(product, Written.sum(integral, constant));

    Expr decay = Simplifier.simplify(mu.pow(-1));
    Expr particular = Superposition.shortened(decay.times(integral), List.of(decay), x);
    Equation solution =
        new Equation(y, Layout.superposition(List.of(constant), List.of(decay), particular, x));
    sheet.explain("Divide by the integrating factor.").show(solution);
    return solution;
  }
}
