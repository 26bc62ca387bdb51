package exercise;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.testkit.OdeAssertions.assertThatCoefficients;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Rational;
import dev.wronski.testkit.KnownSeries;
import dev.wronski.testkit.Problems;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class SeriesSolverTest {
  @Example
  void solvesAirysEquation() {
    List<Rational> a =
        SeriesSolver.solve(List.of(), List.of(ZERO, MINUS_ONE), List.of(), ONE, ONE, 40);
    assertThatCoefficients(a).isSeriesSolutionOf("y'' - x y = 0, y(0) = 1, y'(0) = 1", 40);
  }

  @Provide
  Arbitrary<KnownSeries> problems() {
    return Problems.powerSeries();
  }

  @Property(seed = "1", tries = 200)
  void solvesEveryProblem(@ForAll("problems") KnownSeries known) {
    List<Rational> a =
        SeriesSolver.solve(
            known.p(), known.q(), known.f(), known.coefficient(0), known.coefficient(1), 8);
    assertThat(a).hasSize(9);
    assertThatCoefficients(a).isSeriesSolutionOf(known.problem(), 8);
  }
}
