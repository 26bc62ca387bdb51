package dev.wronski.verify.equilibria;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Substitutes a point into the equations of a problem, as a solution that is constant.
 *
 * @param residuals what must have a value at an equilibrium, and be zero there
 */
public record RestCheck(List<Expr> residuals) {
  /** The check of the equations as they were typed, and of the rates that were read from them. */
  public static RestCheck of(FirstOrderForm form) {
    GeneralProblem problem = form.problem();
    Map<Symbol, Expr> resting = new HashMap<>();
    for (GeneralProblem.Unknown unknown : problem.unknowns()) {
      resting.put(unknown.symbol(), form.inState(unknown.symbol()));
      IntStream.rangeClosed(1, unknown.order())
          .forEach(k -> resting.put(unknown.symbol().withPrimes(k), Rational.ZERO));
    }
    return new RestCheck(
        Stream.concat(
                form.rates().stream(),
                problem.equations().stream()
                    .map(equation -> equation.difference().substituteAsGiven(resting)))
            .toList());
  }

  /**
   * Proved if every residual is exactly zero, tested if the enclosure of one only holds zero, and
   * refuted if one is not zero.
   *
   * @throws UndefinedException if an equation has no value at the point
   */
  public Evidence at(Map<Symbol, Expr> point, ExactSigns signs) {
    Evidence evidence = Evidence.PROVED;
    for (Expr residual : residuals) {
      try {
        if (!signs.isZero(signs.at(residual, point))) {
          return Evidence.REFUTED;
        }
      } catch (OpenSignException nearZero) {
        evidence =
            evidence.and(
                signs.numbers().value(nearZero.quantity()).isPresent()
                    ? Evidence.TESTED
                    : Evidence.UNDECIDED);
      }
    }
    return evidence;
  }
}
