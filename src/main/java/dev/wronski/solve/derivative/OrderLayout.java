package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import dev.wronski.notation.print.Printer;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes a formula in n as a book does, with (n - 3)!/x^(n - 2) for Γ(n - 2)x^(2 - n). It is only
 * for showing.
 */
@Internal
public record OrderLayout(List<Symbol> indices) {
  /** For a derivative's order, and the indices of its sums. */
  public static OrderLayout of(NthDerivative formula) {
    return new OrderLayout(
        Stream.concat(
                Stream.of(formula.n()),
                formula.sums().stream()
                    .flatMap(sum -> sum.ranges().stream())
                    .map(NthDerivative.Range::index))
            .distinct()
            .toList());
  }

  public Expr in(Expr node) {
    if (node.is(GAMMA) && isCount(node.parts().get(0))) {
      return Printer.factorialOf(Expansion.of(node.parts().get(0).minus(ONE)));
    } else if (node instanceof Power
        && node.exponent().has(order())
        && slope(node.exponent()) < 0) {
      return new Power(new Power(node.base(), node.exponent().negate()), MINUS_ONE);
    } else if (node instanceof Product) {
      return new Product(
          node.factors().stream()
              .sorted(Comparator.comparingInt(OrderLayout::rank))
              .map(this::in)
              .toList());
    }
    return node.mapAsGiven(this::in);
  }

  public Step in(Step step) {
    return new Step(
        step.explanation(),
        step.formulas().stream()
            .map(
                formula ->
                    new Sentence.Formula(
                        formula.sides().stream().map(this::in).toList(), formula.relation()))
            .toList());
  }

  /** The number, the sign and the factorials lead a product. */
  private static int rank(Expr factor) {
    return factor instanceof Rational
        ? 0
        : factor.base().equals(MINUS_ONE) ? 1 : factor.base().is(GAMMA) ? 2 : 3;
  }

  private Symbol order() {
    return indices.get(0);
  }

  private int slope(Expr linear) {
    return linear.derivative(order()) instanceof Rational slope ? slope.signum() : 0;
  }

  /** Whether it is a whole number that does not fall as the order grows. */
  private boolean isCount(Expr argument) {
    return slope(argument) >= 0
        && Expansion.of(argument).terms().stream()
            .allMatch(
                term ->
                    term.coefficient().isInteger()
                        && (term instanceof Rational
                            || indices.contains(term.withoutCoefficient())));
  }
}
