package dev.wronski.solve.working;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.fixtures.Formulas;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Step;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Integrals, step by step")
class IntegralStepsTest {
  private static List<Step> steps(String integrand) {
    Expr f = Formulas.read(integrand).canonical();
    return IntegralSteps.of(f, Formulas.X, Integrator.own().integrate(f, Formulas.X), Set.of());
  }

  /** The derivative of one side of a line, for which an integral is its integrand. */
  private static Expr slope(Expr side) {
    return Signs.withoutBars(side.canonical()).derivative(Formulas.X);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '"',
      textBlock =
          """
          1/(x (10 - x)) ¦ Put x = 0 and x = 10 in turn
          1/((2x + 1)(x - 1)^2) ¦ compare the coefficients
          x^3/(x^2 - 1) ¦ so divide first
          (x + 3)/(x^2 + 2x + 5) ¦ Complete the square, and split off
          x/(x^2 + 1) ¦ Substitute w = x^2 + 1
          x sqrt(x + 1) ¦ Substitute w = sqrt(x + 1)
          x^2 cos(3x) ¦ differentiate x^2
          x ln(x) ¦ differentiate ln
          e^(2x) sin(3x) ¦ brings the first one back
          sin(x) tan(x) ¦ By the identities
          """)
  void eachKindIsDoneByItsTechniqueAndEveryLineHolds(String integrand, String words) {
    List<Step> steps = steps(integrand);
    assertThat(steps)
        .extracting(step -> Notation.TEXT.print(step.explanation()))
        .anyMatch(text -> text.contains(words));
    List<List<Expr>> lines =
        steps.stream()
            .flatMap(step -> step.formulas().stream())
            .map(
                line ->
                    line.sides().stream()
                        .filter(side -> side.symbols().equals(Set.of(Formulas.X)))
                        .toList())
            .filter(sides -> sides.size() > 1)
            .toList();
    assertThat(lines)
        .isNotEmpty()
        .allMatch(
            sides ->
                sides.stream()
                    .allMatch(side -> Simplifier.isZero(slope(side).minus(slope(sides.get(0))))));
  }

  @ParameterizedTest
  @CsvSource({"3x^2 - 1/x", "e^(2x) + sin(3x)", "1/(x^2 + 4)", "e^(x^2)"})
  void anIntegralOfTheTableOrBeyondACourseHasNoSteps(String integrand) {
    assertThat(steps(integrand)).isEmpty();
  }
}
