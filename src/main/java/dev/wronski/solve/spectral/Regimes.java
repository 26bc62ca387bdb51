package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.problem.Step;
import dev.wronski.solve.Solver;
import dev.wronski.solve.spectral.Regime.Threshold;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The general solution of an eigenvalue problem's equation for λ below, at and above the value at
 * which its form changes.
 *
 * @param preparation the steps that come before the cases
 */
record Regimes(List<Step> preparation, List<Regime> cases) {
  /** Empty if the equation is of none of the kinds known here. */
  static Optional<Regimes> of(EigenProblem problem, Solver solver) {
    LinearEquation monic = problem.boundary().equation().monic();
    if (monic.order() != 2) {
      return monic.order() == 4 ? beam(problem, monic) : Optional.empty();
    }
    SolvedRegimes solved = new SolvedRegimes(problem, solver);
    if (problem.isLayered()) {
      return solved.scaled();
    }
    return isSturmLiouville(monic, problem.letter())
        ? new Liouville(problem, monic).regimes().or(solved::scaled)
        : solved.shifted();
  }

  private static boolean isSturmLiouville(LinearEquation monic, Symbol lambda) {
    return !monic.coefficient(1).has(lambda) && isAffine(monic.coefficient(0), lambda);
  }

  private static boolean isAffine(Expr coefficient, Symbol lambda) {
    return coefficient.has(lambda)
        && !Simplifier.normal(coefficient.derivative(lambda)).has(lambda);
  }

  /** A vibrating beam y⁗ = Ky, or a loaded column y⁗ + Ky'' = 0, where K is affine in λ. */
  private static Optional<Regimes> beam(EigenProblem problem, LinearEquation monic) {
    List<Integer> lower =
        IntStream.range(0, 4).filter(k -> !monic.coefficient(k).isZero()).boxed().toList();
    boolean vibrates = lower.equals(List.of(0));
    Expr load = vibrates ? monic.coefficient(0).negate() : monic.coefficient(2);
    Symbol lambda = problem.letter();
    if (!(vibrates || lower.equals(List.of(2)))
        || load.has(problem.x())
        || !isAffine(load, lambda)) {
      return Optional.empty();
    }
    Threshold threshold =
        new Threshold(
            problem,
            load.substitute(lambda, ZERO),
            Simplifier.normal(load.derivative(lambda)),
            problem.right().minus(problem.left()));
    Expr t = problem.x().minus(problem.left());
    Expr angle = problem.mu().times(t);
    Expr cos = COS.of(angle);
    Expr sin = SIN.of(angle);
    Expr cosh = COSH.of(angle);
    Expr sinh = SINH.of(angle);
    Regime zero = threshold.where(0, 1, value -> List.of(ONE, t, t.pow(2), t.pow(3)));
    List<Expr> products =
        List.of(cosh.times(cos), cosh.times(sin), sinh.times(cos), sinh.times(sin));
    return Optional.of(
        new Regimes(
            List.of(),
            vibrates
                ? List.of(
                    threshold.where(-4, 4, value -> products),
                    zero,
                    threshold.where(1, 4, value -> List.of(cos, sin, cosh, sinh)))
                : List.of(
                    threshold.where(-1, 2, value -> List.of(ONE, t, cosh, sinh)),
                    zero,
                    threshold.where(1, 2, value -> List.of(ONE, t, cos, sin)))));
  }

  /** 1 if the eigenfunctions gain zeros as λ rises, and −1 if they do as it falls. */
  int direction() {
    return cases.stream()
            .anyMatch(regime -> regime.oscillates() && regime.range().relation() == Relation.LESS)
        ? -1
        : 1;
  }
}
