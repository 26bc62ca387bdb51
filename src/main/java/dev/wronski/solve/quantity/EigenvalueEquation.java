package dev.wronski.solve.quantity;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Tried;
import dev.wronski.solve.working.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The equation for an eigenvalue where the coefficients are constant or of Cauchy-Euler type, and
 * its root. The root is exact if it is a multiple of π/2 over the interval's length.
 *
 * @param value the verified eigenvalue, which tells the root that is wanted
 */
record EigenvalueEquation(
    Problem problem, Symbol lambda, Rational value, BoundaryForm left, BoundaryForm right) {
  private static final double NEAR_ZERO = 1e-6;

  /**
   * How near a root must be to a multiple of π/2, in units of that, for the multiple to be tested.
   */
  private static final double NEAR_MULTIPLE = 1e-3;

  /** The solutions are the envelope times those of z'' + square · z = 0 in the coordinate. */
  private record Waveform(Expr envelope, Expr coordinate, Expr square) {}

  /** The steps; none for any other equation. */
  List<Step> steps() {
    return Tried.of(
            () ->
                LinearEquation.of(problem)
                    .map(LinearEquation::monic)
                    .flatMap(this::shape)
                    .map(this::steps))
        .result()
        .orElse(List.of());
  }

  private Optional<Waveform> shape(LinearEquation monic) {
    Symbol x = problem.variable();
    Expr start = left.points().get(0);
    Expr p = monic.coefficient(1);
    Expr q = monic.coefficient(0);
    if (!p.has(x) && !q.has(x)) {
      return Optional.of(
          new Waveform(EXP.of(p.times(x).over(-2)), x.minus(start), q.minus(p.pow(2).over(4))));
    }
    Expr power = ONE.minus(Simplifier.normal(p.times(x))).over(2);
    Expr square = Simplifier.normal(q.times(x.pow(2)).minus(power.pow(2)));
    return power.has(x) || square.has(x) || !(Signs.roughly(start) > 0)
        ? Optional.empty()
        : Optional.of(new Waveform(x.pow(power), LOG.of(x.over(start)), square));
  }

  private List<Step> steps(Waveform shape) {
    double size = Signs.roughly(shape.square().substitute(lambda, value));
    if (!(Math.abs(size) > NEAR_ZERO)) {
      return Double.isNaN(size) ? List.of() : straight(shape);
    }
    Symbol k =
        Symbol.of(List.of(lambda.name(), problem.variable().name()).contains("k") ? "m" : "k");
    Expr phase = k.times(shape.coordinate());
    Expr square = Expansion.of(shape.square().times(size > 0 ? 1 : -1));
    List<Expr> basis =
        Stream.of(size > 0 ? COS : COSH, size > 0 ? SIN : SINH)
            .map(wave -> shape.envelope().times(wave.of(phase)))
            .toList();
    Expr solution = meetingLeft(basis);
    Expr demand = Expansion.of(right.of(solution));
    List<Step> steps = new ArrayList<>();
    steps.add(
        general(
            Sentence.of(
                "Write {}, with {}.",
                new Equation(k.pow(2), square),
                Formula.of(k, Sentence.Relation.GREATER, ZERO)),
            basis));
    steps.add(leaving(solution));
    steps.add(
        Step.of(
            Sentence.of("The condition {} becomes", right.condition().sentence()),
            Formula.equal(demand, ZERO)));
    Expr length = shape.coordinate().substitute(problem.variable(), right.points().get(0));
    double root = Math.sqrt(Math.abs(size));
    Optional<Expr> exact = size > 0 ? exactRoot(demand, k, length, root) : Optional.empty();
    Expr inK =
        Expansion.of(
            Isolation.solve(square.minus(k.pow(2)), lambda).stream()
                .findFirst()
                .orElseThrow(() -> new DeadEndException("the eigenvalue cannot be isolated")));
    if (exact.isPresent()) {
      steps.add(
          Step.of(
              Sentence.of(
                  "So {} is {} multiple of {}. The one that gives so many zeros is",
                  k.times(length),
                  demand.calls(SIN) ? "a whole" : "an odd",
                  demand.calls(SIN) ? PI : PI.over(2)),
              Formula.equal(k, exact.get()),
              Written.chain(lambda, inK, Expansion.of(inK.substitute(k, exact.get())))));
    } else {
      steps.add(
          Step.of(
              Sentence.of(
                  "Solve this numerically, by bisection or by Newton's method. The root that gives"
                      + " so many zeros, and the eigenvalue, are"),
              ValueSteps.about(k, root),
              Formula.equal(lambda, inK)));
    }
    return steps;
  }

  /** The nearest multiple of π/2, over the length, if it is a root exactly. */
  private static Optional<Expr> exactRoot(Expr demand, Symbol k, Expr length, double root) {
    double quarterTurns = root * Signs.roughly(length) / (Math.PI / 2);
    long nearest = Math.round(quarterTurns);
    return Optional.of(PI.times(nearest).over(2).over(length))
        .filter(
            exact ->
                Math.abs(quarterTurns - nearest) < NEAR_MULTIPLE
                    && demand.calls(SIN) != demand.calls(COS))
        .filter(exact -> NormalForm.provesZero(demand.substitute(k, exact)));
  }

  /** The eigenvalue at which the characteristic equation has a double root. */
  private List<Step> straight(Waveform shape) {
    List<Expr> basis = List.of(shape.envelope(), shape.envelope().times(shape.coordinate()));
    Expr solution = meetingLeft(basis);
    List<Expr> values = Isolation.solve(shape.square(), lambda);
    if (values.size() != 1 || !NormalForm.provesZero(right.of(solution))) {
      return List.of();
    }
    Equation exact = new Equation(lambda, values.get(0));
    return List.of(
        general(
            Sentence.of("Try {}, for which the characteristic equation has a double root.", exact),
            basis),
        leaving(solution),
        Step.of(
            Sentence.of("That meets {} too, so the eigenvalue is", right.condition().sentence()),
            Formula.of(exact)));
  }

  private Step general(Sentence choice, List<Expr> basis) {
    return Step.of(
        Sentence.of("{} The general solution is", choice),
        Formula.equal(
            problem.unknown(),
            Layout.superposition(
                List.of(Symbol.of("C1"), Symbol.of("C2")), basis, ZERO, problem.variable())));
  }

  private Step leaving(Expr solution) {
    return Step.of(
        Sentence.of("Up to a factor, the condition {} leaves", left.condition().sentence()),
        Formula.equal(problem.unknown(), solution));
  }

  private Expr meetingLeft(List<Expr> basis) {
    Expr first = left.of(basis.get(0));
    Expr second = left.of(basis.get(1));
    if (first.isZero() || second.isZero()) {
      return basis.get(first.isZero() ? 0 : 1);
    }
    return first.times(basis.get(1)).minus(second.times(basis.get(0)));
  }
}
