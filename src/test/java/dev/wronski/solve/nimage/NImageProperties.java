package dev.wronski.solve.nimage;

import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wronski.Wronski;
import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.fixtures.Formulas;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Series;
import dev.wronski.solve.value.Approximation;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

@Label("The n-image method")
class NImageProperties {
  private static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(2));

  /** Up to three coefficients, all of one class. */
  @Provide
  Arbitrary<List<String>> coefficients() {
    return Arbitraries.of(
            List.of("0", "1", "x", "-x^2", "sqrt(x + 1)", "ln(x + 1)", "1/(x + 1)"),
            List.of("0", "2 - x", "e^(-x)", "sin x", "x cos 2x", "e^x sin x"))
        .flatMap(pool -> Arbitraries.of(pool).list().ofMinSize(1).ofMaxSize(3));
  }

  private static String equation(List<String> coefficients, String forcing) {
    int m = coefficients.size();
    return "y"
        + "'".repeat(m)
        + " = "
        + IntStream.range(0, m)
            .mapToObj(p -> "(" + coefficients.get(p) + ")*y" + "'".repeat(m - 1 - p) + " + ")
            .collect(Collectors.joining())
        + forcing;
  }

  private static ImageResult.Found found(String problem, ImageRequest request) {
    ImageResult result = WRONSKI.nImage(WRONSKI.read(problem).problem(), request);
    assertThat(result).as(problem).isInstanceOf(ImageResult.Found.class);
    return (ImageResult.Found) result;
  }

  @Property(seed = "1", tries = 60)
  @Label("The adjoint of the adjoint is the equation")
  void involution(@ForAll("coefficients") List<String> coefficients) {
    List<Expr> functions = coefficients.stream().map(Formulas::read).toList();
    RightSide operator =
        new RightSide(
            WorkingVariable.of(functions, X, Optional.empty())
                .read(functions, new Budget(1_000_000)));
    assertThat(operator.adjoint().adjoint()).isEqualTo(operator);
  }

  @Property(seed = "2", tries = 15)
  @Label(
      "The basis and the particular solution agree with a numerical solution that has their initial"
          + " values")
  void agreesWithValue(
      @ForAll("coefficients") List<String> coefficients, @ForAll boolean removeFirst) {
    Rational end = Rational.of(1, 50);
    ImageResult.Found found =
        found(
            equation(coefficients, "1"),
            new ImageRequest(
                3,
                Optional.of(Rational.ZERO),
                false,
                removeFirst,
                OptionalDouble.empty(),
                List.of(Rational.ZERO, end)));
    int m = coefficients.size();
    for (int i = 0; i <= m; i++) {
      Expr function = i < m ? found.basis().get(i) : found.particular().orElseThrow();
      Series jet = Formulas.series(function, Rational.ZERO, m).orElseThrow();
      String conditions =
          IntStream.range(0, m)
              .mapToObj(
                  k ->
                      String.format(
                          Locale.ROOT,
                          ", y%s(0) = %.15f",
                          "'".repeat(k),
                          Math.max(1, k) * jet.coefficient(k).re().doubleValue()))
              .collect(Collectors.joining());
      Approximation value =
          WRONSKI.value(
              WRONSKI.read(equation(coefficients, i < m ? "0" : "1") + conditions).problem(),
              end,
              15);
      double expected = Double.parseDouble(((Approximation.Found) value).decimal());
      assertThat(Formulas.value(function, end).orElseThrow().re().doubleValue())
          .isCloseTo(expected, within(1e-6 * Math.abs(expected)));
    }
  }

  @Property(seed = "3", tries = 20)
  @Label(
      "For y⁽ᵐ⁾ = a(x) y the basis is Picard's iteration term by term, with or without a base"
          + " point")
  void picard(
      @ForAll @IntRange(min = 1, max = 4) int m,
      @ForAll @IntRange(min = -3, max = 3) int c,
      @ForAll @IntRange(min = 1, max = 5) int halves,
      @ForAll boolean constantFree) {
    Expr a = read(c + " + x^(" + halves + "/2)");
    int terms = 2;
    ImageResult.Found found =
        found(
            "y" + "'".repeat(m) + " = (" + Notation.PLAIN.print(a) + ")*y",
            new ImageRequest(
                terms, Optional.empty(), constantFree, false, OptionalDouble.empty(), List.of()));
    Expr start = Rational.MINUS_ONE;
    for (int i = 0; i < m; i++) {
      Expr iterate = start;
      for (int step = 0; step <= terms; step++) {
        iterate =
            Stream.iterate(
                    Expansion.of(a.times(iterate)),
                    f -> Expansion.of(Integrator.own().integrate(f, X)))
                .skip(m)
                .findFirst()
                .orElseThrow()
                .plus(start);
      }
      assertThat(Expansion.of(found.basis().get(i).canonical().minus(iterate)))
          .isEqualTo(Rational.ZERO);
      start = start.times(X).over(-i - 1L);
    }
  }
}
