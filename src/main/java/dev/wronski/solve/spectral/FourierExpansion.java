package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.Periodic;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.solve.DeadEndException;
import dev.wronski.verify.fourier.Harmonic;
import dev.wronski.verify.fourier.Projection;
import dev.wronski.verify.fourier.TermRange;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The Fourier series of a periodic forcing, with the steps that find it. */
record FourierExpansion(List<Component> components, List<Step> steps) {
  /** Of a function in pieces. The integrals are taken over a period, wherever that starts. */
  static FourierExpansion of(Periodic function, Problem problem, Symbol n) {
    Symbol x = problem.variable();
    Expr period = function.period();
    Expr frequency = n.times(PI).times(2).over(period);
    Projection projection = new Projection(function.onePeriod());
    WholeIndex whole = new WholeIndex(n);
    Expr mean = whole.tidy(projection.onto(ONE).over(period));
    Expr f = GIVEN.of(SpareLetters.of(problem, "f", "g", "F"), x);
    UnaryOperator<Expr> integral =
        mode ->
            Call.asGiven(
                DEFINITE_INTEGRAL,
                whole.arranged(SumLayout.term(f, mode)),
                x,
                function.start(),
                function.start().plus(period));
    List<Component> components = new ArrayList<>();
    List<Formula> coefficients = new ArrayList<>();
    coefficients.add(
        Formula.equal(
            Symbol.of("a_0").over(2), SumLayout.scaled(period.pow(-1), integral.apply(ONE)), mean));
    if (!mean.isZero()) {
      components.add(Component.single(n, mean, ONE, ZERO));
    }
    for (Function wave : List.of(COS, SIN)) {
      Expr mode = wave.of(frequency.times(x));
      Symbol name = Symbol.of(wave == COS ? "a" : "b");
      UnaryOperator<Expr> coefficientOf = given -> projection.onto(given).times(2).over(period);
      Expr general = coefficientOf.apply(mode);
      coefficients.add(
          Formula.equal(
              SpareLetters.indexed(name, n),
              SumLayout.scaled(TWO.over(period), integral.apply(mode)),
              whole.arranged(whole.tidy(general))));
      for (int pole : whole.poles(general).tailSet(1)) {
        coefficients.add(
            Formula.equal(
                SpareLetters.indexed(name, pole),
                whole.tidy(coefficientOf.apply(mode.substitute(n, Rational.of(pole))))));
      }
      components.addAll(Component.series(n, mode, frequency, coefficientOf));
    }
    Piecewise one = function.onePeriod();
    List<Expr> shown = new ArrayList<>(List.of(one.asCases()));
    one.impulses().forEach(impulse -> shown.add(impulse.expression(x)));
    shown.removeIf(Expr::isZero);
    return new FourierExpansion(
        components,
        List.of(
            Step.of(
                Sentence.of(
                    "The forcing has the period {}. For {} it is",
                    period,
                    one.line().range().around(List.of(x))),
                Formula.equal(f, Sum.asGiven(shown))),
            new Step(
                Sentence.of(
                    coefficients.size() > 3
                        ? "Find its Fourier coefficients. One at which the general integral divides"
                            + " by zero is found on its own."
                        : "Find its Fourier coefficients."),
                coefficients),
            Step.of(
                Sentence.of("Leaving out the terms that vanish, its Fourier series is"),
                Formula.equal(
                    f, SumLayout.sum(ZERO, components.stream().map(Component::run).toList())))));
  }

  /** The components of a series that is given, with the frequency of each as its rate. */
  static List<Component> given(TermRange run, Symbol x) {
    Symbol n = run.index();
    if (new WholeIndex(n).poles(run.term()).stream().anyMatch(run::holds)) {
      throw new DeadEndException("a term of the forcing's series divides by zero");
    }
    return Harmonic.of(run.term(), x, n)
        .orElseThrow(
            () ->
                new DeadEndException("the terms of the forcing's series are not sines and cosines"))
        .stream()
        .map(
            part ->
                new Component(
                    n,
                    part.amplitude(),
                    part.envelope().times(part.wave()),
                    Simplifier.factor(part.wave().argument().derivative(x)),
                    run.first(),
                    run.last()))
        .toList();
  }
}
