package dev.wronski.solve.nimage;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.fixtures.Examples.digits;
import static dev.wronski.fixtures.Examples.formula;
import static dev.wronski.fixtures.Formulas.read;
import static dev.wronski.solve.nimage.Sums.at;
import static dev.wronski.solve.nimage.Sums.derivative;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Examples;
import dev.wronski.problem.Evidence;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the published tables of the n-image method are wrong. */
class MisprintExamplesTest {
  @Test
  void thePrintedTermHasTheWrongFifthDerivative(TestReporter reporter) {
    String problem = "y^(5) = x e^(-x) y";
    Expr printed = derivative(read("(5 - x)*exp(-x)"), 5);
    Expr right = derivative(Sums.constantFree(problem, 0).table().get(0).get(0), 5);
    Examples.misprint(
        reporter,
        formula(problem) + ": ξ₀(−1)",
        "$(5 - x)*exp(-x)$",
        "$(x + 5)*exp(-x)$",
        "Its fifth derivative must be −a₅. The printed term gives %s, the computed one %s."
            .formatted(formula(printed), formula(right)),
        Evidence.REFUTED);
    assertThat(printed).isEqualTo(read("x*exp(-x) - 10*exp(-x)"));
    assertThat(right).isEqualTo(read("-x*exp(-x)"));
  }

  /** δ for y⁽ᵐ⁾ = ay, by differentiating the member, and not as the method finds it. */
  private static double residual(int m, String a, int terms, int member, String place) {
    Expr y = Sums.constantFree("y^(" + m + ") = (" + a + ")*y", terms).basis().get(member - 1);
    Expr right = read(a).times(y.canonical());
    return Math.abs(at(derivative(y, m).minus(right).over(right), (Rational) read(place)));
  }

  @Test
  void theResidualExceedsThePrintedBound(TestReporter reporter) {
    double residual = residual(13, "e^(4x)", 1, 1, "4.8");
    Examples.misprint(
        reporter,
        "$y^(13) = e^(4x) y$: δ₁, N = 1",
        "below 1e-4 up to x = 5",
        "3.031082539e-4 at x = 4.8",
        "The 13th derivative of the exact Y₁ gives δ₁(4.8) = " + digits(residual, 10) + ".",
        Evidence.REFUTED);
    assertThat(residual).isGreaterThan(1e-4).isCloseTo(3.031082539e-4, withinPercentage(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"1, δ₁, -3.1, 1.44e-5, 1.415102371e-5", "2, δ₂, 2.9, 5.90e-7, 5.755110791e-7"})
  void tenDigitArithmeticSpoiledTwoResiduals(
      int member, String name, String place, String printed, String right, TestReporter reporter) {
    String a = "x^4 - 2x^2 + x - 3";
    double residual = residual(2, a, 10, member, place);
    Examples.misprint(
        reporter,
        "$y'' = (%s)y$: %s(%s), N = 10".formatted(a, name, place),
        printed + ", from arithmetic with ten digits",
        right,
        "The exact polynomial, differentiated twice, gives " + digits(residual, 10) + ".",
        Evidence.REFUTED);
    assertThat(residual)
        .isNotCloseTo(Double.parseDouble(printed), withinPercentage(1))
        .isCloseTo(Double.parseDouble(right), withinPercentage(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' = y sin x ¦ 2 ¦ 2
          y'' = y/(x + 1)^2 ¦ 2 ¦ 2
          y'' = y' + x e^x y ¦ 2 ¦ 2
          y^(7) + y^(4) - x y' - y sin x = 0 ¦ 0 ¦ 1
          """)
  void fourSumsKeepGrowingWithoutABasePoint(
      String problem, int first, int step, TestReporter reporter) {
    List<Integer> lasts = List.of(first, first + step, first + 2 * step, first + 3 * step);
    List<Double> free = values(Sums.firstMembers(problem, lasts, false));
    List<Double> based = values(Sums.firstMembers(problem, lasts, true));
    Examples.misprint(
        reporter,
        "Convergence for " + formula(problem),
        "a basis from antiderivatives with no added constants",
        "those sums keep growing; with every integral from x = 0 they converge",
        "At N = %s, Y₁(1) is %s with no constants, and %s from 0."
            .formatted(
                listed(lasts, String::valueOf),
                listed(free, y -> digits(y, 4)),
                listed(based, y -> digits(y, 8))),
        Evidence.TESTED);
    assertThat(free.stream().map(Math::abs)).isSorted();
    assertThat(changes(free)).allMatch(change -> change > 0.1);
    assertThat(changes(based)).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(changes(based).get(2)).isLessThan(1e-4);
  }

  @Test
  void theResidualCreepsDownWhileTheSumsGrow(TestReporter reporter) {
    String problem = "y'' = y sin x";
    List<Expr> members = Sums.firstMembers(problem, List.of(2, 4, 6, 8), false);
    List<Double> residuals =
        members.stream()
            .map(
                y ->
                    Math.abs(
                        at(
                            derivative(y, 2).over(read("sin(x)").times(y.canonical())).minus(ONE),
                            ONE)))
            .toList();
    Examples.publish(
        reporter,
        formula(problem) + ": δ₁(1) and Y₁(1), N = 2, 4, 6, 8",
        "δ creeps down although the sums grow",
        "δ is %s; Y₁ is %s"
            .formatted(
                listed(residuals, r -> digits(r, 3)), listed(values(members), y -> digits(y, 4))),
        Evidence.TESTED,
        null);
    assertThat(residuals).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(values(members)).isSorted();
  }

  private static List<Double> values(List<Expr> members) {
    return members.stream().map(member -> at(member, ONE)).toList();
  }

  private static List<Double> changes(List<Double> values) {
    return IntStream.range(1, values.size())
        .mapToObj(k -> Math.abs(values.get(k) - values.get(k - 1)))
        .toList();
  }

  private static <T> String listed(List<T> items, java.util.function.Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining(", "));
  }
}
