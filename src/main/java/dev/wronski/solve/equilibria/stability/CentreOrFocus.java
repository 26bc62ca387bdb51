package dev.wronski.solve.equilibria.stability;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.algebraic.IntegralSearch;
import dev.wronski.solve.algebraic.Lagutinsky;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.verify.equilibria.Stability;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proves that a plane equilibrium with imaginary eigenvalues is a true centre, and no slow spiral.
 */
record CentreOrFocus(Neighbourhood near, Matrix<Expr> jacobian) {

  private static final int INTEGRAL_DEGREE = 6;
  private static final Symbol H = Symbol.of("H");

  /** A first integral that is not constant near the point rules a spiral out. */
  Optional<Ruling> firstIntegral() {
    Symbol x = near.coordinate(0);
    Symbol y = near.coordinate(1);
    Expr f = near.rate(0);
    Expr g = near.rate(1);
    if (NormalForm.provesZero(f.derivative(x).plus(g.derivative(y)))) {
      return Ruling.of(
          "centre",
          Stability.NEUTRAL,
          "The divergence is zero, so the system is Hamiltonian, and the orbits around the point"
              + " are closed level curves.");
    } else if (!Stream.of(f, g)
        .allMatch(
            rate ->
                NormalForm.provesZero(
                    rate.times(rate.derivative(x).derivative(y))
                        .minus(rate.derivative(x).times(rate.derivative(y)))))) {
      return Optional.empty();
    }
    // With f = a(x)b(y) and g = c(x)d(y), the functions a and d are not zero at the point.
    Expr factor = near.onAxis(f.derivative(y), 0).times(near.onAxis(g.derivative(x), 1));
    Expr scale = jacobian.get(0, 1).times(jacobian.get(1, 0)).over(factor);
    return Ruling.of(
        "centre",
        Stability.NEUTRAL,
        "The variables separate, and the first integral {} has closed level curves around the"
            + " point.",
        Formula.equal(H, plain(integral(f.times(scale), 1).minus(integral(g.times(scale), 0)))));
  }

  private Expr integral(Expr function, int index) {
    return Integrator.own()
        .integrate(near.shown(near.onAxis(function, index)), near.coordinate(index));
  }

  /**
   * If a reflection maps solutions to solutions run backwards, each half turn is closed by its
   * image.
   */
  Optional<Ruling> symmetry() {
    Expr x = near.coordinate(0);
    Expr y = near.coordinate(1);
    for (List<Expr> mirror :
        List.of(
            List.of(x, y.negate()),
            List.of(x.negate(), y),
            List.of(y, x),
            List.of(y.negate(), x.negate()))) {
      AutonomousSystem system = near.system();
      if (IntStream.range(0, 2)
          .allMatch(
              i ->
                  NormalForm.provesZero(
                      near.rate(i)
                          .substitute(system.valuesAt(mirror))
                          .plus(system.derivativeOf(mirror.get(i)))))) {
        Expr axis =
            mirror.get(0).equals(x) ? y : mirror.get(1).equals(y) ? x : y.minus(mirror.get(1));
        return Ruling.of(
            "centre",
            Stability.NEUTRAL,
            "The system is reversible: reflection in the line {} turns each solution into one that"
                + " runs backwards, so the orbits around the point are closed.",
            Formula.equal(near.shown(axis), Rational.ZERO));
      }
    }
    return Optional.empty();
  }

  /**
   * A rational first integral, by Lagutinsky's method, of which numerator or denominator is not
   * zero at the point.
   */
  Optional<Ruling> rationalIntegral() {
    Symbol x = near.coordinate(0);
    Symbol y = near.coordinate(1);
    Problem orbits =
        new Problem(
            new Equation(near.rate(0).times(y.withPrimes(1)), near.rate(1)), y, x, List.of());
    if (!(Lagutinsky.search(orbits, INTEGRAL_DEGREE, OptionalInt.empty())
        instanceof IntegralSearch.Finished search)) {
      return Optional.empty();
    }
    return search
        .integral()
        .filter(
            integral ->
                Stream.of(integral, integral.pow(-1))
                    .anyMatch(either -> !near.atOrigin(Atoms.numerator(either)).isZero()))
        .flatMap(
            integral ->
                Ruling.of(
                    "centre",
                    Stability.NEUTRAL,
                    "The first integral {} has closed level curves around the point.",
                    Formula.equal(H, near.shown(integral))));
  }

  /** A first integral without its constant factor. */
  private Expr plain(Expr integral) {
    Expr plain =
        Expansion.of(
            Expr.product(
                Atoms.factored(integral).factors().stream()
                    .filter(factor -> !near.signs().isConstant(factor))
                    .toList()));
    return plain.terms().get(0).coefficient().signum() < 0 ? plain.negate() : plain;
  }
}
