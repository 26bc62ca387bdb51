package dev.wronski.solve.first;

import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Relations;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.working.Written;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * M dx + N dy = 0 with M_y = N_x is dF = 0. Example: (2xy + 3)dx + (x² + 4y)dy = 0 has x²y + 3x +
 * 2y² = C.
 */
public final class Exact implements Method {
  @Override
  public String name() {
    return "exact";
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return ode.firstOrder()
        .flatMap(equation -> ifExact(equation).or(() -> ifExact(equation.cleared())))
        .map(form -> sheet -> solve(ode, form, ONE, sheet));
  }

  private static Optional<FirstOrder> ifExact(FirstOrder form) {
    return Simplifier.isZero(form.curl()) ? Optional.of(form) : Optional.empty();
  }

  /** Solves the equation, which the factor makes exact. */
  public static GeneralSolution solve(Ode ode, FirstOrder form, Expr factor, Worksheet sheet) {
    Symbol x = form.x();
    Symbol y = form.y();
    Expr m = factor.equals(ONE) ? form.m() : Simplifier.simplify(form.m().times(factor));
    Expr n = factor.equals(ONE) ? form.n() : Simplifier.simplify(form.n().times(factor));
    Symbol mName = sheet.letter("M", "P");
    Symbol nName = sheet.letter("N", "Q");
    Symbol potential = sheet.letter("F", "U");
    sheet
        .explain(
            "{} {} is exact: the derivative of {} with respect to {} equals that of {} with respect"
                + " to {}.",
            factor.equals(ONE) ? "The equation" : "With that factor the equation",
            new Equation(new Sum(List.of(mName, nName.times(form.prime()))), ZERO),
            mName,
            y,
            nName,
            x)
        .show(mName, m)
        .show(nName, n);
    sheet.later(
        () ->
            List.of(
                Step.of(
                    Sentence.of(
                        "Both derivatives are {}. So there is a function {} whose derivative with"
                            + " respect to {} is {}, and with respect to {} is {}.",
                        Simplifier.simplify(m.derivative(y)),
                        potential,
                        x,
                        mName,
                        y,
                        nName))));
    Expr integral =
        sheet.firstThatWorks(
            List.of(
                scrap -> potential(m, n, x, y, potential, scrap),
                scrap -> potential(n, m, y, x, potential, scrap)),
            found -> found.calls(INTEGRAL));
    return new Relations(ode, sheet)
        .ofIntegral(
            Sentence.of("The solutions are the curves on which {} is constant.", potential),
            integral,
            List.of(factor.pow(-1)));
  }

  /** F from its partial derivatives, integrating with respect to s first. */
  private static Optional<Expr> potential(
      Expr alongS, Expr alongT, Symbol s, Symbol t, Symbol name, Worksheet sheet) {
    Expr first =
        Simplifier.simplify(
            sheet.integrateInSteps(
                Sentence.of("Integrate with respect to {}, with {} held fixed.", s, t), alongS, s));
    if (first.anyMatch(node -> node.is(INTEGRAL) && node.has(t))) {
      return Optional.empty();
    }
    Expr rest = Simplifier.simplify(alongT.minus(first.derivative(t)));
    if (rest.has(s)) {
      return Optional.empty();
    }
    Symbol h = sheet.letter("h", "g");
    Expr unknown = new Condition.Value(h, t).expression();
    Expr slope = new Condition.Value(h.withPrimes(1), t).expression();
    Supplier<Expr> shown =
        new Once<>(() -> first.anyMatch(Forms::isDivisor) ? first : Expansion.of(first));
    sheet.later(
        () ->
            List.of(
                Step.of(
                    Sentence.of("The constant of that integration may depend on {}.", t),
                    Formula.equal(name, Written.sum(shown.get(), unknown))),
                Step.of(
                    Sentence.of("The derivative of this with respect to {} must be {}.", t, alongT),
                    Formula.equal(Written.sum(shown.get().derivative(t), slope), alongT),
                    Formula.equal(slope, rest))));
    Expr second = sheet.integrateInSteps(rest, t);
    sheet.later(
        () ->
            List.of(
                Step.of(
                    Sentence.of("So {} will do.", new Equation(unknown, second)),
                    Formula.equal(name, Written.sum(shown.get(), second)))));
    return Optional.of(first.plus(second));
  }
}
