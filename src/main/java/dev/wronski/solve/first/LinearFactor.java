package dev.wronski.solve.first;

import static dev.wronski.algebra.Function.EXP;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.solve.Ode;
import dev.wronski.problem.LinearEquation;
import java.util.List;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Function.ABS;
import dev.wronski.algebra.Call;
import dev.wronski.solve.Superposition;
import java.util.Optional;
import dev.wronski.algebra.Expr;
import dev.wronski.solve.working.Written;
import dev.wronski.algebra.Simplifier;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.Layout;
/**
 * y' + p(x)y = q(x) by the integrating factor μ = e^∫p, which makes the left side (μy)'. Example:
 * xy' + 2y = 4x² has μ = x², and y = x² + C/x².
 */
record LinearFactor(Symbol x, Symbol y, Expr p, Expr q) {
  static Optional<LinearFactor> of(Ode ode) {
    return ode.firstOrder()
        .flatMap(Bernoulli.Form::of)
        .filter(form -> form.n().isZero())
        .map(form -> new LinearFactor(form.x(), form.y(), Simplifier.simplify(form.a()), Simplifier.simplify(form.b())));
  }

  /** The solution for y, with a new constant. */
  Equation solve(Worksheet sheet) {
    Symbol slope = y.withPrimes(1);
    sheet
        .explain("The equation is linear. In standard form, with 1 in front of {}, it is", slope)
        .show(Written.leftSide(new LinearEquation(List.of(p, ONE), q), y), q);

    Symbol name = sheet.letter("mu", "nu");
    Expr exponent = sheet.integrate(p, x);
    Expr mu = Simplifier.simplify(sheet.region(x).exponential(exponent));
    sheet
        .explain(
            "The integrating factor is the exponential of the integral of the coefficient of {}.{}",
            y,
            exponent.calls(ABS) ? " Any constant multiple of it will do, so its sign does not matter." : "")
        .show(Written.chain(name, Call.asGiven(EXP, Written.integral(p, x)), Call.asGiven(EXP, exponent), mu));

    Expr source = Simplifier.simplify(mu.times(q));
    Expr product = Written.product(mu, y);
    sheet
        .explain("Multiply both sides by {}.", name)
        .show(Written.leftSide(new LinearEquation(List.of(Simplifier.simplify(mu.times(p)), mu), source), y), source);

    Expr integral = Simplifier.simplify(sheet.integrate(source, x));
    Symbol constant = sheet.constant();
    sheet
        .explain("By the product rule, the left side is the derivative of {}. Integrate both sides.", product)
        .show(Written.chain(product, Written.integral(source, x), Written.sum(integral, constant)));

    Expr decay = Simplifier.simplify(mu.pow(-1));
    Expr particular = Superposition.shortened(decay.times(integral), List.of(decay), x);
    Equation solution =
        new Equation(y, Layout.superposition(List.of(constant), List.of(decay), particular, x));
    sheet.explain("Divide by {}.", mu).show(solution);
    return solution;
  }
}
