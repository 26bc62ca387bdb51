package dev.wronski.solve;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.Wronski;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Outcome;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

@DisplayName(
    "A method that gets stuck gives a reason, and a fault in its code is not taken for one")
class TriedTest {
  private static final Method.Plan OVERFLOWING =
      sheet -> {
        throw new ArithmeticException("integer overflow");
      };

  private record Fixed(String name, Plan plan) implements Method {
    @Override
    public Optional<Plan> recognise(Ode ode) {
      return Optional.of(plan);
    }
  }

  private static Outcome solveBy(Method.Plan plan) {
    return new Solver(List.of(new Fixed("fixed", plan)))
        .solve(new Wronski().read("y' = y").problem(), Optional.empty());
  }

  @Test
  void aFormulaWithNoValueIsAnObstacle() {
    assertThat(solveBy(sheet -> GeneralSolution.of(new Equation(ONE, ONE.over(ZERO)))))
        .isInstanceOfSatisfying(
            Outcome.Unsolved.class,
            unsolved ->
                assertThat(Notation.TEXT.print(unsolved.reason()))
                    .contains("fixed: it comes to a formula that has no value"));
  }

  @Test
  void anOverflowPassesThroughTheSearch() {
    assertThatThrownBy(() -> solveBy(OVERFLOWING)).hasMessage("integer overflow");
  }

  @Test
  void anOverflowPassesThroughScrapPaper() {
    Way<GeneralSolution> way = scrap -> Optional.of(OVERFLOWING.carryOut(scrap));
    assertThatThrownBy(() -> solveBy(sheet -> sheet.firstSolution(List.of(way))))
        .hasMessage("integer overflow");
    assertThatThrownBy(() -> solveBy(sheet -> sheet.aside(way).orElseThrow()))
        .hasMessage("integer overflow");
  }
}
