package dev.wronski.verify.equilibria;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Assumption;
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

  /** What the letters must satisfy for the roots and logarithms to have values at the point. */
  public List<Assumption> domain(Map<Symbol, Expr> point, ExactSigns signs) {
    return open(
            new Tuple(residuals)
                    .find(
                        node ->
                            node.is(Function.LOG)
                                || (node.exponent() instanceof Rational power
                                    && !power.denominator().testBit(0)))
                    .stream()
                    .map(node -> signs.tidy(signs.at(node.parts().get(0), point))),
            signs)
        .map(quantity -> new Assumption(quantity, 1))
        .toList();
  }

  /** The quantities in the letters on whose signs the residuals at the point depend. */
  public List<Expr> corners(Map<Symbol, Expr> point, ExactSigns signs) {
    return open(
            residuals.stream()
                .flatMap(
                    residual ->
                        signs
                            .at(residual, point)
                            .find(node -> node.is(Function.ABS) || node.is(Function.SIGN))
                            .stream())
                .map(node -> node.parts().get(0)),
            signs)
        .toList();
  }

  private static Stream<Expr> open(Stream<Expr> quantities, ExactSigns signs) {
    return quantities
        .distinct()
        .filter(
            quantity ->
                signs.isConstant(quantity)
                    && !signs.numbers().isNumber(quantity)
                    && signs.aside().knownSign(quantity).isEmpty());
  }
}
