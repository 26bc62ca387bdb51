package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.solve.DeadEndException;
import java.util.List;

/**
 * A range of λ in which the general solution keeps one form, such as λ = μ² &gt; 0 with cos μx and
 * sin μx for y'' + λy = 0.
 *
 * @param range that range, or the one value of which it consists
 * @param eigenvalue λ in terms of μ &gt; 0, or that one value
 * @param inverse μ in terms of the problem's letter, which stands for λ
 * @param length the positive number by which μ is multiplied in the basis at the far end
 * @param oscillates whether the solutions gain zeros without end as μ grows
 */
record Regime(
    Formula range,
    Expr eigenvalue,
    Expr inverse,
    List<Expr> basis,
    Expr length,
    boolean oscillates) {
  /**
   * A quantity offset + slope·λ whose sign decides the form of the solutions.
   *
   * @param length as for a regime
   */
  record Threshold(EigenProblem problem, Expr offset, Expr slope, Expr length) {
    /** The regime in which the quantity is factor·μ^degree; the factor may be zero. */
    Regime where(int factor, int degree, java.util.function.Function<Expr, List<Expr>> basisFor) {
      int side = problem.premises().usualSign(slope) * Integer.signum(factor);
      if (factor != 0 && side == 0) {
        throw new DeadEndException("the sign of the eigenvalue's factor is not known");
      }
      Expr critical = Simplifier.simplify(offset.negate().over(slope));
      Expr eigenvalue = critical.plus(problem.mu().pow(degree).times(factor).over(slope));
      Expr quantity = offset.plus(slope.times(problem.letter()));
      return new Regime(
          Formula.of(
              problem.shown(),
              side == 0 ? Relation.EQUAL : side > 0 ? Relation.GREATER : Relation.LESS,
              critical),
          eigenvalue,
          factor == 0
              ? ZERO
              : Simplifier.simplify(quantity.over(factor).pow(Rational.of(1, degree))),
          basisFor.apply(eigenvalue),
          length,
          factor > 0);
    }
  }

  /** Whether λ has just one value here. */
  boolean isPoint() {
    return range.relation() == Relation.EQUAL;
  }
}
