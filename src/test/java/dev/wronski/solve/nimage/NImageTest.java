package dev.wronski.solve.nimage;

import static dev.wronski.fixtures.Examples.digits;
import static dev.wronski.fixtures.Examples.formula;
import static dev.wronski.fixtures.Examples.publish;
import static dev.wronski.fixtures.Examples.subscript;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Formulas;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Evidence;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("The n-image method reproduces the published tables")
class NImageTest {
  private static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(2));

  /**
   * The result on an interval that ends at a place, with a base point, none, or the default if it
   * is null.
   */
  private static ImageResult.Found found(String problem, int terms, String base, String place) {
    Rational end = (Rational) read(place);
    Optional<Expr> point =
        Optional.ofNullable(base).filter(text -> !text.equals("none")).map(Formulas::read);
    ImageResult result =
        WRONSKI.nImage(
            WRONSKI.read(problem).problem(),
            new ImageRequest(
                terms,
                point,
                "none".equals(base),
                false,
                OptionalDouble.empty(),
                List.of(end.subtract(Rational.HALF), end)));
    assertThat(result).isInstanceOf(ImageResult.Found.class);
    return (ImageResult.Found) result;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' = x y ¦ 0 ¦ 1 ¦ -x^3/6 ¦
          y'' = x y ¦ 1 ¦ 1 ¦ -x^6/180 ¦
          y'' = x y ¦ 2 ¦ 1 ¦ -x^9/12960 ¦
          y'' = x y ¦ 0 ¦ 2 ¦ -x^4/12 ¦
          y'' = x y ¦ 1 ¦ 2 ¦ -x^7/280 ¦
          y'' = x y ¦ 2 ¦ 2 ¦ -x^10/18144 ¦
          y'' = x y ¦ 6 ¦ 2 ¦ -409*x^22/22808456326656000 ¦
          y'' = e^x y ¦ 0 ¦ 1 ¦ -exp(x) ¦
          y'' = e^x y ¦ 4 ¦ 1 ¦ -exp(5*x)/120^2 ¦
          y'' = e^x y ¦ 0 ¦ 2 ¦ -2*exp(x) ¦
          y'' = e^x y ¦ 1 ¦ 2 ¦ -3*exp(2*x)/4 ¦
          y'' = e^x y ¦ 2 ¦ 2 ¦ -11*exp(3*x)/108 ¦
          y'' = y ln x ¦ 0 ¦ 1 ¦ -x^2*log(x)/2 + 3*x^2/4 ¦
          y'' = y ln x ¦ 0 ¦ 2 ¦ -x^3*log(x)/3 + 11*x^3/18 ¦
          y'' = (x^7 - 1)y ¦ 1 ¦ 1 ¦ -x^18/22032 + 37*x^11/7920 - x^4/24 ¦
          y'' = sqrt(x)(x - 2)y ¦ 1 ¦ 1 ¦ -2*x^7/735 + 8*x^6/315 - 4*x^5/75 ¦
          y'' = x y' + sqrt(x) y ¦ 0 ¦ 1 ¦ -4*x^(5/2)/15 ¦
          y'' = x y' + sqrt(x) y ¦ 0 ¦ 2 ¦ x^3/6 - 16*x^(7/2)/105 ¦
          y''' = y ln x ¦ 1 ¦ 1 ¦ -x^6*log(x)^2/720 + 23*x^6*log(x)/5400 - 1477*x^6/648000 ¦
          y^(5) = x e^(-x) y ¦ 0 ¦ 1 ¦ (x + 5)*exp(-x) ¦ Published with 5 - x for x + 5.
          y^(5) = x e^(-x) y ¦ 2 ¦ 1 ¦ (9*x^3 + 135*x^2 + 570*x + 670)*exp(-3*x)/69984 ¦
          y^(11) = x^(3/2) y ¦ 0 ¦ 1 ¦ -2048*x^(25/2)/2635284526875 ¦
          y^(13) = e^(4x) y ¦ 1 ¦ 13 ¦ -4641*exp(8*x)/37778931862957161709568 ¦
          """)
  void terms(String problem, int s, int n, String expected, String note, TestReporter reporter) {
    Expr term = found(problem, s, "none", "1").table().get(s).get(n - 1);
    publish(
        reporter,
        formula(problem) + ": ξ" + subscript(s) + "(−" + n + ")",
        formula(expected),
        formula(term),
        Evidence.PROVED,
        note);
    assertThat(NormalForm.provesZero(term.canonical().minus(read(expected)))).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' = (x^4 - 2x^2 + x - 3)y ¦ 10 ¦ none ¦ 1 ¦ -3.1 ¦ 1.415102371e-5 ¦ 1e-7 ¦ Published as 1.44e-5, from arithmetic with ten digits.
          y'' = (x^4 - 2x^2 + x - 3)y ¦ 10 ¦ none ¦ 2 ¦ 2.9 ¦ 5.755110791e-7 ¦ 1e-7 ¦ Published as 5.90e-7, from arithmetic with ten digits.
          y'' = x y ln x ¦ 6 ¦ none ¦ 1 ¦ 3.1 ¦ 1.671399224e-6 ¦ 1e-7 ¦
          y'' = x y ln x ¦ 6 ¦ none ¦ 2 ¦ 3.1 ¦ 1.017717114e-7 ¦ 1e-7 ¦
          y'' = x y' + x^2 y ¦ 4 ¦ none ¦ 1 ¦ 0.8 ¦ 1.304234666e-5 ¦ 1e-7 ¦
          y''' = y ln x ¦ 3 ¦ none ¦ 1 ¦ 0.8 ¦ 4.705009829e-10 ¦ 1e-7 ¦
          y^(11) = x^(3/2) y ¦ 2 ¦ none ¦ 1 ¦ 9.8 ¦ 8.247551302e-7 ¦ 1e-7 ¦
          y^(13) = e^(4x) y ¦ 1 ¦ none ¦ 1 ¦ 3.8 ¦ 4.078519636e-7 ¦ 1e-7 ¦
          y^(13) = e^(4x) y ¦ 1 ¦ none ¦ 1 ¦ 4.8 ¦ 3.031082539e-4 ¦ 1e-7 ¦ Published as below 1e-4 up to x = 5.
          y'' = y sin x ¦ 8 ¦ 0 ¦ 1 ¦ 1 ¦ 2.59e-20 ¦ 0.2 ¦
          y'' = y' + x e^x y ¦ 8 ¦ 0 ¦ 1 ¦ 0.5 ¦ 8.63e-8 ¦ 0.1 ¦
          y^(7) + y^(4) - x y' - y sin x = 0 ¦ 2 ¦ 0 ¦ 1 ¦ 1 ¦ 0.0118 ¦ 0.5 ¦
          """)
  @Tag("slow")
  void residuals(
      String problem,
      int terms,
      String base,
      int member,
      String place,
      String expected,
      double percent,
      String note,
      TestReporter reporter) {
    List<Double> residuals = found(problem, terms, base, place).residuals().get(member - 1);
    double last = residuals.get(residuals.size() - 1);
    publish(
        reporter,
        formula(problem)
            + ": δ"
            + subscript(member)
            + "("
            + place
            + "), N = "
            + terms
            + (base.equals("none") ? "" : ", base point " + base),
        expected,
        digits(last, 10),
        Evidence.TESTED,
        note);
    assertThat(last).isCloseTo(Double.parseDouble(expected), withinPercentage(percent));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' = y sin x ¦ 8 ¦ ¦ 1 ¦ -1.16353624562008
          y'' = y/(x + 1)^2 ¦ 8 ¦ ¦ 1 ¦ -1.31987872402116
          y'' = y/(x + 1)^2 ¦ 8 ¦ ¦ 2 ¦ 2.40124400793812
          y'' = e^x y ¦ 14 ¦ none ¦ 1 ¦ -besseli(0, 2*exp(x/2))
          y'' = x y ¦ 8 ¦ none ¦ 1 ¦ -gamma(2/3)*3^(-1/3)*sqrt(x)*besseli(-1/3, 2*x^(3/2)/3)
          y'' = x y ¦ 8 ¦ none ¦ 2 ¦ gamma(4/3)*3^(1/3)*sqrt(x)*besseli(1/3, 2*x^(3/2)/3)
          """)
  void valuesAtOne(
      String problem, int terms, String base, int member, String expected, TestReporter reporter) {
    double value = atOne(found(problem, terms, base, "1").basis().get(member - 1));
    publish(
        reporter,
        formula(problem)
            + ": Y"
            + subscript(member)
            + "(1), N = "
            + terms
            + (base == null ? ", base point 0" : ""),
        (expected.contains("x") ? formula(expected) + " at 1, which is " : "")
            + digits(atOne(read(expected)), 15),
        digits(value, 15),
        Evidence.TESTED,
        null);
    assertThat(value).isCloseTo(atOne(read(expected)), withinPercentage(1e-12));
  }

  private static double atOne(Expr function) {
    return Formulas.value(function, Rational.ONE).orElseThrow().re().doubleValue();
  }

  @Test
  void aBasisWithAFirstCoefficient(TestReporter reporter) {
    String member =
        Notation.PLAIN.print(found("y'' = x y' + x^2 y", 4, "none", "1").basis().get(0));
    publish(
        reporter,
        "$y'' = x y' + x^2 y$: Y₁, N = 4",
        "$-1 - x^4/12 - x^6/90 - 3*x^8/1120$ − … − $x^20/8089804800$",
        formula(member),
        Evidence.PROVED,
        null);
    assertThat(member)
        .startsWith("-1 - x^4/12 - x^6/90 - 3*x^8/1120")
        .endsWith("- x^20/8089804800");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' = y sin x ¦ 8
          y'' = y/(x + 1)^2 ¦ 8
          y'' = y' + x e^x y ¦ 8
          y^(7) + y^(4) - x y' - y sin x = 0 ¦ 2
          """)
  @Tag("slow")
  void fourExamplesSettleOnlyFromABasePoint(String problem, int terms, TestReporter reporter) {
    List<String> states =
        Stream.of("none", null)
            .map(base -> found(problem, terms, base, "1").settled() ? "settled" : "not settled")
            .toList();
    publish(
        reporter,
        formula(problem) + ": the sums with no added constants; with the default base point",
        "not settled; settled",
        String.join("; ", states),
        Evidence.TESTED,
        null);
    assertThat(states).containsExactly("not settled", "settled");
  }
}
