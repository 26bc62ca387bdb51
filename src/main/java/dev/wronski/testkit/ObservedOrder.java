package dev.wronski.testkit;

import static dev.wronski.testkit.OdeAssertions.WRONSKI;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.ProblemReader;
import dev.wronski.notation.formula.TypedFormula;
import dev.wronski.numeric.Decimals;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.solve.value.Approximation;
import dev.wronski.solve.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The errors of a method as its steps are doubled from 2 to 1,024, or until only rounding is left.
 * The last two doublings show the order.
 */
record ObservedOrder(String problem, List<Double> errors) {
  private static final int FIRST_STEPS = 2;
  private static final int MOST_STEPS = 1024;

  /** Below this share of the value, an error may be rounding and says nothing about the order. */
  private static final double ROUNDING = 1e-13;

  private static final int HALVINGS_JUDGED = 2;
  private static final double SLACK = 0.4;

  /**
   * Compares a method with the true values, by the largest error among the unknowns.
   *
   * @param method from a number of steps to each unknown at the end
   * @throws IllegalArgumentException if the problem has no such values, or is too easy to show an
   *     order
   */
  static ObservedOrder of(IntFunction<double[]> method, String problem, String end) {
    double[] exact = exact(ProblemReader.readSystem(problem).problem(), point(end));
    double rounding = ROUNDING * DoubleStream.of(exact).map(Math::abs).reduce(1, Math::max);
    List<Double> errors = new ArrayList<>();
    for (int steps = FIRST_STEPS; steps <= MOST_STEPS; steps *= 2) {
      double[] found = method.apply(steps);
      if (found.length != exact.length) {
        throw new IllegalArgumentException(
            "The problem has "
                + exact.length
                + " unknowns, but the method gives "
                + found.length
                + ".");
      }
      errors.add(
          IntStream.range(0, exact.length)
              .mapToDouble(i -> Math.abs(found[i] - exact[i]))
              .reduce(0, Math::max));
    }
    while (!errors.isEmpty() && errors.get(errors.size() - 1) <= rounding) {
      errors.remove(errors.size() - 1);
    }
    if (errors.size() < 2) {
      throw new IllegalArgumentException(
          "The method is exact but for rounding on "
              + problem
              + ", so no order shows. Take a harder problem or a longer interval.");
    }
    return new ObservedOrder(problem, errors);
  }

  static Expr point(String text) {
    List<Expr> values = TypedFormula.read(text, Symbol.of("x"), List.of()).values();
    if (values.size() != 1 || !values.get(0).symbols().isEmpty()) {
      throw new IllegalArgumentException("The point must be a number, such as 2, 0.5 or pi/2.");
    }
    return values.get(0);
  }

  private static double[] exact(GeneralProblem problem, Expr end) {
    Collection<Approximation> values =
        WRONSKI.within(
            () ->
                Values.at(problem, end, Approximation.USUAL_DIGITS, () -> WRONSKI.solve(problem))
                    .values(),
            why -> List.of(new Approximation.GaveUp(why)));
    return values.stream().mapToDouble(ObservedOrder::number).toArray();
  }

  private static double number(Approximation value) {
    if (value instanceof Approximation.Found found) {
      return Double.parseDouble(found.decimal());
    }
    throw new IllegalArgumentException("The true value was not found: " + value);
  }

  private double value() {
    int last = errors.size() - 1;
    int halvings = Math.min(HALVINGS_JUDGED, last);
    return Math.log(errors.get(last - halvings) / errors.get(last)) / Math.log(2) / halvings;
  }

  boolean isAtLeast(double order) {
    return value() >= order - Math.min(SLACK, order / 2);
  }

  boolean isAtMost(double order) {
    return value() <= order + SLACK;
  }

  /** The message of an assertion that expected another order. */
  String insteadOf(double order) {
    return "%nExpecting the method to converge at order %s on%n  %s%nbut it shows the order %s:%n"
            .formatted(order, problem, Decimals.fixed(value(), 2))
        + IntStream.range(0, errors.size())
            .mapToObj(
                k ->
                    String.format(
                        Locale.ROOT, "%6d steps: error %.2e%n", FIRST_STEPS << k, errors.get(k)))
            .collect(Collectors.joining());
  }
}
