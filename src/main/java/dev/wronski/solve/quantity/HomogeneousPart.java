package dev.wronski.solve.quantity;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A linear problem without its forcing and with zero end values, which a Green's function meets.
 */
public record HomogeneousPart(Problem given, LinearEquation linear) {
  public Problem problem() {
    return given.with(
        new Equation(operator(given.unknown()), ZERO),
        given.conditions().stream()
            .map(condition -> new BoundaryForm(condition, given.variable()).homogeneous())
            .toList());
  }

  /** The left side minus the right, without the forcing and with the highest derivative first. */
  public Expr operator(Symbol function) {
    return Sum.asGiven(
        IntStream.iterate(linear.order(), k -> k >= 0, k -> k - 1)
            .filter(k -> !linear.coefficient(k).isZero())
            .mapToObj(
                k ->
                    Product.asGiven(
                        Stream.concat(
                                linear.coefficient(k).factors().stream(),
                                Stream.of(function.withPrimes(k)))
                            .filter(factor -> !factor.equals(ONE))
                            .toList()))
            .toList());
  }
}
