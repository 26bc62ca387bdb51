package dev.wronski.course.page;

import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.course.page.typeset.Typesetter;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.problem.Step;
import dev.wronski.solve.derivative.CalculusResult;
import dev.wronski.solve.derivative.IntegralRequest;
import dev.wronski.solve.green.GreenResult;
import dev.wronski.solve.nimage.ImageRequest;
import dev.wronski.solve.nimage.ImageResult;
import dev.wronski.solve.transseries.Transseries;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The steps of every command must be fit for a handout. */
class StepsTest {
  private static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(2));

  private static List<Step> steps(String command, String text) {
    Supplier<Problem> problem = () -> WRONSKI.read(text).problem();
    return switch (command) {
      case "series" -> ((SeriesOutcome.Found) WRONSKI.series(text, 4)).steps();
      case "green" -> ((GreenResult.Formulas) WRONSKI.green(problem.get())).steps();
      case "nimage" ->
          ((ImageResult.Found) WRONSKI.nImage(problem.get(), ImageRequest.of(1))).steps();
      case "derivative" -> ((CalculusResult.Derivative) WRONSKI.derivative(read(text), X)).steps();
      case "integrate" ->
          ((CalculusResult.Integral)
                  WRONSKI.integrate(
                      read(text), X, new IntegralRequest(1, Optional.empty(), OptionalInt.empty())))
              .steps();
      default ->
          ((Transseries.Found)
                  WRONSKI.transseries(problem.get(), new Transseries.Request(true, 3, 2)))
              .steps();
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          series ¦ x y'' + y' + x y = 0
          green ¦ y'' + k^2 y = x, y(0) = 0, y(1) = 0
          nimage ¦ y''' = x y' + y ln x
          derivative ¦ x^p*exp(a*x) + log(x)*sin(x)
          integrate ¦ log(x)^2
          integrate ¦ exp(sin(x))
          transseries ¦ y'' = 6y^2 - 6x
          """)
  void everyFormulaCanBeTypeset(String command, String text) {
    List<Formula> formulas =
        steps(command, text).stream()
            .flatMap(
                step ->
                    Stream.concat(
                        step.explanation().pieces().stream()
                            .filter(Formula.class::isInstance)
                            .map(Formula.class::cast),
                        step.formulas().stream()))
            .toList();
    assertThat(formulas)
        .isNotEmpty()
        .allSatisfy(
            formula -> assertThat(Typesetter.fault(Notation.LATEX.print(formula))).isEmpty());
  }
}
