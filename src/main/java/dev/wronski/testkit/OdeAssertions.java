package dev.wronski.testkit;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Notation;
import java.time.Duration;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where the assertions start. Each substitutes the result into the problem, so none needs a model
 * answer. One that cannot be decided fails, and says so.
 *
 * <pre>{@code
 * assertThatFormula("x + A cos(x - B)").isGeneralSolutionOf("y'' + y = x");
 * assertThatFormula("1 + x + x^2/2").isSeriesSolutionOf("y' = y, y(0) = 1", 2);
 * assertThatKernel("x(xi - 1)", "xi(x - 1)").isGreensFunctionOf("y'' = 0, y(0) = 0, y(1) = 0");
 * assertThatMethod(steps -> euler(steps)).convergesAtOrder(1, "y' = y, y(0) = 1", "1");
 * assertThatComponents("cos t", "-sin t").solves("x' = y, y' = -x");
 * assertThatStep((f, t, y, h) -> rungeKutta(f, t, y, h)).hasOrder(4);
 * }</pre>
 */
public final class OdeAssertions {
  static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(2));

  private OdeAssertions() {}

  /** A solution of an equation or a system, in any notation that {@code wronski check} reads. */
  public static FormulaAssert assertThatFormula(String formula) {
    return new FormulaAssert(formula);
  }

  /** The polynomial with these coefficients of 1, x, x², and so on. */
  public static FormulaAssert assertThatCoefficients(List<? extends Expr> coefficients) {
    return new FormulaAssert(
        Notation.PLAIN.print(new Polynomial(List.copyOf(coefficients)).at(Symbol.of("x"))));
  }

  /** A function of x and {@code xi}, by its formulas for x ≤ ξ and for x ≥ ξ. */
  public static KernelAssert assertThatKernel(String below, String above) {
    return new KernelAssert(below, above);
  }

  /** A numerical method: from a number of equal steps to its value of y at the end. */
  public static MethodAssert assertThatMethod(IntToDoubleFunction method) {
    return new MethodAssert(method);
  }

  /** A one-step method for systems, such as Euler's or a Runge-Kutta method. */
  public static OneStepAssert assertThatStep(OneStep method) {
    return new OneStepAssert(method);
  }

  /** A solution of a system, by a formula for each unknown in their order. */
  public static FormulaAssert assertThatComponents(String... formulas) {
    return new FormulaAssert("(" + String.join(", ", formulas) + ")");
  }

  /** The general combination of some solutions of a system, each a list of its components. */
  public static FormulaAssert assertThatBasis(List<? extends List<? extends Expr>> solutions) {
    return new FormulaAssert(
        IntStream.range(0, solutions.size())
            .mapToObj(
                k ->
                    "C"
                        + (k + 1)
                        + "*"
                        + Notation.PLAIN.print(Tuple.column(List.copyOf(solutions.get(k)))))
            .collect(Collectors.joining(" + ")));
  }
}
