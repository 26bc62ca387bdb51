package dev.wronski.solve.system.reduction;

import static dev.wronski.fixtures.SolvedSystems.assertComponents;
import static dev.wronski.fixtures.SolvedSystems.outcome;
import static dev.wronski.fixtures.SolvedSystems.remarks;
import static dev.wronski.fixtures.SolvedSystems.solved;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.problem.Outcome;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

@Label("Triangular systems")
class TriangularProperties {
  @Property(seed = "1", tries = 4)
  @Label("A solution ends where the first of its components blows up")
  void solutionEndsAtTheFirstBlowUp(
      @ForAll @IntRange(min = 2, max = 9) int a, @ForAll @IntRange(min = 2, max = 9) int b) {
    Outcome outcome = outcome("x' = x^2, y' = y^2, x(0) = " + a + ", y(0) = " + b);
    assertComponents(solved(outcome), "x = 1/(1/" + a + " - t), y = 1/(1/" + b + " - t)");
    assertThat(remarks(outcome))
        .isEqualTo("The solution exists from t = 0 until t = 1/" + Math.max(a, b) + ".");
  }
}
